// The pictures of clause learning. Vertices are numbered as on screen.
import type { Graph } from '../../../graph/graph';
import { counted, listed, vertexCount } from '../../../graph/wording';
import { invisiblePairs, unpackPairs } from '../../../visibility/check';
import { explainPair } from '../../../visibility/explain';
import { explanationMarks, type Marks } from '../../../visibility/marks';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import { named, type Still } from '../../playback/frame';
import { objection, type Objection } from '../objection';
import { are, groupsOf, spelt, verticesIn, type Fact } from './facts';

export type Told = Omit<Still, 'line'>;

const WORDS = {
  unchecked: 'chosen so far',
  hidden: 'left out',
  entering: 'just chosen',
  leaving: 'just left out',
  groups: 'a counted part',
};

const stateOf = (facts: readonly Fact[]): Marks => ({
  chosen: verticesIn(facts, true),
  unchecked: true,
  hidden: verticesIn(facts, false),
});

/** What every still of one question needs. */
export interface Setting {
  readonly graph: Graph;
  readonly variant: Variant;
  /** What is looked for, as in "a valid set of 8 or more". What is forced or forbidden may hold only for that. */
  readonly aim: string;
  /** The convex paths by which the set is counted. They are drawn wherever the size is the reason. */
  readonly paths: readonly (readonly number[])[];
}

const PATH_WORDS = { groups: 'a path that holds two at most' };

export function askStill({ paths }: Setting, size: number, part?: readonly number[]): Told {
  const room = paths.reduce((sum, { length }) => sum + Math.min(2, length), 0);
  const lone = paths.some(({ length }) => length === 1) ? 'and a lone vertex one, ' : '';
  return {
    title: 'Ask',
    caption: part
      ? `Can a valid set hold ${size} of the coloured part? If not, the limit of the whole graph falls too.`
      : `Is there a valid set of ${vertexCount(size)} or more? Suppose that there is. Each coloured path holds two at most, ${lone}which leaves room for ${room}.${room === size ? ' So each must be full.' : ''}`,
    marks: { groups: part ? [part] : paths },
    words: { ...WORDS, ...(!part && PATH_WORDS) },
  };
}

/** Where the fact that starts a move comes from. */
const SOURCES = {
  guess: { title: 'Guess', verb: 'Guess', focus: 'the guess' },
  question: { title: 'Ask', verb: 'Suppose', focus: 'supposed' },
  clause: { title: 'Use the clause', verb: 'The new clause says', focus: 'forced by the clause' },
};

/** What a fact sets off. `now` is all that is then known of vertices. */
export interface Move {
  readonly now: readonly Fact[];
  readonly fact: Fact;
  readonly source: keyof typeof SOURCES;
  readonly effects: readonly Fact[];
  /** The vertices among the effects that a comparison with a mirror image settled. */
  readonly mirrored: readonly number[];
  /** Every vertex is settled, and the set is valid and the largest so far. */
  readonly isRecord: boolean;
  /** What holds whatever is guessed, and has not been told before. */
  readonly given: readonly Fact[];
  /** It ends in a clash; the last one if there is no guess to take back. */
  readonly clash?: 'next' | 'last';
}

/** Those that would have hidden a further pair, given the vertices chosen before them, and the objection to the first. */
function misfitsAmong(
  graph: Graph,
  rule: Variant,
  now: readonly Fact[],
  barred: readonly number[],
): { misfits: number[]; why?: Objection } {
  const pairsOf = (set: readonly number[]): number => invisiblePairs(graph, set, rule).length;
  const [chosen, misfits]: number[][] = [[], []];
  let before: number | undefined;
  let why: Objection | undefined;
  for (const fact of now) {
    if (fact.kind !== 'vertex') continue;
    const { vertex, holds } = fact;
    if (holds) {
      chosen.push(vertex);
      before = undefined;
    } else if (barred.includes(vertex) && pairsOf([...chosen, vertex]) > (before ??= pairsOf(chosen))) {
      misfits.push(vertex);
      why ??= objection(graph, rule, chosen, vertex);
    }
  }
  return { misfits, why };
}

/** Vertices that are settled for one reason. */
type Kind = readonly [vertices: readonly number[], how: string];

/** The kinds in the order in which they begin. One comes "then" only if those before it are over. */
function consequencesOf(effects: readonly Fact[], kinds: readonly Kind[]): string {
  const order = effects.map((fact) => (fact.kind === 'vertex' ? fact.vertex : -1));
  const spans = kinds.flatMap(([vertices, how]) => {
    const turns = vertices.map((v) => order.indexOf(v));
    return are(vertices, how).map((text) => ({ text, first: Math.min(...turns), last: Math.max(...turns) }));
  });
  spans.sort((a, b) => a.first - b.first);
  const told = spans.map(({ text, first }, i) => {
    if (i === 0) return ` So ${text}`;
    return `; ${spans.slice(0, i).every(({ last }) => last < first) ? 'then' : 'by turns with that,'} ${text}`;
  });
  return told.length > 0 ? `${told.join('')}.` : '';
}

