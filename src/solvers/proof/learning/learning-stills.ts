// The pictures of clause learning. Vertices are numbered as on screen.
import type { Graph } from '../../../graph/graph';
import { counted, listed, vertexCount } from '../../../graph/wording';
import { invisiblePairs, isValid, unpackPairs } from '../../../visibility/check';
import { explainPair } from '../../../visibility/explain';
import { explanationMarks, type Marks } from '../../../visibility/marks';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import { allNamed, named, type Still } from '../../playback/frame';

/** A literal, by its meaning: a vertex is chosen, a region has at least `size`, the set is like a mirror image so far. */
export type Fact = { readonly holds: boolean } & (
  | { readonly kind: 'vertex'; readonly vertex: number }
  | { readonly kind: 'count'; readonly size: number; readonly vertices: () => number[] }
  | { readonly kind: 'mirror' }
);
type CountFact = Extract<Fact, { kind: 'count' }>;
type Told = Omit<Still, 'line'>;

const WORDS = {
  unchecked: 'chosen so far',
  hidden: 'left out',
  entering: 'just chosen',
  leaving: 'just left out',
  groups: 'a counted part',
};

const verticesIn = (facts: readonly Fact[], holds: boolean): number[] =>
  facts.flatMap((fact) => (fact.kind === 'vertex' && fact.holds === holds ? [fact.vertex] : []));
const countsIn = (facts: readonly Fact[]): CountFact[] => facts.filter((fact) => fact.kind === 'count');
const stateOf = (facts: readonly Fact[]): Marks => ({
  chosen: verticesIn(facts, true),
  unchecked: true,
  hidden: verticesIn(facts, false),
});
const amount = ({ holds, size }: CountFact): string =>
  holds ? `at least ${size}` : size === 1 ? 'none' : `at most ${size - 1}`;
const are = (vertices: readonly number[], how: string): string[] =>
  vertices.length === 0 ? [] : [`${allNamed(vertices)} ${vertices.length > 1 ? 'are' : 'is'} ${how}`];

/** The facts as parts of a sentence. */
function spelt(facts: readonly Fact[]): string[] {
  const counts = countsIn(facts);
  return [
    ...are(verticesIn(facts, true), 'chosen'),
    ...are(verticesIn(facts, false), 'left out'),
    ...(counts.length === 1 ? [`the part now coloured holds ${amount(counts[0])}`] : []),
    ...(counts.length > 1 ? [`the parts now coloured hold ${listed(counts.map(amount))}`] : []),
    ...(facts.some(({ kind }) => kind === 'mirror') ? ['the set starts like one of its mirror images'] : []),
  ];
}

const groupsOf = (facts: readonly Fact[]): number[][] => countsIn(facts).map(({ vertices }) => vertices());

export function askStill(size: number, part?: readonly number[]): Told {
  return {
    title: 'Ask',
    caption: part
      ? `Can a valid set hold ${size} of the coloured part? If not, the limit of the whole graph falls too.`
      : `Is there a valid set of ${vertexCount(size)}? Suppose that there is, and see what follows.`,
    marks: { groups: part && [part] },
    words: WORDS,
  };
}

/** What a fact sets off. `now` is all that is then known of vertices. */
export interface Move {
  readonly now: readonly Fact[];
  readonly fact: Fact;
  readonly isGuess: boolean;
  readonly effects: readonly Fact[];
  /** The vertices among the effects that a comparison with a mirror image settled. */
  readonly mirrored: readonly number[];
  /** Every vertex is settled, and the set is valid and the largest so far. */
  readonly isRecord: boolean;
}

