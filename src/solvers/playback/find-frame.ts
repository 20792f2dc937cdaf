// Finding a moment in a list, and drawing it.
import type { Frame, Phases, Pick, Still } from './frame';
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
  /** The individual that is on the graph because it was picked. A request with it as `pick.id` shows it again. */
  readonly picked: number | null;
  readonly still: Still;
}

/** The first and the last of the phases that stepping goes through before the frame's own still, if any. */
export function playedPhases({ count, seconds, examples }: Phases, isOpen: boolean): [number, number] | null {
  if (!isOpen && examples !== undefined) return examples > 0 ? [count, count + examples - 1] : null;
  return isOpen || seconds ? [0, count - 1] : null;
}

/** A frame's own still. A link with `step=` gets the set that its maker saw. */
function drawOwn(
  frame: Frame,
  asked: Pick | undefined,
  isCounted: boolean,
): { still: Still; picked: number | null } {
  if (isCounted && frame.drawCounted) return { still: frame.drawCounted(), picked: null };
  if (frame.fittest === undefined) return { still: frame.draw(asked), picked: null };
  const pick = { id: asked?.id ?? (isCounted ? frame.fittest : null), traced: asked?.traced ?? false };
  const still = frame.draw(pick);
  const shown = still.inset?.kind === 'population' ? still.inset.shown?.id : undefined;
  // Tracing picks the fittest when no other is picked.
  return { still, picked: shown !== undefined && (shown === pick.id || pick.traced) ? shown : null };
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
  if (phases && (wanted === 'opened' || wanted === 'first'))
    phase = playedPhases(phases, wanted === 'opened')?.[0] ?? null;
  if ('counted' in at && spans !== undefined && spans === phases?.count) phase = at.counted - counted;
  if (phase !== null && phase >= (phases?.count ?? 0) + (phases?.examples ?? 0)) phase = null;
  const { still, picked } =
    phases && phase !== null
      ? { still: phases.draw(phase), picked: null }
      : drawOwn(frame, pick, 'counted' in at);
  const about = phases && {
    count: phases.count,
    whole: phases.whole,
    follows: phases.follows,
    seconds: phases.seconds,
    examples: phases.examples,
  };
  return { place, number, phase, phases: about, chapter, skipped, picked, still, ms, found, bound };
}