export function moveStill({ graph, variant, aim, paths }: Setting, move: Move): Told {
  const { now, fact, source, effects, mirrored, isRecord, given, clash } = move;
  const { title, verb, focus } = SOURCES[source];
  const [entering, leaving] = [true, false].map((holds) => verticesIn([...given, fact, ...effects], holds));
  const [needed, barred] = [true, false].map((holds) =>
    verticesIn(effects, holds).filter((v) => !mirrored.includes(v)),
  );
  const chosen = verticesIn(now, true);
  const { misfits, why } = misfitsAmong(graph, VARIANTS[variant].subsetsObey, now, barred);
  const bySymmetry = (holds: boolean): number[] =>
    verticesIn(effects, holds).filter((v) => mirrored.includes(v));
  const crowded = barred.filter((v) => !misfits.includes(v));
  const kinds: Kind[] = [
    [bySymmetry(true), 'chosen by symmetry, since one of each set’s mirror images is enough'],
    [bySymmetry(false), 'left out by symmetry, since one of each set’s mirror images is enough'],
    [misfits, `left out, since a pair would be hidden (${why?.reason})`],
    [crowded, `left out, since ${aim} has no room for ${crowded.length > 1 ? 'them' : 'it'}`],
    [needed, `chosen, since ${aim} needs ${needed.length > 1 ? 'them' : 'it'}`],
  ];
  const follows = consequencesOf(effects, kinds);
  const outcome = isRecord
    ? ` Every vertex is settled: a valid set of ${chosen.length}, the best yet.`
    : clash === 'last'
      ? ` That is a dead end with no guess to take back, so ${aim} does not exist.`
      : clash
        ? ' A dead end follows.'
        : '';
  const isCounted = fact.kind !== 'count' && needed.length + crowded.length + given.length > 0;
  const lead = given.length > 0 ? `Before any guess, it follows that ${listed(spelt(given))}. ` : '';
  const what = fact.kind === 'mirror' ? 'the set is compared with a mirror image' : spelt([fact])[0];
  return {
    title,
    caption: `${lead}${verb} that ${what}.${follows + outcome || ' Nothing follows yet.'}`,
    marks: {
      chosen,
      unchecked: !isRecord,
      hidden: verticesIn(now, false).filter((v) => !leaving.includes(v)),
      entering,
      leaving,
      focus: fact.kind === 'vertex' ? [fact.vertex] : [],
      groups: isCounted ? paths : groupsOf([fact]),
      ...why?.marks,
      // Its thick edges would be taken for one of the paths.
      ...(isCounted && { blockedEdges: [] }),
    },
    words: { ...WORDS, ...(isCounted && PATH_WORDS), focus },
  };
}

export interface DeadEnd {
  readonly now: readonly Fact[];
  /** The facts that one clause forbids together. */
  readonly clash: readonly Fact[];
  readonly guesses: number;
  /** The vertices that are not settled. */
  readonly open: readonly number[];
}

export function deadEndStill(
  { graph, variant, aim, paths }: Setting,
  { now, clash, guesses, open }: DeadEnd,
): Told {
  const so =
    guesses > 0
      ? `so ${guesses > 1 ? 'one of the guesses' : 'the guess'} was wrong`
      : `and no guess is in force, so ${aim} does not exist`;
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
  if (clash.some(({ kind }) => kind === 'count')) {
    const lack =
      open.length > 0 ? 'too few of those still open can join to make' : 'none is left open to make';
    return {
      ...told,
      caption: `The set has ${vertexCount(chosen.length)}, and ${lack} ${aim}, ${so}.`,
      marks: { ...state, focus: involved, addable: open, groups: paths },
      words: { ...WORDS, ...PATH_WORDS, focus: 'part of the clash', addable: 'still open' },
    };
  }
  return {
    ...told,
    caption: `Now ${listed(spelt(clash))}. A clause forbids that, ${so}.`,
    marks: { ...state, focus: involved },
    words: { ...WORDS, focus: 'part of the clash' },
  };
}

export function learntStill({ graph, variant, aim }: Setting, cause: readonly Fact[], undone: number): Told {
  const [ins, outs] = [true, false].map((holds) => verticesIn(cause, holds));
  const all = [...ins, ...outs].sort((a, b) => a - b);
  const [pair] = unpackPairs(invisiblePairs(graph, ins, VARIANTS[variant].subsetsObey), 0, 1);
  const why = pair ? `That alone hides ${named(pair[0])} from ${named(pair[1])}` : `That rules out ${aim}`;
  return {
    title: 'Learn a clause',
    caption: `The dead end is traced to its cause: ${listed(spelt(cause))}. ${why}, so a new clause forbids it${undone > 0 ? `, and ${counted(undone, 'guess is', 'guesses are')} taken back` : ''}.`,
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
