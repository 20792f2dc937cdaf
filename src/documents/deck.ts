// A deck: scenes in order, each a graph with something to show or to do. The lessons are decks too.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { fail } from '../formats/parsing/text';
import { InputError } from '../graph/errors';
import type { Pair } from '../graph/graph';
import { checkFileSize, type Limits } from '../graph/limits';
import { WORK } from '../solvers/programs/program';
import { COUNT, inRange, parseDocument, serialiseDocument } from './document';
import { unwrap } from './envelope';
import type { GraphDocument } from './graph-document';
import { MOMENT } from './moment';

/** Version 2 adds robots, version 3 the goal `breed`, and 4 `program`. A deck is written in the first version that holds it. */
export const DECK_FORMAT = { format: 'sightline-deck', version: 4 };
export const MOST_SCENES = 200;
export const LONGEST = { title: 200, caption: 4000 };

export const ID = z.string().check(z.regex(/^[\w-]{1,60}$/));
export const PAIR = z.readonly(z.tuple([COUNT, COUNT]));
export const VERTICES = z.readonly(z.array(COUNT));
export const TITLE = z.string().check(z.maxLength(LONGEST.title));
const PROSE = z.string().check(z.maxLength(LONGEST.caption));

const GOAL = z.union([
  z.object({ kind: z.literal('reach'), size: COUNT }),
  /** A largest set; a maximal one that is not largest; the invisible pairs; mended by fewest removals; by one edge. */
  z.object({ kind: z.enum(['largest', 'maximal', 'pairs', 'remove', 'edge']) }),
  /** Make the pair invisible, with no more than `atMost` chosen in all. */
  z.object({ kind: z.literal('hide'), pair: PAIR, atMost: COUNT }),
  /** A larger set than the algorithm finds with seed 1, or as large if that is proved optimal. */
  z.object({ kind: z.literal('beat'), algorithm: z.string(), maximal: z.optional(z.boolean()) }),
  /** Change one part of the genetic algorithm, so that with seed 1 it breeds a valid set of this size. */
  z.object({ kind: z.literal('breed'), size: COUNT }),
  /** Write a program that finds a valid set of this size, with seed 1 and that budget. `samples` has a family spec a line. */
  z.object({ kind: z.literal('program'), size: COUNT, work: inRange(WORK), samples: PROSE }),
  /** Answer the document's question about robots by hand; with `fewest`, as well as it can be done. */
  z.object({ kind: z.literal('robots'), fewest: z.boolean() }),
]);

const INSTRUCTIONS = z.object({
  goal: GOAL,
  /** What the student is told while working: nothing, whether it is right, or also why. */
  feedback: z.enum(['none', 'verdict', 'full']),
  /** In place of the goal's usual words. */
  prompt: z.optional(PROSE),
  hint: z.optional(PROSE),
  moral: z.optional(PROSE),
});

/** A bound whose evidence is on show. It is only a claim, and is proved again whenever the scene opens. */
const PROOF = z.object({ side: z.enum(['least', 'most']), kind: z.string(), value: COUNT });

const FIELDS = {
  id: ID,
  title: TITLE,
  caption: PROSE,
  /** μ and the verdict are hidden until they are revealed. */
  conceal: z.optional(z.boolean()),
  /** The pair that is explained. */
  pair: z.optional(PAIR),
  proof: z.optional(PROOF),
  moment: z.optional(MOMENT),
  task: z.optional(INSTRUCTIONS),
  /** On a student's page: vertex sets to colour apart, two parents of the set, and runs to offer, each on a family member. */
  groups: z.optional(z.readonly(z.array(VERTICES))),
  parents: z.optional(z.readonly(z.tuple([VERTICES, VERTICES]))),
  demos: z.optional(z.readonly(z.array(z.object({ algorithm: z.string(), graph: z.string() })))),
};
const SCENE = z.object({ ...FIELDS, document: z.unknown() });
/** Two tabs may each have filled a deck before their changes were merged. */
const DECK = z.object({ id: ID, title: TITLE, scenes: z.array(SCENE).check(z.maxLength(2 * MOST_SCENES)) });

export type Goal = z.infer<typeof GOAL>;
export type GoalOf<Kind extends Goal['kind']> = Goal & { readonly kind: Kind };
export type Instructions = z.infer<typeof INSTRUCTIONS>;
export type ProofClaim = z.infer<typeof PROOF>;
export type DeckScene = Readonly<Omit<z.infer<typeof SCENE>, 'document'>> & {
  readonly document: GraphDocument;
};
export type Exercise = DeckScene & { readonly task: Instructions };

