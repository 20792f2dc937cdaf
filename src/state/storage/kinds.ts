// The stored things other than graphs. All tabs share them.
import { delMany, get, getMany } from 'idb-keyval';
import { LONGEST, serialiseDeck, type Deck } from '../../documents/deck';
import { joinAnswers, parseHandIn, serialiseHandIn, type HandIn } from '../../documents/hand-in';
import { parsePile, serialisePile, withFinds, type Pile } from '../../documents/pile';
import { serialiseVersions, withVersions, type Versions } from '../../documents/versions';
import { further, serialiseExperiment, type Experiment } from '../../experiments/stored';
import { askPool } from '../../workers/pool';
import { localEntries } from './notes';
import { storeOf } from './records';
import type { Kind } from './saved';

export interface SavedDeck {
  readonly deck: Deck;
  /** It came as a link or a file, and has not been taken over for editing. */
  readonly received: boolean;
  /** An earlier release saved it, which did not note the versions of exercises that it gave out. */
  readonly isOld?: boolean;
}

export const copyOfDeck = (deck: Deck): Deck => ({
  ...deck,
  title: `${deck.title} (copy)`.slice(0, LONGEST.title),
});

export const DECKS: Kind<SavedDeck> = {
  noun: 'deck',
  table: ['sightline-decks', 'decks'],
  shared: true,
  write: ({ deck, received }) => {
    return {
      text: serialiseDeck(deck),
      received,
      deckId: deck.id,
      title: deck.title,
      scenes: deck.scenes.length,
    };
  },
  read: async ({ text, received, writer }) => {
    return { deck: await askPool((api) => api.readDeck(text)), received: received === true, isOld: !writer };
  },
  copy: (saved) => ({ ...saved, deck: copyOfDeck(saved.deck) }),
};

/** This and the next two go by the id of their deck, which is the same wherever the deck travels. */
export const ANSWERS: Kind<HandIn> = {
  noun: 'answer sheet',
  table: ['sightline-answers', 'answers'],
  shared: true,
  write: (sheet) => ({
    text: serialiseHandIn(sheet),
    isEmpty: sheet.name === '' && sheet.answers.length === 0,
  }),
  read: ({ text }) => parseHandIn(text),
  join: joinAnswers,
  /** The second release kept them in localStorage. */
  older: async () =>
    localEntries('sightline-answers ').map(([key, text]) => {
      return {
        id: key.split(' ')[1],
        read: () => parseHandIn(text),
        forget: () => localStorage.removeItem(key),
      };
    }),
};

export const PILES: Kind<Pile> = {
  noun: 'pile of hand-ins',
  table: ['sightline-piles', 'piles'],
  shared: true,
  write: (pile) => ({ text: serialisePile(pile), waiting: pile.waiting, isEmpty: pile.found.length === 0 }),
  read: ({ text }) => parsePile(text),
  join: (first, second) => withFinds(first, second.found),
};

export const VERSIONS: Kind<Versions> = {
  noun: 'exercise',
  table: ['sightline-versions', 'versions'],
  shared: true,
  write: (versions) => ({ text: serialiseVersions(versions) }),
  read: ({ text }) => askPool((api) => api.readVersions(text)),
  join: (first, second) => withVersions(first, second.exercises),
};

export const EXPERIMENTS: Kind<Experiment> = {
  noun: 'experiment',
  table: ['sightline-experiments-2', 'experiments'],
  shared: true,
  write: (one) => ({ text: serialiseExperiment(one), title: one.title, startedAt: one.startedAt }),
  read: ({ text }) => askPool((api) => api.readExperiment(text)),
  join: further,
  /** Version 1 was a list under "index", with two records for each. */
  async older() {
    const old = storeOf(['sightline-experiments', 'experiments']);
    const found = ((await get<{ id: string }[]>('index', old)) ?? []).map(async ({ id }) => {
      const keys = [`plan ${id}`, `outcomes ${id}`];
      const [head, outcomes] = (await getMany(keys, old)) as [Experiment?, Experiment['outcomes']?];
      if (!head) return [];
      const read = (): Experiment => ({
        ...head,
        outcomes: outcomes ?? head.subjects.map(() => ({ measurements: [] })),
      });
      return { id, read, forget: () => delMany(keys, old) };
    });
    return (await Promise.all(found)).flat();
  },
};
