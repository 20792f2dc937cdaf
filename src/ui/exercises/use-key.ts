import { useEffect, useState } from 'react';
import { isExercise, type DeckScene } from '../../documents/deck';
import { messageOf } from '../../graph/errors';
import type { Key } from '../../lessons/answer-key';
import { keyOf } from '../../state/classroom/marking';

/** The key of the scene's exercise, once it has been worked out. A failure reads as a key that is not known. */
export function useKey(scene: DeckScene, forAuthor: boolean): Key | undefined {
  // New words make a new scene, but not a new question.
  const [asked, setAsked] = useState(scene);
  const differs =
    asked.document !== scene.document ||
    JSON.stringify(asked.task?.goal) !== JSON.stringify(scene.task?.goal);
  if (differs) setAsked(scene);
  const [known, setKnown] = useState<{ asked: DeckScene; key: Key }>();
  useEffect(() => {
    if (!isExercise(asked)) return;
    const control = new AbortController();
    keyOf(asked, forAuthor, control.signal).then(
      (key) => key && setKnown({ asked, key }),
      (error: unknown) => setKnown({ asked, key: { status: 'unknown', reason: messageOf(error) } }),
    );
    return () => control.abort();
  }, [asked, forAuthor]);
  return known?.asked === asked ? known.key : undefined;
}
