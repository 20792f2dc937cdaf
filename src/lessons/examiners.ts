// The key and the marking of each kind of exercise. It imports the solvers, so only workers load it.
import type { Goal, GoalOf } from '../documents/deck';
import type { GraphDocument } from '../documents/graph-document';
import type { Answer } from '../documents/hand-in';
import { messageOf } from '../graph/errors';
import { generateFamily } from '../graph/families/registry';
import { BROWSER_LIMITS, MOST_TABLED_VERTICES } from '../graph/limits';
import { breedKey, markChange } from './breeding';
import { impossible, type Finding, type Key, type Work } from './key';
import { specsIn } from './programs';
import { markSlides, robotKey, wantsFewest } from './robot-exercises';
import {
  beatKey,
  edgeKey,
  hideKey,
  largestKey,
  maximalKey,
  pairsKey,
  reachKey,
  removeKey,
  Setting,
} from './set-keys';
import {
  markEdge,
  markHiding,
  markLargest,
  markMaximal,
  markPairs,
  markRemovals,
  markSize,
} from './set-marks';

export interface Examiner<Of extends Goal = Goal> {
  /** Whether marking goes by the key's target. If so, an answer stays unmarked while the key has none. */
  needsTarget(goal: Of, document: GraphDocument): boolean;
  /** Without `forAuthor`, it may stop once it has the target. */
  key(goal: Of, document: GraphDocument, forAuthor: boolean): Work<Key>;
  /** The answer names only vertices of the graph. */
  mark(goal: Of, document: GraphDocument, answer: Answer, target: number): Finding;
}

function refusalOfSamples(samples: string): string | undefined {
  try {
    for (const spec of specsIn(samples))
      generateFamily(spec, { ...BROWSER_LIMITS, vertices: MOST_TABLED_VERTICES });
  } catch (error) {
    return `A sample cannot be made. ${messageOf(error)}`;
  }
}

export const EXAMINERS: { readonly [Kind in Goal['kind']]: Examiner<GoalOf<Kind>> } = {
  reach: {
    needsTarget: () => false,
    key: ({ size }, document) => reachKey(new Setting(document), size),
    mark: ({ size }, document, { set }) => markSize(document, set, size),
  },
  largest: {
    needsTarget: () => true,
    key: (_, document) => largestKey(new Setting(document)),
    mark: (_, document, { set }, mu) => markLargest(document, set, mu),
  },
  maximal: {
    needsTarget: () => true,
    key: (_, document, forAuthor) => (forAuthor ? maximalKey : largestKey)(new Setting(document)),
    mark: (_, document, { set }, mu) => markMaximal(document, set, mu),
  },
  pairs: {
    needsTarget: () => false,
    key: (_, document) => pairsKey(new Setting(document)),
    mark: (_, document, { pairs }) => markPairs(document, pairs),
  },
  remove: {
    needsTarget: () => true,
    key: (_, document) => removeKey(new Setting(document)),
    mark: (_, document, { set }, fewest) => markRemovals(document, set, fewest),
  },
  edge: {
    needsTarget: () => false,
    key: (_, document) => edgeKey(new Setting(document)),
    mark: (_, document, { pairs }) => markEdge(document, pairs),
  },
  hide: {
    needsTarget: () => false,
    key: ({ pair, atMost }, document) => hideKey(new Setting(document), pair, atMost),
    mark: (goal, document, { set }) => markHiding(document, set, goal),
  },
  beat: {
    needsTarget: () => true,
    key: ({ algorithm }, document, forAuthor) => beatKey(new Setting(document), algorithm, forAuthor),
    mark: ({ maximal }, document, { set }, needed) => markSize(document, set, needed, maximal),
  },
  breed: {
    needsTarget: () => false,
    key: ({ size }, document) => breedKey(document, size),
    mark: ({ size }, document, { parts }) => markChange(document, size, parts),
  },
  program: {
    needsTarget: () => false,
    *key({ size, samples }, document) {
      const refusal = refusalOfSamples(samples);
      return refusal ? impossible(refusal) : yield* reachKey(new Setting(document), size);
    },
    // Marking happens unasked, and a program runs only when someone says so: see `markTrial`.
    mark: (_goal, _document, { program }) =>
      program === undefined
        ? { outcome: 'wrong', note: 'There is no program' }
        : { outcome: 'unmarked', note: 'The program has not been run yet' },
  },
  robots: {
    needsTarget: wantsFewest,
    key: robotKey,
    mark: (goal, document, { pairs }, fewest) => markSlides(goal, document, pairs, fewest),
  },
};

/** The record whose methods take this goal. */
export const examinerOf = ({ kind }: Goal): Examiner => EXAMINERS[kind];
