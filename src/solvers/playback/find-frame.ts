// Finding a moment in a list, and drawing it.
import type { Phases, Pick, Still } from './frame';
import type { FrameRef, Stamp, FrameList } from './frame-list';

export interface FrameRequest {
  readonly at: FrameRef | { readonly place: number };
  /**
   * A phase of the frame, or null for its own still. "first" is the first phase if they play unasked, and
   * "opened" if there are any at all.
   */
  readonly phase?: number | 'first' | 'opened' | null;
  readonly pick?: Pick;
}

/** A still with its whereabouts. Plain data. */
export interface PlayedFrame extends Stamp {
  readonly place: number;
  /** The frame's number in the whole run, which a link can carry. */
  readonly number: number;
  readonly phase: number | null;
  readonly phases?: Phases;
  readonly chapter: string;
  readonly skipped: number;
  readonly still: Still;
}

/** Null while the list has not got that far, unless it has ended. */
export function findFrame(
  frames: FrameList,
  { at, phase: wanted = null, pick }: FrameRequest,
  ended: boolean,
): PlayedFrame | null {
  if (!('place' in at) && !ended && !frames.reaches(at)) return null;
  const place = 'place' in at ? at.place : frames.placeOf(at);
  const entry = frames.at(place);
  if (!entry) return null;
  const { frame, number, counted, ms, found, bound } = entry;
  const { chapter, skipped = 0, spans, phases } = frame;
  let phase = typeof wanted === 'number' ? wanted : null;
  if (wanted === 'opened' || (wanted === 'first' && phases?.seconds)) phase = 0;
  if ('counted' in at && spans !== undefined && spans === phases?.count) phase = at.counted - counted;
  if (phase !== null && phase >= (phases?.count ?? 0)) phase = null;
  const still = phases && phase !== null ? phases.draw(phase) : frame.draw(pick);
  const about = phases && {
    count: phases.count,
    whole: phases.whole,
    titles: phases.titles,
    seconds: phases.seconds,
  };
  return { place, number, phase, phases: about, chapter, skipped, still, ms, found, bound };
}