export interface Deck {
  /** Stays the same wherever the deck travels, so that hand-ins find it. */
  readonly id: string;
  readonly title: string;
  readonly scenes: readonly DeckScene[];
}

export const isExercise = (scene: DeckScene): scene is Exercise => scene.task !== undefined;

/** What a goal refers to, beyond the document's graph, set and variant. */
interface References<Of extends Goal = Goal> {
  /** The document's question about robots. */
  readonly robots: boolean;
  /** The version of the format that brought it, if not the first. */
  readonly since?: number;
  pair?(goal: Of): Pair;
}

const NOTHING_MORE = { robots: false };
const REFERENCES: { readonly [Kind in Goal['kind']]: References<GoalOf<Kind>> } = {
  reach: NOTHING_MORE,
  largest: NOTHING_MORE,
  maximal: NOTHING_MORE,
  pairs: NOTHING_MORE,
  remove: NOTHING_MORE,
  edge: NOTHING_MORE,
  hide: { robots: false, pair: ({ pair }) => pair },
  beat: NOTHING_MORE,
  breed: { robots: false, since: 3 },
  program: { robots: false, since: 4 },
  robots: { robots: true, since: 2 },
};

export const isAboutRobots = ({ kind }: Goal): boolean => REFERENCES[kind].robots;

/** The pair of vertices that the goal names, if any. */
export function pairOf(goal: Goal): Pair | undefined {
  const references: References = REFERENCES[goal.kind];
  return references.pair?.(goal);
}

const versionFor = ({ document, moment, task }: DeckScene): number =>
  Math.max(
    document.robots || document.ground || moment?.kind === 'robots' ? 2 : 1,
    (task && REFERENCES[task.goal.kind].since) ?? 1,
  );

/** The deck as plain data, with each document in the form that `store` gives it. */
export function storedDeck({ id, title, scenes }: Deck, store: (document: GraphDocument) => unknown): object {
  return {
    ...DECK_FORMAT,
    version: Math.max(1, ...scenes.map(versionFor)),
    id,
    title,
    scenes: scenes.map(({ document, ...scene }) => ({ ...scene, document: store(document) })),
  };
}

export function restoreDeck(value: unknown, restore: (document: unknown) => GraphDocument): Deck {
  const { scenes, ...deck } = unwrap(value, 'deck', DECK_FORMAT, DECK);
  if (new Set(scenes.map(({ id }) => id)).size < scenes.length)
    fail('The deck is damaged: two scenes have the same id.');
  const restoreScene = (scene: z.infer<typeof SCENE>, i: number): DeckScene => {
    try {
      const document = restore(scene.document);
      const pairs = [scene.pair, scene.task && pairOf(scene.task.goal)].flatMap((pair) =>
        pair ? [pair] : [],
      );
      const stray = [pairs, scene.groups ?? [], scene.parents ?? []]
        .flat(2)
        .find((v) => v >= document.graph.n);
      if (stray !== undefined) fail(`It names vertex ${stray}, which its graph does not have.`);
      if (pairs.some(([u, v]) => u === v)) fail('It pairs a vertex with itself.');
      return { ...scene, document };
    } catch (error) {
      if (error instanceof InputError) fail(`Scene ${i + 1} of the deck cannot be opened. ${error.message}`);
      throw error;
    }
  };
  return { ...deck, scenes: scenes.map(restoreScene) };
}

/** Documents never change, and a deck is saved at every keystroke. */
const texts = new WeakMap<GraphDocument, string>();

export function textOf(document: GraphDocument): string {
  const text = texts.get(document) ?? JSON.stringify(JSON.parse(serialiseDocument(document)));
  texts.set(document, text);
  return text;
}

export function serialiseDeck(deck: Deck): string {
  const head = JSON.stringify({ ...storedDeck(deck, () => null), scenes: undefined }).slice(0, -1);
  const scenes = deck.scenes.map(
    ({ document, ...scene }) => `${JSON.stringify(scene).slice(0, -1)},"document":${textOf(document)}}`,
  );
  return `${head},"scenes":[${scenes.join()}]}\n`;
}

export function parseDeck(text: string, limits: Limits): Deck {
  checkFileSize(limits, text.length);
  const value = parseJson(text.replace(/^\ufeff/, ''), 'The deck is damaged');
  return restoreDeck(value, (document) => parseDocument(JSON.stringify(document ?? null), limits));
}
