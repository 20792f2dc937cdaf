// The questions that a worker answers in one go. Parsers and writers load on first use.
import type { FileReading } from '../documents/files';
import type { GraphDocument } from '../documents/graph-document';
import type { BadLine } from '../formats/edge-text';
import type { ReadChoices } from '../formats/reading';
import type { Diagram } from '../graph/diagram';
import { toDiagram } from '../graph/drawing/layouts';
import type { Known } from '../graph/families/family';
import { drawFamily, generateFamily } from '../graph/families/registry';
import { sameGraph, type Graph, type Pair } from '../graph/graph';
import { BROWSER_LIMITS as limits, checkFileSize } from '../graph/limits';
import { applyOperation, keepPositions, type Operation } from '../graph/operations';
import { propertiesOf, type Properties } from '../graph/properties';
import type { FigureOptions, Setting } from '../scene/figure';
import type { Bound } from '../visibility/bound';
import { pairCount, unpackPairs } from '../visibility/check';
import { explainPair, hiddenFrom } from '../visibility/explain';
import type { Marks } from '../visibility/marks';
import { simpleLowerBounds, simpleUpperBounds } from '../visibility/simple-bounds';
import type { Variant } from '../visibility/variants';
import { judge, type Verdict } from '../visibility/verdict';
import { bytesOf, chunksOf } from './file-bytes';

export interface Review extends Verdict {
  /** The blockers of all the invisible pairs, when those are few. */
  readonly blockers: readonly number[];
}

export interface Survey {
  readonly properties: Properties;
  readonly lower: readonly Bound[];
  readonly upper: readonly Bound[];
  readonly known: Known | null;
}

const FEW_PAIRS = 4;

/** A saved document may claim any family, so the claim counts only if the generator gives this very graph. */
function knownValue(graph: Graph, family: string): Known | null {
  try {
    const member = generateFamily(family, limits);
    return sameGraph(member.graph, graph) ? member.known : null;
  } catch {
    return null;
  }
}

function blockersOf(
  graph: Graph,
  set: readonly number[],
  variant: Variant,
  pairs: readonly Pair[],
): (readonly number[])[] {
  return pairs.map((pair) => explainPair(graph, set, variant, pair).blockers);
}

async function readGraphFile(source: File | string, choices: ReadChoices): Promise<FileReading> {
  const { readGraph } = await import('../documents/files');
  if (typeof source === 'string') return readGraph(source, { limits, ...choices });
  checkFileSize(limits, source.size);
  return readGraph(await bytesOf(source), { limits, fileName: source.name, ...choices });
}

/** The first `most` graphs of a file. */
async function readManyGraphs(file: File, most: number): Promise<FileReading[]> {
  const { readGraphs } = await import('../documents/files');
  const readings: FileReading[] = [];
  for await (const batch of readGraphs(chunksOf(file), { limits, fileName: file.name })) {
    for (const reading of batch) if (readings.push(reading) === most) return readings;
  }
  return readings;
}

export const graphApi = {
  explainPair,
  hiddenFrom,
  blockersOf,
  readManyGraphs,

  review(graph: Graph, set: readonly number[], variant: Variant): Review {
    const verdict = judge(graph, set, variant);
    const few = pairCount(verdict.pairs) <= FEW_PAIRS ? unpackPairs(verdict.pairs) : [];
    return { ...verdict, blockers: blockersOf(graph, set, variant, few).flat() };
  },

  survey(graph: Graph, variant: Variant, family: string | null): Survey {
    return {
      properties: propertiesOf(graph),
      lower: simpleLowerBounds(graph, variant),
      upper: simpleUpperBounds(graph, variant),
      known: family !== null && variant === 'mutual' ? knownValue(graph, family) : null,
    };
  },

  generate: (spec: string) => drawFamily(spec, limits),
  operate: (diagram: Diagram, operation: Operation) => applyOperation(diagram, operation, limits),
  toDiagram,

  async readAndDraw(source: File | string, choices: ReadChoices): Promise<FileReading & Diagram> {
    const reading = await readGraphFile(source, choices);
    return {
      ...reading,
      ...(reading.document ? { positions: reading.document.positions } : toDiagram(reading)),
    };
  },

  async retype(before: Pick<Diagram, 'labels' | 'positions'>, text: string): Promise<Diagram | BadLine> {
    const parsed = (await import('../formats/edge-text')).parseEdgeText(text, limits);
    return 'labelled' in parsed ? keepPositions(before, parsed.labelled) : parsed;
  },

  async drawFigure(
    diagram: Diagram,
    marks: Marks,
    options: FigureOptions,
    kind: 'svg' | 'tikz',
  ): Promise<string> {
    return (await import('../scene/figure')).drawFigure(diagram, marks, options, kind);
  },

  previewFigure: async (diagram: Diagram, marks: Marks, options: FigureOptions, setting: Setting) =>
    (await import('../scene/figure')).previewFigure(diagram, marks, options, setting),

  write: async (document: GraphDocument, format: string) =>
    (await import('../documents/files')).writeGraph(document, format),
  encodeShare: async (document: GraphDocument) => (await import('../documents/share')).encodeShare(document),
  decodeShare: async (payload: string) => (await import('../documents/share')).decodeShare(payload, limits),
};
