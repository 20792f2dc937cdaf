import { useEffect, useState } from 'react';
import type { DeckScene } from '../../../documents/deck';
import { messageOf } from '../../../graph/errors';
import type { Still } from '../../../solvers/playback/frame';
import { stillOf } from '../../../state/classroom/stills';

const saying = (caption: string): Still => ({ line: -1, title: '', caption, marks: {} });
const PENDING = saying('Playing up to this moment…');

/** The still of a scene that is a moment of a run or a race; null for any other. An exercise shows its set instead. */
export function useStill({ document, moment, task }: DeckScene): Still | null {
  const played = !task && moment?.kind !== 'robots' ? moment : undefined;
  const [known, setKnown] = useState<{ played: unknown; still: Still }>();
  useEffect(() => {
    if (!played) return;
    const control = new AbortController();
    const lane = played.kind === 'race' ? 'Lane A. ' : '';
    void stillOf(document, played, control.signal)
      .then(
        (still) =>
          still ? { ...still, caption: lane + still.caption } : saying('The run has no step to show.'),
        (error: unknown) => saying(messageOf(error)),
      )
      .then((still) => control.signal.aborted || setKnown({ played, still }));
    return () => control.abort();
  }, [document, played]);
  if (!played) return null;
  return known?.played === played ? known.still : PENDING;
}
