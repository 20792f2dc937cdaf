import { degree, inducedSubgraph, sameGraph, verticesOf, type Graph } from '../../../graph/graph';
import { grouped } from '../../../graph/wording';
import { WorkMeter } from '../../../graph/work-meter';
import type { Bound } from '../../../visibility/bound';
import { isConvex } from '../../../visibility/convex/convexity';
import { edgeDirections, layers } from '../../../visibility/convex/layers';
import { PathCover } from '../../../visibility/convex/path-cover';
import { VARIANTS } from '../../../visibility/variants';
import type { Steps } from '../../algorithm';
import { branchAndBound } from '../branching/branch-and-bound';
import { gap, isDense, PartInterval, type Problem } from '../problem';
import { inSteps, STAGES } from '../stages';
import { firstUpperBound } from './first-bounds';

/** The steps that the parts of one cover may take together. A part that is left unsolved counts at its bound. */
const COVER_STEPS = 250;
/** The cover by paths is improved until so much work for each vertex has brought no gain. */
const PATIENCE = 3000;
/** No product of at most 8,191 vertices has more factors. */
const MOST_DIRECTIONS = 12;

type Shape = 'path' | 'cycle' | 'part';
interface Part {
  readonly vertices: readonly number[];
  readonly value: number;
  readonly shape: Shape;
}

/**
 * Bounds a connected graph by convex covers, the simplest first. In every variant, what a valid set holds of a
 * convex part is valid in that part alone. Returns the cover by paths, which more work may yet improve.
 */
export function* coverBounds({ graph, variant, interval: whole }: Problem): Steps<PathCover | undefined> {
  const meter = new WorkMeter();
  const solved: { graph: Graph; value: number }[] = [];
  let stepsLeft = 0;

  function* mostIn(part: Graph): Steps<number> {
    const known = solved.find((other) => sameGraph(other.graph, part));
    if (known) return known.value;
    const interval = new PartInterval(firstUpperBound(part, variant).value);
    const shape = shapeOf(part);
    if (shape === 'part' || (shape === 'cycle' && !VARIANTS[variant].isClassic)) {
      for (const report of branchAndBound({ graph: part, variant, interval })) {
        interval.take(report);
        if (gap(interval) <= 0 || --stepsLeft < 0) break;
        if (!report.set) yield STAGES.cover;
      }
    }
    solved.push({ graph: part, value: interval.upper });
    return interval.upper;
  }

  /** Returns the bound, or Infinity if the parts are no convex cover. */
  function* tryCover(cover: readonly number[][]): Steps<number> {
    if (cover.length < 2) return Infinity;
    for (const vertices of cover)
      if (!(yield* inSteps(isConvex(graph, vertices), STAGES.cover, meter))) return Infinity;
    stepsLeft = COVER_STEPS;
    const parts: Part[] = [];
    for (const vertices of cover) {
      const part = inducedSubgraph(graph, vertices);
      parts.push({ vertices, value: yield* mostIn(part), shape: shapeOf(part) });
      if (meter.isFull(4 * (graph.n + 50 * part.m))) yield STAGES.cover;
    }
    const upper = coverBound(parts);
    yield { ...STAGES.cover, upper };
    return upper.value;
  }

  const directions = yield* inSteps(edgeDirections(graph), STAGES.cover, meter);
  if (directions.length <= MOST_DIRECTIONS) {
    const layersAlong = (along: readonly number[]): number[][] =>
      layers(
        graph.n,
        along.flatMap((i) => directions[i]),
        directions.filter((_, i) => !along.includes(i)).flat(),
      );
    const values: number[] = [];
    for (const i of directions.keys()) values.push(yield* tryCover(layersAlong([i])));
    const ranked = [...values.keys()]
      .filter((i) => values[i] < Infinity)
      .sort((a, b) => values[a] - values[b]);
    for (let count = 2; count < ranked.length && stepsLeft >= 0; count++) {
      yield* tryCover(layersAlong(ranked.slice(0, count)));
    }
  }
  // In a dense graph the convex paths are too short to say much.
  if (isDense(graph)) return undefined;
  const cover = yield* inSteps(PathCover.of(graph), STAGES.cover, meter);
  yield* inSteps(cover.improve(PATIENCE * graph.n, whole.lower), STAGES.cover, meter);
  yield { ...STAGES.cover, upper: pathCoverBound(cover.paths()) };
  return cover;
}

/** All that can be done for a graph too large to search exhaustively. It never ends. */
export function* everBetterCovers({ graph, interval }: Problem): Steps {
  const cover = yield* inSteps(PathCover.of(graph), STAGES.cover);
  for (let patience = 20 * graph.n; ; patience *= 2) {
    yield* inSteps(cover.improve(patience, interval.lower), STAGES.cover);
    yield {
      ...STAGES.cover,
      upper: cover.value < interval.upper ? pathCoverBound(cover.paths()) : undefined,
    };
  }
}

export function pathCoverBound(paths: readonly (readonly number[])[]): Bound {
  return coverBound(
    paths.map((vertices) => ({ vertices, value: Math.min(2, vertices.length), shape: 'path' })),
  );
}

function shapeOf(part: Graph): Shape {
  if (verticesOf(part).some((v) => degree(part, v) > 2)) return 'part';
  return part.m < part.n ? 'path' : 'cycle';
}

function coverBound(parts: readonly Part[]): Bound {
  const value = parts.reduce((sum, part) => sum + part.value, 0);
  const shape = parts.every((part) => part.shape === parts[0].shape) ? parts[0].shape : 'part';
  const values = [...new Set(parts.map((part) => part.value))].sort((a, b) => b - a);
  const sum = values.map(
    (each) => `${grouped(parts.filter((part) => part.value === each).length)} × ${each}`,
  );
  const limit =
    shape === 'part'
      ? `Solved on its own, ${values.length === 1 ? `each part holds at most ${values[0]}` : 'each part has its limit'}`
      : `${values.length === 1 || shape === 'path' ? 'Such a' : 'Any'} ${shape} holds at most ${values[0]}`;
  return {
    value,
    kind: 'convex-cover',
    parts: parts.map(({ vertices, value }) => ({ vertices, value })),
    reason: `The ${grouped(parts.length)} coloured ${shape}s cover the graph. Each is convex: no shortest path between two of its vertices leaves it, so they must see each other inside it. ${limit}, which makes ${sum.join(' + ')} = ${grouped(value)}.`,
  };
}
