// The marking of the exercises about sets.
import type { GoalOf } from '../documents/deck';
import type { GraphDocument } from '../documents/graph-document';
import { hasEdge, type Pair } from '../graph/graph';
import { counted, vertexCount } from '../graph/wording';
import { invisiblePairs, pairCount, unpackPairs } from '../visibility/check';
import { explainPair } from '../visibility/explain';
import { judge } from '../visibility/verdict';
import type { Finding } from './key';
import { withEdge } from './set-keys';

type Vertices = readonly number[];

const right = (note: string): Finding => ({ outcome: 'right', note });
const wrong = (note: string): Finding => ({ outcome: 'wrong', note });
const validSet = ({ length }: Vertices): string => `A valid set of ${length}`;

/** A set that is not valid is wrong, and `markValid` decides about the others. */
function ifValid(
  { graph, variant }: GraphDocument,
  set: Vertices,
  markValid: (isMaximal: boolean) => Finding,
): Finding {
  const { valid, maximal, pairs } = judge(graph, set, variant);
  if (valid) return markValid(maximal);
  return wrong(`Not valid: ${vertexCount(set.length)} with ${counted(pairCount(pairs), 'invisible pair')}`);
}

export const markSize = (
  document: GraphDocument,
  set: Vertices,
  needed: number,
  mustBeMaximal = false,
): Finding =>
  ifValid(document, set, (isMaximal) => {
    if (set.length < needed) return wrong(`${validSet(set)}, but the task needs ${needed}`);
    return mustBeMaximal && !isMaximal
      ? wrong(`${validSet(set)}, but it is not maximal yet`)
      : right(validSet(set));
  });

export const markLargest = (document: GraphDocument, set: Vertices, mu: number): Finding =>
  ifValid(document, set, () =>
    set.length < mu ? wrong(`${validSet(set)}, but there is a larger one`) : right(validSet(set)),
  );

export const markMaximal = (document: GraphDocument, set: Vertices, mu: number): Finding =>
  ifValid(document, set, (isMaximal) => {
    if (!isMaximal) return wrong(`${validSet(set)}, but it is not maximal`);
    const lead = `A maximal set of ${set.length}`;
    return set.length < mu ? right(lead) : wrong(`${lead}, but it is a largest one`);
  });

export function markRemovals(document: GraphDocument, set: Vertices, fewest: number): Finding {
  if (set.some((v) => !document.set.includes(v))) return wrong('A vertex was added');
  const removed = document.set.length - set.length;
  const note = `Valid after ${counted(removed, 'removal')}${removed > fewest ? ', but fewer will do' : ''}`;
  return ifValid(document, set, () => (removed === fewest ? right(note) : wrong(note)));
}

export function markHiding(
  { graph, variant }: GraphDocument,
  set: Vertices,
  { pair, atMost }: GoalOf<'hide'>,
): Finding {
  if (!pair.every((v) => set.includes(v))) return wrong('Both ends of the pair must be chosen');
  if (explainPair(graph, set, variant, pair).visible) return wrong('The two still see each other');
  return set.length <= atMost
    ? right(`Hidden by ${set.length - 2}`)
    : wrong(`Hidden, but ${set.length} chosen are too many`);
}

export function markPairs({ graph, set, variant }: GraphDocument, named: readonly Pair[]): Finding {
  const truth = new Set(unpackPairs(invisiblePairs(graph, set, variant)).map(String));
  const found = named.filter((pair) => truth.has(String(pair))).length;
  const extra = named.length - found;
  const note = `${found} of ${counted(truth.size, 'invisible pair')} named${extra > 0 ? `, and ${extra} that ${extra > 1 ? 'are' : 'is'} not one` : ''}`;
  return found === truth.size && extra === 0 ? right(note) : wrong(note);
}

export function markEdge({ graph, set, variant }: GraphDocument, edges: readonly Pair[]): Finding {
  if (edges.length !== 1) return wrong(`${counted(edges.length, 'edge')} added, where one is asked for`);
  if (hasEdge(graph, ...edges[0])) return wrong('That edge is there already');
  const left = pairCount(invisiblePairs(withEdge(graph, edges[0]), set, variant));
  return left === 0
    ? right('The edge makes the set valid')
    : wrong(`The edge leaves ${counted(left, 'invisible pair')}`);
}
