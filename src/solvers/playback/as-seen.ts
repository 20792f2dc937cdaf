// A link names a frame of a run, which is replayed. If the solver has changed since, that is another frame.
import type { PlayedFrame } from './find-frame';
import { isSameRun, revisionOf } from './revisions';

/** What a link holds of the frame that its maker saw. Earlier releases stored neither. */
export interface Seen {
  readonly revision?: number;
  readonly shown?: readonly number[];
}

export const seenOf = (watch: string, frame?: PlayedFrame | null): Seen =>
  frame ? { revision: revisionOf(watch), shown: frame.still.marks.chosen ?? [] } : {};

/** Turns the replayed frame into what the link's maker saw, or says that this cannot be had. */
export function asSeen(
  watch: string,
  { revision, shown }: Seen,
  n: number,
  isCounted = false,
): (frame: PlayedFrame) => PlayedFrame {
  const isSame = isSameRun(watch, revision, isCounted);
  const sorted = (set: readonly number[] = []): number[] => [...new Set(set)].sort((a, b) => a - b);
  return (frame) => {
    const { marks, caption } = frame.still;
    if (isSame && (!shown || String(sorted(shown)) === String(sorted(marks.chosen)))) return frame;
    const still = shown
      ? {
          line: -1,
          title: 'Stored picture',
          caption:
            'The replay no longer matches, so this is the stored picture: the set that was on show. Step or play to see today’s run.',
          marks: { chosen: sorted(shown).filter((v) => v < n) },
        }
      : {
          ...frame.still,
          caption: `The solver has changed since this link was made, so its maker saw another step. ${caption}`,
          brief: undefined,
        };
    return { ...frame, still };
  };
}
