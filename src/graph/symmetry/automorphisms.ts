// Individualisation and refinement. One descent singles out vertices until each stands alone; any other descent
// that refines in the same way suggests a permutation, which is kept if it maps edges to edges.
import { hasEdge, type Graph } from '../graph';
import { OrbitForest } from './orbits';
import { Partition, type Trace } from './partition';

interface Options {
  /** A colour for each vertex, which the automorphisms must keep. */
  readonly colours?: ArrayLike<number>;
  /** The most work to do, roughly in array entries visited. */
  readonly budget?: number;
}

const DEFAULT_BUDGET = 40_000_000;
const WORK_PER_STEP = 250_000;
/** The most entries that all generators together may hold. */
const MOST_ENTRIES = 4_000_000;

/** One level of the first descent. */
interface Level {
  /** The partition's mark before `vertex` was singled out of `cell`. */
  readonly mark: number;
  readonly cell: number;
  readonly vertex: number;
  readonly trace: Trace;
}

/**
 * Generators of the automorphism group, each mapping v to `generator[v]` and each verified. When the budget runs
 * out they generate a subgroup. Yields after every few milliseconds of work.
 */
export function* findAutomorphisms(graph: Graph, options: Options = {}): Generator<undefined, Int32Array[]> {
  const { colours, budget = DEFAULT_BUDGET } = options;
  const partition = new Partition(graph, colours);
  const generators: Int32Array[] = [];
  let pauseAt = WORK_PER_STEP;
  for (const generator of explore(graph, partition)) {
    if (generator) generators.push(generator);
    if (partition.work > budget || generators.length * graph.n > MOST_ENTRIES) break;
    if (partition.work < pauseAt) continue;
    pauseAt = partition.work + WORK_PER_STEP;
    yield;
  }
  return generators;
}

/** Yields each generator, those that fix most first, and undefined after every other refinement. */
function* explore(graph: Graph, partition: Partition): Generator<Int32Array | undefined, void> {
  const levels: Level[] = [];
  for (let cell = partition.largestCell(); cell >= 0; cell = partition.largestCell()) {
    const { mark } = partition;
    const vertex = partition.order[cell];
    levels.push({ mark, cell, vertex, trace: partition.individualise(vertex) });
    yield;
  }
  const firstLeaf = partition.order.slice();
  const orbits = new OrbitForest(graph.n);
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const { mark, cell, vertex } = levels[depth];
    partition.rollBack(mark);
    // The roots of the orbits already tried. A root that is merged away only costs a second try.
    const tried = new Set<number>();
    for (const image of partition.verticesIn(cell)) {
      const root = orbits.root(image);
      if (root === orbits.root(vertex) || tried.has(root)) continue;
      tried.add(root);
      const generator = yield* matchDescent(graph, partition, levels.slice(depth), image, firstLeaf);
      partition.rollBack(mark);
      if (!generator) continue;
      orbits.addGenerator(generator);
      yield generator;
    }
    yield;
  }
}

/** Backtracks over the descents that start by singling out `image`, until one gives an automorphism. */
function* matchDescent(
  graph: Graph,
  partition: Partition,
  levels: readonly Level[],
  image: number,
  firstLeaf: Int32Array,
): Generator<undefined, Int32Array | null> {
  // The first choice at a level nearly always works, so the others are listed only when it has failed.
  const choices: { first: number; others?: number[] }[] = [{ first: image, others: [] }];
  for (let vertex: number | undefined = image; vertex !== undefined;) {
    const agrees = partition.individualise(vertex, levels[choices.length - 1].trace) !== null;
    yield;
    if (agrees && choices.length < levels.length) {
      vertex = partition.order[levels[choices.length].cell];
      choices.push({ first: vertex });
      continue;
    }
    if (agrees) {
      const permutation = new Int32Array(graph.n);
      firstLeaf.forEach((v, place) => (permutation[v] = partition.order[place]));
      partition.work += 4 * (graph.n + graph.m);
      if (keepsEdges(graph, permutation)) return permutation;
    }
    for (vertex = undefined; vertex === undefined && choices.length > 0;) {
      const { mark, cell } = levels[choices.length - 1];
      const choice = choices[choices.length - 1];
      partition.rollBack(mark);
      choice.others ??= partition.verticesIn(cell).filter((v) => v !== choice.first);
      vertex = choice.others.pop();
      if (vertex === undefined) choices.pop();
    }
  }
  return null;
}

function keepsEdges(graph: Graph, permutation: Int32Array): boolean {
  const { n, offsets, neighbours } = graph;
  for (let u = 0; u < n; u++) {
    if (permutation[u] === u) continue;
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      if (!hasEdge(graph, permutation[u], permutation[neighbours[i]])) return false;
    }
  }
  return true;
}
