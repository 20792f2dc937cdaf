// Finding a moment in a trace, and drawing it.
import type { Phases, Pick, Slide } from './frame';
import type { Mark, Stamp, Trace } from './trace';

export interface Request {
  readonly at: Mark | { readonly place: number };
  /**
   * A phase of the frame, or null for its own slide. "first" is the first phase if they play unasked, and
   * "opened" if there are any at all.
   */
  readonly phase?: number | 'first' | 'opened' | null;
  readonly pick?: Pick;
}

/** A slide with its whereabouts. Plain data. */
export interface Shot extends Stamp {
  readonly place: number;
  /** The frame's number in the whole run, which a link can carry. */
  readonly step: number;
  readonly phase: number | null;
  readonly phases?: Phases;
  readonly chapter: string;
  readonly skipped: number;
  readonly slide: Slide;
}

/** Null while the trace has not got that far, unless it has ended. */
export function shoot(
  trace: Trace,
  { at, phase: wanted = null, pick }: Request,
  ended: boolean,
): Shot | null {
  if (!('place' in at) && !ended && !trace.reaches(at)) return null;
  const place = 'place' in at ? at.place : trace.placeOf(at);
  const entry = trace.at(place);
  if (!entry) return null;
  const { frame, step, counted, ms, found, bound } = entry;
  const { chapter, skipped = 0, spans, phases } = frame;
  let phase = typeof wanted === 'number' ? wanted : null;
  if (wanted === 'opened' || (wanted === 'first' && phases?.seconds)) phase = 0;
  if ('counted' in at && spans !== undefined && spans === phases?.count) phase = at.counted - counted;
  if (phase !== null && phase >= (phases?.count ?? 0)) phase = null;
  const slide = phases && phase !== null ? phases.draw(phase) : frame.draw(pick);
  const about = phases && {
    count: phases.count,
    whole: phases.whole,
    titles: phases.titles,
    seconds: phases.seconds,
  };
  return { place, step, phase, phases: about, chapter, skipped, slide, ms, found, bound };
}
