import type { Pair } from '../../graph/graph';
import { keyOf, planOfSlides, slid, type Position } from '../plan';
import type { Sight } from '../sight';
import { fewestSlides } from './fewest-slides';

type Work<Return> = Generator<undefined, Return, undefined>;

/** Leaves out every stretch that comes back to where it began. */
export function withoutLoops(start: Position, slides: readonly Pair[]): Pair[] {
  const keys = planOfSlides(start, slides).map(keyOf);
  const last = new Map(keys.map((key, t) => [key, t]));
  const kept: Pair[] = [];
  for (let t = last.get(keys[0]) ?? 0; t < slides.length; t = last.get(keys[t + 1]) ?? Infinity)
    kept.push(slides[t]);
  return kept;
}

function* staysInSight(sight: Sight, start: Position, slides: readonly Pair[]): Work<boolean> {
  yield* sight.moveTo(start);
  // A robot that slides on is put down only where it stops.
  for (const [t, [from, to]] of slides.entries()) {
    if (sight.chosen[from]) sight.remove(from);
    if (!sight.fits(to)) return false;
    if (slides[t + 1]?.[0] !== to) sight.add(to);
    if (sight.meter.isFull(0)) yield;
  }
  return true;
}

/** Where a robot goes away and comes back, it stays instead, unless the others needed that. */
export function* withoutOutings(
  sight: Sight,
  start: Position,
  given: readonly Pair[],
): Work<readonly Pair[]> {
  let [slides, position] = [given, start];
  for (let t = 0; t < slides.length; t++) {
    const own = new Set<number>();
    let shorter: Pair[] | undefined;
    for (let end = t, at = slides[t][0]; end < slides.length && !shorter; end++) {
      if (slides[end][0] !== at) continue;
      own.add(end);
      at = slides[end][1];
      if (at !== slides[t][0]) continue;
      const others = slides.slice(t, end).filter((_, i) => !own.has(t + i));
      if (!(yield* staysInSight(sight, position, others))) break;
      shorter = [...slides.slice(0, t), ...others, ...slides.slice(end + 1)];
    }
    if (sight.meter.isFull(3 * slides.length)) yield;
    if (shorter) [slides, t] = [shorter, t - 1];
    else position = slid(position, slides[t]);
  }
  return slides;
}

/** Replaces stretches of that length by the shortest way between their ends, where a small search finds it. */
export function* withShortCuts(
  sight: Sight,
  start: Position,
  given: readonly Pair[],
  length: number,
): Work<readonly Pair[]> {
  let [slides, position] = [given, start];
  const stride = Math.ceil(length / 3);
  for (let t = 0; t < slides.length; t += stride) {
    const stretch = slides.slice(t, t + length);
    const limits = { below: () => stretch.length, positions: 12 * length * start.length };
    const search = fewestSlides(sight, position, stretch.reduce(slid, position), limits);
    let next = search.next();
    for (; !next.done; next = search.next()) yield;
    if (next.value.slides)
      slides = [...slides.slice(0, t), ...next.value.slides, ...slides.slice(t + length)];
    position = slides.slice(t, t + stride).reduce(slid, position);
  }
  return slides;
}
