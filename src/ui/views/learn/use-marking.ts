import { useEffect, useState } from 'react';
import { isExercise, type Deck } from '../../../documents/deck';
import type { HandIn } from '../../../documents/hand-in';
import type { Key } from '../../../lessons/answer-key';
import type { Mark } from '../../../lessons/marking';
import { reportError } from '../../../state/notices';
import { keyOf } from '../../../workers/keys';
import { askPool } from '../../../workers/pool';

const SLICE_MS = 100;
const MOST_AT_ONCE = 100;

export interface Paper {
  readonly source: string;
  readonly handIn: HandIn;
}

export interface Marked extends Paper {
  /** One for each exercise of the deck. */
  readonly marks: readonly Mark[];
  readonly score: number;
}

async function markAll(
  deck: Deck,
  papers: readonly Paper[],
  signal: AbortSignal,
  onProgress: (marked: Marked[]) => void,
): Promise<void> {
  const scenes = deck.scenes.filter(isExercise);
  const keys: Key[] = [];
  for (const exercise of papers.length > 0 ? scenes : []) {
    const key = await keyOf(exercise, false, signal);
    if (key) keys.push(key);
  }
  for (let marked: Marked[] = []; marked.length < papers.length && !signal.aborted;) {
    const batch = papers.slice(marked.length, marked.length + MOST_AT_ONCE);
    const marks = await askPool((api) =>
      api.markHandIns(
        { ...deck, scenes },
        keys,
        batch.map(({ handIn }) => handIn),
        SLICE_MS,
      ),
    );
    marked = [
      ...marked,
      ...marks.map((own, i) => ({
        ...batch[i],
        marks: own,
        score: own.filter(({ outcome }) => outcome === 'right').length,
      })),
    ];
    if (!signal.aborted) onProgress(marked);
  }
}

/** The papers that a worker has marked so far. Leaving the page or clearing the pile stops it. */
export function useMarking(deck: Deck, papers: readonly Paper[]): readonly Marked[] {
  const [state, setState] = useState<{ papers: readonly Paper[]; marked: Marked[] }>();
  useEffect(() => {
    const control = new AbortController();
    markAll(deck, papers, control.signal, (marked) => setState({ papers, marked })).catch(reportError);
    return () => control.abort();
  }, [deck, papers]);
  return state?.papers === papers ? state.marked : NONE;
}

const NONE: readonly Marked[] = [];