export function moveStill(graph: Graph, variant: Variant, move: Move): Told {
  const { now, fact, isGuess, effects, mirrored, isRecord } = move;
  const [entering, leaving] = [true, false].map((holds) => verticesIn([fact, ...effects], holds));
  const [needed, barred] = [true, false].map((holds) =>
    verticesIn(effects, holds).filter((v) => !mirrored.includes(v)),
  );
  const chosen = verticesIn(now, true);
  const { subsetsObey } = VARIANTS[variant];
  const canBlame = isValid(graph, chosen, subsetsObey);
  const misfits = barred.filter((v) => canBlame && !isValid(graph, [...chosen, v], subsetsObey));
  const bySymmetry = (holds: boolean): number[] =>
    verticesIn(effects, holds).filter((v) => mirrored.includes(v));
  const consequences = [
    ...are(bySymmetry(true), 'chosen by symmetry, since one of each set’s mirror images is enough'),
    ...are(bySymmetry(false), 'left out by symmetry, since one of each set’s mirror images is enough'),
    ...are(misfits, 'left out, since a pair would be hidden'),
    ...are(
      barred.filter((v) => !misfits.includes(v)),
      'left out, since a count or another clause leaves no room',
    ),
    ...are(needed, 'chosen, since nothing else would do'),
  ];
  const outcome = isRecord ? ` Every vertex is settled: a valid set of ${chosen.length}, the best yet.` : '';
  const follows = consequences.length > 0 ? `So ${consequences.join('; and ')}.` : 'Nothing follows yet.';
  const what = fact.kind === 'mirror' ? 'the set is compared with a mirror image' : spelt([fact])[0];
  return {
    title: isGuess ? 'Guess' : 'Use the clause',
    caption: `${isGuess ? 'Guess' : 'The new clause says'} that ${what}. ${follows}${outcome}`,
    marks: {
      chosen,
      unchecked: !isRecord,
      hidden: verticesIn(now, false).filter((v) => !leaving.includes(v)),
      entering,
      leaving,
      focus: fact.kind === 'vertex' ? [fact.vertex] : [],
      groups: groupsOf([fact]),
    },
    words: { ...WORDS, focus: isGuess ? 'the guess' : 'forced by the clause' },
  };
}

/** `clash` are the facts that one clause forbids together. */
export function deadEndStill(
  graph: Graph,
  variant: Variant,
  now: readonly Fact[],
  clash: readonly Fact[],
  guesses: number,
): Told {
  const so =
    guesses > 0
      ? 'so one of the guesses was wrong'
      : 'and with no guess in force, what was supposed is wrong';
  const told = { title: 'Dead end', words: WORDS };
  const state = stateOf(now);
  const chosen = verticesIn(now, true);
  const unchosen = verticesIn(now, false);
  const involved = [...verticesIn(clash, true), ...verticesIn(clash, false)];
  const isSettled = (v: number): boolean =>
    VARIANTS[variant].closedUnderSubsets || chosen.includes(v) || unchosen.includes(v);
  const pairs = unpackPairs(invisiblePairs(graph, chosen, variant)).filter((pair) => pair.every(isSettled));
  const pair = pairs.find((ends) => ends.every((v) => involved.includes(v))) ?? pairs[0];
  if (pair) {
    return {
      ...told,
      caption: `Now ${named(pair[0])} cannot see ${named(pair[1])}, ${so}.`,
      marks: { ...state, ...explanationMarks(chosen, explainPair(graph, chosen, variant, pair)) },
    };
  }
  return {
    ...told,
    caption: `Now ${listed(spelt(clash))}. ${clash.length > 1 ? 'These cannot all be so' : 'That cannot be'}, ${so}.`,
    marks: { ...state, focus: involved, groups: groupsOf(clash) },
    words: { ...WORDS, focus: 'part of the clash' },
  };
}

export function learntStill(cause: readonly Fact[], undone: number): Told {
  const [ins, outs] = [true, false].map((holds) => verticesIn(cause, holds));
  const all = [...ins, ...outs].sort((a, b) => a - b);
  return {
    title: 'Learn a clause',
    caption: `Tracing each consequence to what forced it leaves one cause. A new clause forbids for good that ${listed(spelt(cause))}, and ${undone > 0 ? counted(undone, 'guess is', 'guesses are') : 'what was supposed is'} taken back.`,
    marks: {
      proposed: ins,
      hidden: outs,
      threats: all.slice(1).map((v, i) => [all[i], v]),
      groups: groupsOf(cause),
    },
    words: { ...WORDS, threats: 'never again all at once', proposed: 'if chosen', hidden: 'if left out' },
  };
}

export function restartStill(now: readonly Fact[], learnt: number): Told {
  return {
    title: 'Start afresh',
    caption: `All guesses are taken back, but what ${counted(learnt, 'dead end')} taught is kept. The next guesses are about what the latest ones involved.`,
    marks: stateOf(now),
    words: WORDS,
  };
}
