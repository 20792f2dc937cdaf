// The answers of the library, which are also what the command line prints.
import { createDocument, type GraphDocument } from '../documents/graph-document';
import type { LabelledGraph } from '../graph/diagram';
import { toDiagram } from '../graph/drawing/layouts';
import { drawFigure } from '../picture/figure';
import type { Result } from '../solvers/job';
import { unpackPairs } from '../visibility/check';
import { setMarks } from '../visibility/marks';
import type { Variant } from '../visibility/variants';
import { judge, listPairs } from '../visibility/verdict';
import type { Source } from './graphs';
import type { Count, Solution, Verdict } from './types';

const namesIn =
  (labels: readonly string[]) =>
  (vertices: readonly number[]): string[] =>
    vertices.map((v) => labels[v]);

export function verdictOf(
  { graph, labels }: LabelledGraph,
  set: readonly number[],
  variant: Variant,
  { valid, maximal, pairs, morePairs, addable } = judge(graph, set, variant),
): Verdict {
  const names = namesIn(labels);
  return {
    ...{ n: graph.n, m: graph.m, variant, size: set.length, set: names(set), valid, maximal },
    invisiblePairs: unpackPairs(pairs).map(names),
    ...(morePairs && { morePairs }),
    addable: names(addable),
  };
}

export function solutionOf({ graph: { n, m }, labels }: LabelledGraph, result: Result): Solution {
  const { job, set, upper, optimal, ms, steps, ending, unrepaired, provenance, printed, halt } = result;
  const { noValidSet, partnered } = result;
  const names = namesIn(labels);
  return {
    ...{ n, m, algorithm: job.algorithm, variant: job.variant, seed: job.seed },
    ...{ size: set.length, set: names(set), upperBound: upper.value, optimal },
    ...{ ms: Math.round(ms * 1000) / 1000, steps, ending, boundKind: upper.kind },
    ...(noValidSet && { noValidSet }),
    ...(partnered && { partnered }),
    ...(unrepaired && {
      unrepaired: {
        size: unrepaired.set.length,
        set: names(unrepaired.set),
        invisiblePairs: unrepaired.invisiblePairs,
        valid: unrepaired.invisiblePairs === 0,
      },
    }),
    ...(provenance && { provenance }),
    ...(printed?.length && { printed }),
    ...(halt && { halt }),
  };
}

export function countOf(
  { graph }: LabelledGraph,
  variant: Variant,
  counts: number[],
  complete: boolean,
): Count {
  const total = counts.reduce((sum, sets) => sum + sets, 0);
  return { n: graph.n, m: graph.m, variant, counts, total, complete };
}

/** With a drawing of its own, unless it has one. */
export function documentOf(source: Source, set?: readonly number[]): GraphDocument {
  const document = source.document ?? createDocument(source.name ?? 'Graph', toDiagram(source), source.spec);
  return set ? { ...document, set } : document;
}

export function figureOf(document: GraphDocument, format: 'svg' | 'tikz'): string {
  const marks = setMarks(document.set, listPairs(document.graph, document.set, document.variant).pairs);
  return drawFigure(document, marks, { theme: 'light' }, format);
}
