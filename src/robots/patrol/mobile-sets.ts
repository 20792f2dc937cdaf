// The exact search. A patrol passes every vertex, so it is enough to start from the valid sets that hold one chosen
// vertex. Slides can be undone, so a set is mobile exactly when the positions that slides connect it with cover the graph.
import { membership, type Pair } from '../../graph/graph';
import { keyOf, slid, type Position } from '../plan';
import type { Sight } from '../sight';
import { legalSlides, mostVisits, slidesTo, type Visit } from '../sliding/walker';

type Work<Return> = Generator<undefined, Return, undefined>;

export interface Patrolling {
  readonly start: Position;
  readonly slides: readonly Pair[];
}

/**
 * The valid sets of k vertices that add candidates to those in sight, with undefined for a pause. The candidates come
 * path by path, and each convex path holds two at most.
 */
export function* validSets(
  sight: Sight,
  k: number,
  candidates: readonly number[],
  pathOf: Int32Array,
): Generator<Position | undefined, void, undefined> {
  if (sight.members.length === k) return yield [...sight.members];
  const open: number[] = [];
  for (const v of candidates) {
    if (sight.fits(v)) open.push(v);
    if (sight.meter.isFull(50)) yield;
  }
  const held = new Map<number, number>();
  const hasRoom = (v: number): number => {
    const count = (held.get(pathOf[v]) ?? 0) + 1;
    held.set(pathOf[v], count);
    return Number(count <= 2);
  };
  let room = sight.members.reduce((sum, v) => sum + hasRoom(v), 0);
  /** How many of the first candidates leave enough room from themselves on. */
  let starts = open.length;
  while (starts > 0 && (room += hasRoom(open[starts - 1])) < k) starts--;
  for (let i = 0; i < starts; i++) {
    sight.add(open[i]);
    yield* validSets(sight, k, open.slice(i + 1), pathOf);
    sight.remove(open[i]);
  }
}

/**
 * A tour that always takes the fewest slides to a new vertex. Without one, every position that the start is
 * connected with is added to `stuck`; and null means that they are too many to hold.
 */
export function* fullTour(
  sight: Sight,
  start: Position,
  stuck: Set<string>,
): Work<Patrolling | 'stuck' | null> {
  const visited = membership(sight.graph.n, start);
  const slides: Pair[] = [];
  for (let position = start, left = sight.graph.n - start.length; left > 0; left--) {
    const reached = new Map<string, Visit>([[keyOf(position), { position }]]);
    let way: Pair[] | undefined;
    for (const before of reached.values()) {
      yield* sight.moveTo(before.position);
      const legal = yield* legalSlides(sight);
      const fresh = legal.find(([, w]) => !visited[w]);
      if (fresh) {
        way = [...slidesTo(before), fresh];
        visited[fresh[1]] = 1;
        break;
      }
      for (const slide of legal) {
        const next = slid(before.position, slide);
        const key = keyOf(next);
        if (!reached.has(key)) reached.set(key, { position: next, slide, before });
      }
      sight.meter.add(legal.length * (500 + 40 * start.length));
      if (reached.size + stuck.size / 3 > mostVisits(start.length)) return null;
    }
    if (!way) {
      for (const key of reached.keys()) stuck.add(key);
      return 'stuck';
    }
    slides.push(...way);
    position = way.reduce(slid, position);
  }
  return { start, slides };
}
