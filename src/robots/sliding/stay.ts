// Staying in sight: an exact search from each end, in turns with a walk that finds longer ways sooner.
import type { Graph, Pair } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { counted } from '../../graph/wording';
import { WorkMeter } from '../../graph/work-meter';
import { exampleOf } from '../../visibility/explain';
import { bottleneck } from '../branches';
import type { News, Planning, Stay } from '../mission';
import { planOfSlides, undoing } from '../plan';
import { matchingBound } from '../routing/to-goal';
import { Transport } from '../routing/transport';
import { Sight } from '../sight';
import { inTurns } from '../turns';
import { fewestSlides } from './fewest-slides';
import { meet } from './meet';
import { withoutLoops, withoutOutings, withShortCuts } from './shorten';
import { mostVisits } from './walker';

const STRETCHES = [6, 12, 24, 48];
const HEAD_START = 100;
/** On a larger graph, the walk then gets this many steps for each of an exact search. */
const SMALL_GRAPH = 150;
const ROUGH_TURNS = 12;

/** The start and the goal must have as many robots in each component. */
export function* stay(graph: Graph, { from, to }: Stay, random: Random): Planning {
  const meter = new WorkMeter();
  const sight = new Sight(graph, meter);
  for (const [name, set] of Object.entries({ start: from, goal: to })) {
    yield* sight.moveTo(set);
    const [pair] = sight.invisiblePairs(1);
    if (!pair) continue;
    const reason = `The ${name} is not in sight itself: {${pair[0]}} and {${pair[1]}} do not see each other.`;
    return yield {
      obstacle: { value: 0, kind: name, example: exampleOf(graph, set, 'mutual', pair), reason },
    };
  }
  const obstacle = bottleneck(graph, from, to);
  if (obstacle) return yield { obstacle };
  const transport = new Transport(graph, meter);
  yield* transport.carry(from, to);
  let [least, most] = [transport.cost, Infinity];
  yield { bound: matchingBound(least), phase: 'looking for a way' };

  function offer(slides: readonly Pair[]): News | undefined {
    if (slides.length >= most) return undefined;
    most = slides.length;
    return { plan: planOfSlides(from, slides), phase: 'looking for a shorter way' };
  }

  function raise(value: number, nodes: number): News | undefined {
    if (value <= least) return undefined;
    least = value;
    const reason = `A search through ${counted(nodes, 'valid position')} met every one that a way of fewer than ${counted(value, 'slide')} could pass, and found no such way.`;
    return { bound: { value, kind: 'exhaustive', nodes, reason } };
  }

  function* exactly(backwards: boolean): Planning {
    const [start, goal] = backwards ? [to, from] : [from, to];
    const limits = { below: () => most, positions: mostVisits(from.length) / 2 };
    const search = fewestSlides(new Sight(graph, meter), start, goal, limits);
    let next = search.next();
    for (; !next.done; next = search.next()) yield raise(next.value.least, next.value.positions);
    const { slides, isComplete, positions: nodes } = next.value;
    if (slides) yield offer(backwards ? undoing(slides) : slides);
    if (!isComplete) return;
    if (most < Infinity) return yield raise(most, nodes);
    const end = backwards ? 'goal' : 'start';
    const reason =
      nodes === 1
        ? `At the ${end} no robot can slide at all without hiding a pair.`
        : `Slides connect the ${end} with only ${counted(nodes - 1, 'other position')}. All were tried, and the ${backwards ? 'start' : 'goal'} is not among them.`;
    least = Infinity;
    yield { obstacle: { value: nodes, kind: 'stuck', nodes, reason } };
  }

  function* roughly(): Planning {
    for (let patience = 20; ; patience += 10) {
      const found = yield* meet(graph, [from, to], patience, random, meter);
      if (!found) continue;
      let slides: readonly Pair[] = withoutLoops(from, found);
      if (most === Infinity) yield offer(slides);
      for (const length of STRETCHES) {
        slides = yield* withoutOutings(sight, from, slides);
        yield offer(slides);
        if (slides.length - least > 1.5 * (most - least) + 24 / length) break;
        slides = yield* withShortCuts(sight, from, slides, length);
      }
      yield offer(slides);
    }
  }

  const rough = roughly();
  const [forwards, backwards] = [exactly(false), exactly(true)];
  // The exact searches get a head start, which is enough where few robots are in each other's way.
  let steps = 0;
  yield* inTurns(
    [forwards, rough, backwards, rough],
    () => least < most && (steps++ < HEAD_START || graph.n <= SMALL_GRAPH),
  );
  yield* inTurns([forwards, backwards, ...Array<Planning>(ROUGH_TURNS).fill(rough)], () => least < most);
}
