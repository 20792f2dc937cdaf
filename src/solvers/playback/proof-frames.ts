// The proof of an upper bound, a step at a time.
import { InputError } from '../../graph/errors';
import { inducedSubgraph, verticesOf, type Graph } from '../../graph/graph';
import { components } from '../../graph/structure';
import { grouped, vertexCount } from '../../graph/wording';
import { goesByCases, type Bound } from '../../visibility/bound';
import { invisiblePairs, unpackPairs } from '../../visibility/check';
import { explainPair, hiddenFrom } from '../../visibility/explain';
import { BOUND_WORDS, boundMarks, explanationMarks } from '../../visibility/marks';
import { VARIANTS, type Variant } from '../../visibility/variants';
import { auto } from '../algorithms/auto/auto';
import { refute } from '../proof/branching/branch-and-bound';
import { leaveOut } from '../proof/branching/leave-out';
import { PartInterval } from '../proof/problem';
import { Run } from '../run';
import { narrowed } from './audience';
import { allNamed, named, type Frame, type Still, type Watcher } from './frame';
import type { Claim } from './subject';

/** The lines that the frames of branch and bound point at are those of `STAGES`. */
export const PROOF_PSEUDOCODE = [
  'suppose that a larger set exists',
  'each convex part holds only so many',
  'each small group loses a vertex',
  'go through the cases:',
  '  branch on a vertex; drop the misfits',
  '  enough chosen would refute the bound',
  '  if the rest cannot supply it, go back',
  '  leave out mirror images too',
  'so no larger set exists',
];

const SEARCH_SECONDS = 60;

/** A claim that comes without its proof, as from a link, is proved here first. */
function* boundFor(graph: Graph, { atMost, variant }: Claim): Generator<undefined, Bound> {
  const run = new Run(graph, auto, { algorithm: auto.name, variant, seed: 1, timeLimit: SEARCH_SECONDS });
  for (;;) {
    const { upper, set, ending } = run.advance(0).result();
    if (upper.value <= atMost) return upper;
    if (set.length > atMost)
      throw new InputError(`The bound of ${atMost} is wrong: there is a valid set of ${set.length}.`);
    if (ending) throw new InputError(`No proof of the bound of ${atMost} was found in ${SEARCH_SECONDS} s.`);
    yield;
  }
}

function partStill({ parts = [] }: Bound, i: number): Still {
  const { vertices, value } = parts[i];
  const taken = parts.slice(0, i + 1);
  return {
    line: 1,
    title: `Part ${i + 1} of ${parts.length}`,
    caption: `No shortest path leaves these ${vertexCount(vertices.length)}, and at most ${value} of them can be chosen. That makes ${grouped(taken.reduce((sum, part) => sum + part.value, 0))} so far.`,
    marks: { ...boundMarks({ value, kind: '', reason: '', parts: taken }), focus: vertices },
    words: BOUND_WORDS,
  };
}

function groupStill(graph: Graph, variant: Variant, group: readonly number[]): Still {
  const told = { line: 2, title: 'A group that cannot be whole' };
  const lead = `If ${allNamed(group)} ${group.length > 1 ? 'are all' : 'is'} chosen`;
  const [pair] = unpackPairs(invisiblePairs(graph, group, variant), 0, 1);
  if (pair) {
    const caption = `${lead}, ${named(pair[0])} cannot see ${named(pair[1])}. So a valid set leaves out one of the group.`;
    return { ...told, caption, marks: explanationMarks(group, explainPair(graph, group, variant, pair)) };
  }
  const hidden = hiddenFrom(graph, group, 'mutual', group[0]);
  const caption = `${lead}, ${named(group[0])} sees only ${vertexCount(graph.n - hidden.length)}, itself included: too few for a larger set.`;
  return { ...told, caption, marks: { chosen: group, focus: [group[0]], hidden } };
}

function* cases(graph: Graph, variant: Variant, bound: Bound, watcher: Watcher): Generator<unknown> {
  const { vertices = verticesOf(graph), value = bound.value } = bound.component ?? {};
  const [part, whole] = [inducedSubgraph(graph, vertices), { watcher, graph, onScreen: (v: number) => v }];
  const audience = narrowed(whole, vertices) ?? whole;
  if (value >= part.n) return;
  if (bound.leavesOut) {
    const interval = Object.assign(new PartInterval(value + 1), { lower: value });
    for (const report of leaveOut({ graph: part, variant, interval, audience }, true))
      yield interval.take(report);
  } else if (components(part).length === 1) yield* refute(part, variant, value + 1, audience);
}

/** Yields whenever it can pause. */
export function* proofFrames(graph: Graph, claim: Claim, watcher: Watcher): Generator<unknown> {
  const { variant } = claim;
  const bound = claim.bound ?? (yield* boundFor(graph, claim));
  const { value, kind, reason, parts = [], groups = [] } = bound;
  const frames = (chapter: string, stills: readonly (() => Still)[]): number =>
    watcher.show(() => stills.map((draw): Frame => ({ chapter, draw })));
  if (kind === 'convex-cover')
    frames(
      'Parts',
      parts.map((_, i) => () => partStill(bound, i)),
    );
  frames(
    'Groups',
    groups.map((group) => () => groupStill(graph, variant, group)),
  );

  let last: Frame | undefined;
  if (goesByCases(bound, graph.n)) {
    const keepingLast: Watcher = {
      show: (make) =>
        watcher.show(() => {
          const made = make();
          last = made.at(-1);
          return made;
        }),
    };
    yield* cases(graph, variant, bound, keepingLast);
  }
  const draw = (): Still => ({
    line: PROOF_PSEUDOCODE.length - 1,
    title: `${VARIANTS[variant].symbol} ≤ ${value}`,
    caption:
      last && !bound.component
        ? `Every case is closed, so no valid set has more than ${vertexCount(value)}.`
        : reason,
    marks: last ? {} : boundMarks(bound),
    words: BOUND_WORDS,
    inset: last?.draw().inset,
  });
  watcher.show(() => [{ chapter: 'Conclusion', closing: true, draw }]);
}
