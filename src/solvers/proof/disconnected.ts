import { measureDistances } from '../../graph/distances';
import { degree, inducedSubgraph, membership, type Graph, type Pair } from '../../graph/graph';
import { MOST_TABLED_VERTICES } from '../../graph/limits';
import { grouped } from '../../graph/wording';
import { WorkMeter } from '../../graph/work-meter';
import type { Bound } from '../../visibility/bound';
import { isLong } from '../../visibility/paced-check';
import { VARIANTS, type Variant } from '../../visibility/variants';
import type { Report, Standing, Steps } from '../algorithm';
import { narrowed } from '../playback/audience';
import { firstUpperBound } from './bounds/first-bounds';
import { proveConnected } from './connected';
import { gap, PartInterval, type Manner } from './problem';
import { STAGES } from './stages';

type Components = readonly (readonly number[])[];

/** A component: vertex i of `part` is `vertices[i]`. */
interface Piece {
  readonly vertices: readonly number[];
  readonly part: Graph;
  bound: Bound;
}

/** The whole answer for outer, dual and total visibility, which leave little choice in a disconnected graph. */
export function settleDisconnected(graph: Graph, variant: Variant, parts: Components): Report | undefined {
  const { onlyChosenPairs, endsNeeded } = VARIANTS[variant];
  if (onlyChosenPairs) return undefined;
  const answer = (set: readonly number[], reason: string): Report => ({
    ...STAGES.start,
    set,
    upper: {
      value: set.length,
      kind: 'disconnected',
      reason,
      parts: parts.map((vertices) => ({ vertices, value: vertices.includes(set[0]) ? set.length : 0 })),
    },
  });
  const apart = `The graph has ${grouped(parts.length)} components, and no vertex sees into another one.`;
  if (endsNeeded === 1) return answer([], `${apart} So no vertex can be chosen.`);
  if (endsNeeded === 0) return answer([], `${apart} So no set is valid, not even the empty one.`);
  const rule = `${apart} The chosen vertices must fill one component and the unchosen ones the only other, and a component that is all chosen must be a clique.`;
  const cliques = parts.filter((part) => part.every((v) => degree(graph, v) === part.length - 1));
  if (parts.length > 2 || cliques.length === 0) return answer([], `${rule} So no set is valid here.`);
  const clique = cliques.reduce((a, b) => (b.length > a.length ? b : a));
  return answer(clique, `${rule} The largest such clique has ${grouped(clique.length)}.`);
}

/** A mutual-visibility set lies in one component, while sets in general position add up over all of them. */
export function* proveComponents(
  graph: Graph,
  variant: Variant,
  standing: Standing,
  parts: Components,
  { audience, ...manner }: Manner = {},
): Steps {
  const addsUp = VARIANTS[variant].spansComponents;
  const meter = new WorkMeter();
  const pieces: Piece[] = [];
  for (const vertices of parts) {
    const part = inducedSubgraph(graph, vertices);
    if (part.n <= MOST_TABLED_VERTICES && isLong(part, part.n))
      for (const measuring = measureDistances(part); !measuring.next().done;) yield STAGES.bounds;
    pieces.push({ vertices, part, bound: relabelled(firstUpperBound(part, variant), vertices) });
    if (meter.isFull(4 * (graph.n + part.n * part.m))) yield STAGES.bounds;
  }
  yield { ...STAGES.bounds, upper: combined(pieces, addsUp) };
  // A sum gains from every component, so the quick ones go first; a maximum falls only with its largest term.
  pieces.sort((a, b) => (addsUp ? a.part.n - b.part.n : b.bound.value - a.bound.value));
  /** For a sum, the largest sets of the components that are done. */
  const settled: number[] = [];
  const isReached = new Uint8Array(graph.n);
  const withTheOthers = (set: readonly number[]): readonly number[] =>
    addsUp ? [...settled, ...set, ...standing.set.filter((v) => !isReached[v])] : set;
  for (const piece of pieces) {
    const { vertices, part } = piece;
    const inside = membership(graph.n, vertices);
    for (const v of vertices) isReached[v] = 1;
    const interval = new PartInterval(piece.bound.value);
    let best: readonly number[] = [];
    const consider = (set: readonly number[] = []): void => {
      if (set.length > best.length) best = set;
      interval.take({ set });
    };
    const catchUp = (): void => consider(addsUp ? standing.set.filter((v) => inside[v]) : standing.set);
    catchUp();
    for (const report of gap(interval) > 0
      ? proveConnected({ graph: part, variant, interval, ...manner, audience: narrowed(audience, vertices) })
      : []) {
      interval.take(report);
      consider(report.set?.map((v) => vertices[v]));
      const fell = report.upper && report.upper.value < piece.bound.value;
      if (fell) piece.bound = relabelled(report.upper, vertices);
      yield {
        ...report,
        set: report.set && withTheOthers(best),
        upper: fell ? combined(pieces, addsUp) : undefined,
      };
      catchUp();
    }
    if (addsUp) settled.push(...best);
    if (meter.isFull(8 * graph.n)) yield STAGES.bounds;
  }
  yield { ...STAGES.branch, set: settled };
}

function relabelled(bound: Bound, vertices: readonly number[]): Bound {
  const inGraph = (list: readonly number[]): number[] => list.map((v) => vertices[v]);
  const { example } = bound;
  const pairInGraph = ([u, v]: Pair): Pair => [vertices[u], vertices[v]];
  return {
    ...bound,
    component: { vertices, value: bound.value },
    counted: bound.counted && inGraph(bound.counted),
    groups: bound.groups?.map(inGraph),
    example: example && {
      pair: pairInGraph(example.pair),
      blockers: inGraph(example.blockers),
      edges: example.edges.map(pairInGraph),
    },
    marked: bound.marked && inGraph(bound.marked),
    path: bound.path && inGraph(bound.path),
    parts: bound.parts?.map((part) => ({ ...part, vertices: inGraph(part.vertices) })),
  };
}

function combined(pieces: readonly Piece[], addsUp: boolean): Bound {
  const bounds = pieces.map(({ bound }) => bound);
  const largest = bounds.reduce((a, b) => (b.value > a.value ? b : a));
  const value = addsUp ? bounds.reduce((sum, bound) => sum + bound.value, 0) : largest.value;
  const lead = addsUp
    ? `Each of the ${grouped(bounds.length)} components is bounded on its own, and the bounds add up to ${grouped(value)}.`
    : `A set lies within one of the ${grouped(bounds.length)} components.`;
  return {
    ...largest,
    value,
    reason: `${lead} Take the one that allows most as a graph by itself. ${largest.reason}`,
  };
}
