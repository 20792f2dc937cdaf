// The hand-ins that a lecturer has gathered for a deck, the keys of its exercises, and the marks.
import type { Exercise } from '../../documents/deck';
import { questionOf, type HandIn } from '../../documents/hand-in';
import { NO_HAND_INS, withFinds, type Found, type Pile } from '../../documents/pile';
import type { Key } from '../../lessons/answer-key';
import type { Mark } from '../../lessons/marking';
import { askPool } from '../../workers/pool';
import { runTask } from '../../workers/task';
import { notify } from '../app/notices';
import { createQueue } from '../pacing';
import { PILES } from '../storage/kinds';
import { list, type Saved } from '../storage/saved';

export async function findHandIns(sources: readonly (File | string)[]): Promise<Found[]> {
  const found: Found[] = [];
  for (const source of sources) found.push(...(await askPool((api) => api.findHandIns(source))));
  return found;
}

/** Returns how many of them were there already. */
export function addToPile(pile: Saved<Pile>, found: readonly Found[]): number {
  const before = pile.value.found.length;
  pile.change(withFinds(pile.value, found));
  return before + found.length - pile.value.found.length;
}

export const setWaiting = (pile: Saved<Pile>, waiting: boolean): void => void pile.change({ waiting });

export const waitingPiles = async (): Promise<Pile[]> =>
  Promise.all((await list(PILES)).filter(({ waiting }) => waiting).map(PILES.read));

export function clearPile(pile: Saved<Pile>): void {
  const { found, waiting, tournaments } = pile.value;
  pile.change(NO_HAND_INS);
  const undo = (): void => void (addToPile(pile, found), pile.change({ waiting, tournaments }));
  notify('The hand-ins are cleared.', 'info', { label: 'Undo', run: undo });
}

const keys = new Map<string, Key>();
const oneAtATime = createQueue();

/** Works out the key of an exercise, and remembers it. Null when it is called off. */
export function keyOf(exercise: Exercise, forAuthor: boolean, signal: AbortSignal): Promise<Key | null> {
  const name = `${questionOf(exercise)} ${forAuthor && JSON.stringify([exercise.document.labels, exercise.task.goal])}`;
  return oneAtATime(async () => {
    const key =
      keys.get(name) ?? (signal.aborted ? null : await runTask('key', [exercise, forAuthor], { signal }));
    if (key) keys.set(name, key);
    return key ?? null;
  });
}

/** Tells of the marks so far: for each hand-in, one for each exercise. */
export async function markAll(
  exercises: readonly Exercise[],
  handIns: readonly HandIn[],
  signal: AbortSignal,
  onProgress: (marks: readonly Mark[][]) => void,
): Promise<void> {
  if (handIns.length === 0) return;
  const found = await Promise.all(exercises.map((exercise) => keyOf(exercise, false, signal)));
  const control = { signal, onProgress, sliceMs: 100 };
  if (!signal.aborted) await runTask('mark', [exercises, found.filter((key) => !!key), handIns], control);
}
