// A tour by trial: robots walk to the nearest new vertex, and force their way when none is in reach.
import { membership, neighboursOf, verticesOf, type Graph, type Pair } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { distanceToNearest } from '../nearest';
import type { Position } from '../plan';
import type { Walker } from '../sliding/walker';

type Work<Return> = Generator<undefined, Return, undefined>;

/** The slides of a whole tour, or else a vertex that it could not reach. */
export type Attempt = { readonly slides: readonly Pair[] } | { readonly missed: number };

/** Walks some robot to a new vertex nearby, if any can get to one on its own. */
function* stroll(walker: Walker, visited: Uint8Array): Work<boolean> {
  const isEnough = (v: number): boolean => !visited[v];
  let robots = [...walker.sight.members].reverse();
  for (let most = 2; robots.length > 0; most *= 4) {
    const unfinished: number[] = [];
    for (const x of robots) {
      const range = yield* walker.roam(x, { most, isEnough });
      const end = [...range.keys()].find(isEnough);
      if (end !== undefined) {
        walker.walk(range, end);
        return true;
      }
      if (range.size >= most) unfinished.push(x);
    }
    robots = unfinished;
  }
  return false;
}

/** Sends one of the nearer robots to the target, moving the others out of its way. Says whether it got there. */
function* charge(graph: Graph, walker: Walker, target: number, random: Random): Work<boolean> {
  const { sight } = walker;
  const distance = distanceToNearest(graph, [target]);
  sight.meter.add(3 * (graph.n + graph.m));
  const nearer = (a: number, b: number): number => (distance[b] < distance[a] ? b : a);
  let x = [0, 1, 2].map(() => sight.members[random.below(sight.members.length)]).reduce(nearer);
  while (x !== target) {
    const range = yield* walker.roam(x, {
      most: 40 + 4 * distance[x],
      rank: (v) => distance[v],
      isEnough: (v) => v === target,
    });
    x = [...range.keys()].reduce(nearer);
    walker.walk(range, x);
    const here = distance[x];
    const onwards = neighboursOf(graph, x).filter((w) => distance[w] < here);
    if (onwards.length === 0) break;
    const w = onwards[random.below(onwards.length)];
    if (!sight.chosen[w] && !(yield* walker.force([x, w], 3 * sight.members.length))) return false;
    x = w;
  }
  return true;
}

/** Gives up after `patience` charges in a row that reach nothing new. The `hard` vertices are gone for first. */
export function* tour(
  graph: Graph,
  walker: Walker,
  start: Position,
  { hard, patience, random }: { hard: readonly number[]; patience: number; random: Random },
): Work<Attempt> {
  walker.slides.length = 0;
  yield* walker.sight.moveTo(start);
  const visited = membership(graph.n, start);
  for (let left = graph.n - start.length, failures = 0, isStuck = false; left > 0;) {
    const kept = walker.slides.length;
    const urgent = hard.find((v) => !visited[v]);
    isStuck ||= urgent !== undefined || !(yield* stroll(walker, visited));
    if (isStuck) {
      const unvisited = verticesOf(graph).filter((v) => !visited[v]);
      const target = urgent ?? unvisited[random.below(unvisited.length)];
      for (let moves = random.below(1 + Math.min(failures, start.length)); moves > 0; moves--)
        yield* walker.wander();
      const arrived = yield* charge(graph, walker, target, random);
      if (!arrived && ++failures > patience) return { missed: target };
      if (arrived) [failures, isStuck] = [0, false];
      // Now and then a failed charge is kept, so that the next starts from somewhere else.
      else if (failures % 4 !== 0) yield* walker.rewind(kept);
    }
    for (const [, v] of walker.slides.slice(kept)) {
      left -= 1 - visited[v];
      visited[v] = 1;
    }
  }
  return { slides: [...walker.slides] };
}
