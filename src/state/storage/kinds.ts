// The stored things other than graphs. All tabs show one value of each.
import { delMany, get, getMany } from 'idb-keyval';
import { serialiseDeck, type Deck } from '../../documents/deck';
import { parseHandIn, serialiseHandIn, type HandIn } from '../../documents/hand-in';
import { mergeAnswers, mergeDecks, mergePiles } from '../../documents/merge';
import { parsePile, serialisePile, type Pile } from '../../documents/pile';
import { serialiseVersions, withVersions, type Versions } from '../../documents/versions';
import { further, serialiseExperiment, type Experiment } from '../../experiments/stored';
import { askPool } from '../../workers/pool';
import { attempt, localEntries } from '../app/tab-memory';
import { storeOf, type Kind } from './records';

export interface SavedDeck {
  readonly deck: Deck;
  /** It came as a link or a file, and has not been taken over for editing. */
  readonly received: boolean;
  /** An earlier release saved it, which did not note the versions of exercises that it gave out. */
  readonly isOld?: boolean;
}

export const DECKS: Kind<SavedDeck> = {
  noun: 'deck',
  table: ['sightline-decks', 'decks'],
  write({ deck, received }) {
    const { id, title, scenes } = deck;
    return { text: serialiseDeck(deck), received, deckId: id, title, scenes: scenes.length };
  },
  read: async ({ text, received, writer }) => {
    return { deck: await askPool((api) => api.readDeck(text)), received: received === true, isOld: !writer };
  },
  merge: (mine, theirs, base) => ({
    deck: mergeDecks(mine.deck, theirs.deck, base?.deck),
    received: mine.received && theirs.received,
  }),
};

/** This and the next two go by the id of their deck, which is the same wherever the deck travels. */
export const ANSWERS: Kind<HandIn> = {
  noun: 'answer sheet',
  table: ['sightline-answers', 'answers'],
  write: (sheet) => ({ text: serialiseHandIn(sheet), isEmpty: !sheet.name && sheet.answers.length === 0 }),
  read: ({ text }) => parseHandIn(text),
  merge: mergeAnswers,
  /** The second release kept them in localStorage. */
  older: async () =>
    localEntries('sightline-answers ').flatMap(([key, text]) => {
      const value = attempt(() => parseHandIn(text));
      return value ? { id: key.split(' ')[1], value, forget: () => localStorage.removeItem(key) } : [];
    }),
};

export const PILES: Kind<Pile> = {
  noun: 'pile of hand-ins',
  table: ['sightline-piles', 'piles'],
  write: (pile) => ({ text: serialisePile(pile), waiting: pile.waiting, isEmpty: pile.found.length === 0 }),
  read: ({ text }) => parsePile(text),
  merge: mergePiles,
};

export const VERSIONS: Kind<Versions> = {
  noun: 'exercise',
  table: ['sightline-versions', 'versions'],
  write: (versions) => ({ text: serialiseVersions(versions) }),
  read: ({ text }) => askPool((api) => api.readVersions(text)),
  merge: (mine, theirs) => withVersions(theirs, mine.exercises),
};

export const EXPERIMENTS: Kind<Experiment> = {
  noun: 'experiment',
  table: ['sightline-experiments-2', 'experiments'],
  write: (one) => ({ text: serialiseExperiment(one), title: one.title, startedAt: one.startedAt }),
  read: ({ text }) => askPool((api) => api.readExperiment(text)),
  merge: further,
  /** Version 1 was a list under "index", with two records for each. */
  async older() {
    const old = storeOf(['sightline-experiments', 'experiments']);
    const found = ((await get<{ id: string }[]>('index', old)) ?? []).map(async ({ id }) => {
      const keys = [`plan ${id}`, `outcomes ${id}`];
      const [head, outcomes] = (await getMany(keys, old)) as [Experiment?, Experiment['outcomes']?];
      if (!head) return [];
      const value = { ...head, outcomes: outcomes ?? head.subjects.map(() => ({ measurements: [] })) };
      return { id, value, forget: () => delMany(keys, old) };
    });
    return (await Promise.all(found)).flat();
  },
};
