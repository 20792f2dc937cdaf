import type { Pair } from '../../graph/graph';
import { keyOf, slid, type Position } from '../plan';
import { Queue } from '../queue';
import { Transport } from '../routing/transport';
import type { Sight } from '../sight';
import { legalSlides, slidesTo, type Visit } from './walker';

interface Node extends Visit {
  readonly key: string;
  readonly slides: number;
  /** No way to the goal through it is shorter. */
  least: number;
}

export interface Progress {
  /** No way is shorter. */
  readonly least: number;
  readonly positions: number;
}

/** With `slides` null and `isComplete`, there is no way below the limit. */
export interface Ending {
  readonly slides: Pair[] | null;
  readonly isComplete: boolean;
  readonly positions: number;
}

interface Limits {
  /** Only ways of fewer slides are of interest. */
  readonly below: () => number;
  readonly positions: number;
}

/** A* over valid positions. What is still to go is at least the cost of the best matching to the goal. */
export function* fewestSlides(
  sight: Sight,
  from: Position,
  to: Position,
  limits: Limits,
): Generator<Progress, Ending, undefined> {
  const { graph, meter } = sight;
  const transport = new Transport(graph, meter);
  const first: Node = { position: from, key: keyOf(from), slides: 0, least: 0 };
  const reached = new Map([[first.key, first]]);
  const queue = new Queue<Node>();
  const wait = (node: Node): void => queue.push(node, node.least + 1 / (2 + node.slides));
  let [ends, least] = [to, 0];
  function* told<Return>(work: Generator<undefined, Return>): Generator<Progress, Return, undefined> {
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return next.value;
      yield { least, positions: reached.size };
    }
  }

  for (let node: Node | undefined = first; node && node.least < limits.below(); node = queue.pop()) {
    if (reached.get(node.key) !== node) continue;
    if (reached.size > limits.positions) return { slides: null, isComplete: false, positions: reached.size };
    least = node.least;
    yield* told(transport.carry(ends, node.position));
    ends = node.position;
    if (transport.cost === 0) return { slides: slidesTo(node), isComplete: true, positions: reached.size };
    // It was queued on the heights of the position before it, which may have promised too much.
    if (node.slides + transport.cost > least) {
      node.least = node.slides + transport.cost;
      wait(node);
      continue;
    }
    yield* told(sight.moveTo(node.position));
    for (const slide of yield* told(legalSlides(sight))) {
      const position = slid(node.position, slide);
      const [key, slides] = [keyOf(position), node.slides + 1];
      meter.add(500 + 40 * from.length);
      if ((reached.get(key)?.slides ?? Infinity) <= slides) continue;
      const toGo = transport.cost + transport.height[slide[1]] - transport.height[slide[0]];
      const next = { position, key, slides, slide, before: node, least: Math.max(least, slides + toGo) };
      reached.set(key, next);
      wait(next);
    }
  }
  return { slides: null, isComplete: true, positions: reached.size };
}
