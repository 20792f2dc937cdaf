// One timeline over several recordings: which frame of each belongs to a position.
import type { FrameRequest } from './find-frame';
import type { Outline } from './frame-list';

/** By each run's own progress, or by equal computing time. */
export type Clock = 'progress' | 'time';

/** By progress, the main work takes the first hundred positions, and repairs and results the rest. */
const MAIN = 100;
export const LAST_POSITION = 120;
/** Time runs on a logarithmic scale when one run takes this many times as long as another. */
const MOST_LINEAR_RATIO = 30;
/** Browsers' clocks are no finer than this. */
const EARLIEST_MS = 0.1;

export interface TimeScale {
  readonly from: number;
  readonly to: number;
  readonly log: boolean;
}

export const lengthInMs = ({ stamps }: Outline): number => Math.max(EARLIEST_MS, stamps.at(-1)?.ms ?? 0);

export function timeScale(outlines: readonly Outline[]): TimeScale {
  const [shortest, to] = [Math.min, Math.max].map((pick) => pick(...outlines.map(lengthInMs)));
  const log = to > MOST_LINEAR_RATIO * shortest;
  return { from: log ? Math.max(EARLIEST_MS, shortest / 10) : 0, to, log };
}

export function timeAt({ from, to, log }: TimeScale, position: number): number {
  const share = position / LAST_POSITION;
  return share >= 1 ? to : log ? from * (to / from) ** share : to * share;
}

export function placeAt({ length, mainEnd }: Outline, position: number): number {
  if (position <= MAIN) return Math.round((mainEnd * position) / MAIN);
  return mainEnd + Math.ceil(((length - 1 - mainEnd) * (position - MAIN)) / (LAST_POSITION - MAIN));
}

export function frameAt(
  clock: Clock,
  scale: TimeScale,
  outline: Outline,
  position: number,
): FrameRequest['at'] {
  return clock === 'time' ? { ms: timeAt(scale, position) } : { place: placeAt(outline, position) };
}

/** The best valid size at that position, and the size of the set that is being made valid; each 0 if there is none. */
export function sizesAt(
  clock: Clock,
  scale: TimeScale,
  outline: Outline,
  position: number,
): [found: number, invalid: number] {
  const [ms, place] = [timeAt(scale, position), placeAt(outline, position)];
  const isPast = (point: { ms: number; place: number }): boolean =>
    clock === 'time' ? point.ms <= ms : point.place <= place;
  return [outline.stamps.findLast(isPast)?.found ?? 0, outline.invalid.findLast(isPast)?.size ?? 0];
}

/** A run's time at one of its frames, and at its end. */
export type Times = readonly [atFrame: number, atEnd: number];

/** Turns the times of one run into those of the same run on another machine, evenly before and after the frame. */
export function retimed(ms: number, [frame, end]: Times, [toFrame, toEnd]: Times): number {
  if (ms >= end) return toEnd;
  if (ms <= frame) return frame > 0 ? toFrame * (ms / frame) : toFrame;
  return toFrame + ((toEnd - toFrame) * (ms - frame)) / (end - frame);
}
