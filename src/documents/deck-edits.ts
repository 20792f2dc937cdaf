// Changes to a deck. Scenes go by their ids, so a change never lands on another scene than the one that was meant.
import { InputError } from '../graph/errors';
import { MOST_SCENES, type Deck, type DeckScene } from './deck';

type Scenes = readonly DeckScene[];

function changedAt(deck: Deck, id: string, change: (scenes: Scenes, at: number) => Scenes): Deck {
  const at = deck.scenes.findIndex((scene) => scene.id === id);
  return at < 0 ? deck : { ...deck, scenes: change(deck.scenes, at) };
}

export const withSceneChanged = (deck: Deck, id: string, changes: Partial<DeckScene>): Deck =>
  changedAt(deck, id, (scenes, at) => scenes.with(at, { ...scenes[at], ...changes }));
export const withSceneMoved = (deck: Deck, id: string, by: number): Deck =>
  changedAt(deck, id, (scenes, at) => scenes.toSpliced(at, 1).toSpliced(Math.max(0, at + by), 0, scenes[at]));
export const withoutScene = (deck: Deck, id: string): Deck =>
  changedAt(deck, id, (scenes, at) => scenes.toSpliced(at, 1));

/** At the end, or after the scene with that id. A scene that is there already is not added again. */
export function withScene(deck: Deck, scene: DeckScene, after?: string): Deck {
  const { scenes } = deck;
  if (scenes.some(({ id }) => id === scene.id)) return deck;
  if (scenes.length >= MOST_SCENES)
    throw new InputError(`A deck holds at most ${MOST_SCENES} scenes. Start another.`);
  return {
    ...deck,
    scenes: scenes.toSpliced(scenes.findIndex(({ id }) => id === after) + 1 || Infinity, 0, scene),
  };
}

/** What a scene shows, apart from its words and its task. */
export type Picture = Pick<DeckScene, 'document' | 'moment' | 'proof' | 'pair'>;
