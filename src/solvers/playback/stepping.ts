// How a player moves through frames and their phases.
import type { FrameRequest, PlayedFrame } from './find-frame';

/** Where one step leads, if anywhere. */
export function stepFrom(
  { place, phase, phases }: PlayedFrame,
  length: number,
  by: number,
): FrameRequest | null {
  const at = { place };
  if (by > 0 && phase !== null) return { at, phase: phase + 1 };
  if (by > 0) return place < length - 1 ? { at: { place: place + 1 }, phase: 'first' } : null;
  if (phase) return { at, phase: phase - 1 };
  if (phase === null && phases?.seconds) return { at, phase: phases.count - 1 };
  return place > 0 ? { at: { place: place - 1 } } : null;
}

/** Frames a second at this place, when left to itself: slow while all is new, and never slower than a minute for the rest. */
export function naturalRate({ place, phase, phases }: PlayedFrame, length: number): number {
  if (phase !== null && phases)
    return phases.seconds ? 1 / phases.seconds : phases.titles ? 0.5 : 1 + phase / 4;
  return Math.min(Math.max(4, Math.min(60, length / 60)), 0.5 + (place / 12) ** 1.5);
}
