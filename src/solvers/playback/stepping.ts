// How a player moves through frames and their phases.
import { playedPhases, type FrameRequest, type PlayedFrame } from './find-frame';

/** What the viewer has asked to see of one frame, so that a step away from it and back shows the same. */
export interface Detour {
  readonly place: number;
  readonly isOpen: boolean;
  readonly picked: number | null;
}

/** The detour after this frame has been on show. */
export function detourAfter({ place, phase, phases, picked }: PlayedFrame, old?: Detour): Detour | undefined {
  const isOpen = phase !== null && !!phases && phase < phases.count && (!phases.seconds || !!phases.examples);
  const kept = old?.place === place ? old : { place, isOpen: false, picked: null };
  return isOpen ? { ...kept, isOpen } : picked !== null ? { ...kept, picked } : old;
}

/** Where one step leads, if anywhere. */
export function stepFrom(
  { place, phase, phases }: PlayedFrame,
  length: number,
  by: number,
  detour?: Detour,
): FrameRequest | null {
  const isOpen = (at: number): boolean => detour?.place === at && detour.isOpen;
  const to = (at: number, wanted?: FrameRequest['phase']): FrameRequest => ({
    at: { place: at },
    phase: wanted,
    pick: { id: detour?.place === at ? detour.picked : null, traced: false },
  });
  const played = phases && playedPhases(phases, phase === null ? isOpen(place) : phase < phases.count);
  if (by > 0 && phase !== null) return to(place, phase === played?.[1] ? null : phase + 1);
  if (by > 0) return place < length - 1 ? to(place + 1, isOpen(place + 1) ? 'opened' : 'first') : null;
  if (played && phase !== played[0]) return to(place, phase === null ? played[1] : phase - 1);
  return place > 0 ? to(place - 1) : null;
}

/** Frames a second at this place, when left to itself: slow while all is new, and never slower than a minute for the rest. */
export function naturalRate({ place, phase, phases }: PlayedFrame, length: number): number {
  if (phase !== null && phases) {
    if (!phases.follows && phase < phases.count) return 1 + phase / 4;
    return 1 / (phases.seconds ?? 2);
  }
  return Math.min(Math.max(4, Math.min(60, length / 60)), 0.5 + (place / 12) ** 1.5);
}
