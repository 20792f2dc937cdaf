// The questions that a worker answers in one go. Parsers and writers load on first use.
import type { FileReading } from '../documents/files';
import type { GraphDocument } from '../documents/graph-document';
import type { BadLine } from '../formats/cells/edge-text';
import type { Inspection } from '../formats/inspect';
import type { Doubt, ReadChoices, ReadOptions } from '../formats/reading';
import type { Diagram } from '../graph/diagram';
import { toDiagram } from '../graph/drawing/layouts';
import { InputError } from '../graph/errors';
import type { Known } from '../graph/families/family';
import { drawFamily, generateFamily } from '../graph/families/registry';
import { sameGraph, type Graph, type Pair } from '../graph/graph';
import { BROWSER_LIMITS as limits, checkFileSize } from '../graph/limits';
import { applyOperation, keepPositions, type Operation } from '../graph/operations';
import { propertiesOf, type Properties } from '../graph/properties';
import type { FigureOptions, Setting } from '../picture/figure';
import type { Bound } from '../visibility/bound';
import { pairCount, unpackPairs } from '../visibility/check';
import { explainPair, hiddenFrom } from '../visibility/explain';
import type { Marks } from '../visibility/marks';
import { simpleLowerBounds, simpleUpperBounds } from '../visibility/simple-bounds';
import { VARIANTS, type Variant } from '../visibility/variants';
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
const PREVIEW_EDGES = 2000;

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

async function inputOf(
  source: File | string,
  choices: ReadChoices,
): Promise<[Uint8Array | string, ReadOptions]> {
  if (typeof source === 'string') return [source, { limits, ...choices }];
  checkFileSize(limits, source.size);
  return [await bytesOf(source), { limits, fileName: source.name, ...choices }];
}

const drawn = (reading: FileReading): FileReading & Diagram => ({
  ...reading,
  ...(reading.document ? { positions: reading.document.positions } : toDiagram(reading)),
});

/** The first `most` graphs of a file. */
async function readManyGraphs(file: File, most: number): Promise<FileReading[]> {
  const { readGraphs, doubtOf } = await import('../documents/files');
  const readings: FileReading[] = [];
  try {
    for await (const batch of readGraphs(chunksOf(file), { limits, fileName: file.name })) {
      for (const reading of batch) if (readings.push(reading) === most) return readings;
    }
  } catch (error) {
    const question = doubtOf(error)?.question;
    throw question
      ? new InputError(`${question} Open it in Explore to choose, and export it as GraphML.`)
      : error;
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
      known: family !== null && VARIANTS[variant].isClassic ? knownValue(graph, family) : null,
    };
  },

  generate: (spec: string) => drawFamily(spec, limits),
  operate: (diagram: Diagram, operation: Operation) => applyOperation(diagram, operation, limits),
  toDiagram,

  /** The graph, or the question that must be answered first. */
  async readAndDraw(source: File | string, choices: ReadChoices): Promise<(FileReading & Diagram) | Doubt> {
    const { readGraph, doubtOf } = await import('../documents/files');
    const input = await inputOf(source, choices);
    return readGraph(...input).then(drawn, (error: unknown) => doubtOf(error) ?? Promise.reject(error));
  },

  /** How a file would be read, with a picture of its graph as SVG. */
  async inspect(
    source: File | string,
    choices: ReadChoices,
    theme: FigureOptions['theme'],
  ): Promise<Inspection<GraphDocument> & { picture?: string }> {
    const inspection = await (
      await import('../documents/files')
    ).inspectFile(...(await inputOf(source, choices)));
    if (!inspection.reading) return inspection;
    const options = { theme, mostEdges: PREVIEW_EDGES };
    return {
      ...inspection,
      picture: await graphApi.drawFigure(drawn(inspection.reading), {}, options, 'svg'),
    };
  },

  async retype(before: Pick<Diagram, 'labels' | 'positions'>, text: string): Promise<Diagram | BadLine> {
    const parsed = (await import('../formats/cells/edge-text')).parseEdgeText(text, limits, before.labels);
    return 'labelled' in parsed ? keepPositions(before, parsed.labelled) : parsed;
  },

  async drawFigure(
    diagram: Diagram,
    marks: Marks,
    options: FigureOptions,
    kind: 'svg' | 'tikz',
  ): Promise<string> {
    return (await import('../picture/figure')).drawFigure(diagram, marks, options, kind);
  },

  previewFigure: async (diagram: Diagram, marks: Marks, options: FigureOptions, setting: Setting) =>
    (await import('../picture/figure')).previewFigure(diagram, marks, options, setting),

  /** The text of the file, and what other programs will not get from it. */
  async write(document: GraphDocument, format: string): Promise<{ text: string; cautions: string[] }> {
    const text = await (await import('../documents/files')).writeGraph(document, format);
    return { text, cautions: (await import('../formats/cautions')).cautionsOf(document, format, text) };
  },

  writeFormula: async ({ graph, labels, variant }: GraphDocument, size: number) =>
    (await import('../solvers/proof/learning/dimacs')).writeCnf(graph, labels, variant, size),

  encodeShare: async (document: GraphDocument) => (await import('../documents/share')).encodeShare(document),
  decodeShare: async (payload: string) => (await import('../documents/share')).decodeShare(payload, limits),
};
