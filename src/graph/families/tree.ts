import { pathGraph, starGraph } from '../constructions';
import { SPACING, type Point } from '../diagram';
import { oval, ROUND_UP_TO, snake } from '../drawing/shapes';
import { radialLayout, treeLayout } from '../drawing/tree-layout';
import { createGraph, degree, neighboursOf, verticesOf, type Graph, type Pair } from '../graph';
import { createRandom, type Random } from '../random';
import { vertexCount } from '../wording';
import { defineFamily, DI_STEFANO, GRAPH_SEED, sizeParameter } from './family';

function fromParents(n: number, parentOf: (v: number) => number): Graph {
  return createGraph(
    n,
    Array.from({ length: n - 1 }, (_, i): Pair => [parentOf(i + 1), i + 1]),
  );
}

/** Uniform over labelled trees: the edges by which a random walk on the complete graph first enters each vertex. */
function randomTree(n: number, random: Random): Graph {
  const seen = new Set([0]);
  const edges: Pair[] = [];
  for (let at = 0; seen.size < n;) {
    const next = random.below(n);
    if (!seen.has(next)) edges.push([at, next]);
    seen.add(next);
    at = next;
  }
  return createGraph(n, edges);
}

/** Filled level by level, with one to three children a vertex. */
function balancedTree(n: number, random: Random): Graph {
  let [parent, places] = [0, 2];
  return fromParents(n, () => {
    if (places === 0) [parent, places] = [parent + 1, 1 + random.below(3)];
    places--;
    return parent;
  });
}

const spineLength = (n: number): number => Math.ceil(n / 2);

/** Along its spine, which folds back and forth when it is long. */
function drawCaterpillar(graph: Graph): Point[] {
  const points: Point[] = [];
  const longest = Math.max(16, Math.sqrt(3 * graph.n));
  let [left, line, heading] = [0, 0, 1];
  const at = (column: number, row: number): Point => ({
    x: (left + heading * column) * SPACING,
    y: (3.2 * line + row) * SPACING,
  });
  for (let v = 0; v < spineLength(graph.n); v++) {
    const legs = [...neighboursOf(graph, v)].filter((w) => w >= spineLength(graph.n));
    const columns = Math.max(1, Math.ceil(legs.length / 2));
    // The spine turns where it has no legs, which would be in the way.
    const turns = (heading > 0 ? left > longest : left < 0) && legs.length === 0;
    points[v] = turns ? at(0.6, 1.6) : at((columns - 1) / 2, 0);
    legs.forEach((leg, i) => (points[leg] = at(i >> 1, i % 2 ? -1 : 1)));
    if (turns) [left, line, heading] = [left - heading, line + 1, -heading];
    else left += heading * columns;
  }
  return points;
}

interface Kind {
  build(n: number, random: Random): Graph;
  draw(graph: Graph): Point[];
}

const KINDS: Readonly<Record<string, Kind>> = {
  random: { build: randomTree, draw: (graph) => treeLayout(graph) },
  star: {
    build: starGraph,
    draw: (graph) =>
      graph.n > ROUND_UP_TO ? [{ x: 0, y: 0 }, ...oval(graph.n - 1)] : radialLayout(graph, 0),
  },
  path: { build: pathGraph, draw: ({ n }) => snake(n) },
  balanced: { build: balancedTree, draw: (graph) => treeLayout(graph, 0) },
  caterpillar: {
    build: (n, random) => fromParents(n, (v) => (v < spineLength(n) ? v - 1 : random.below(spineLength(n)))),
    draw: drawCaterpillar,
  },
  binary: { build: (n) => fromParents(n, (v) => (v - 1) >> 1), draw: (graph) => treeLayout(graph, 0) },
  spider: {
    build: (n, random) => {
      const legs = 3 + random.below(6);
      return fromParents(n, (v) => Math.max(0, v - legs));
    },
    draw: (graph) => radialLayout(graph, 0),
  },
};

export const tree = defineFamily({
  name: 'tree',
  title: 'Tree',
  parameters: {
    kind: { kind: 'choice', label: 'Kind', choices: Object.keys(KINDS), default: 'random' },
    n: sizeParameter('Vertices', 1, 15),
    seed: GRAPH_SEED,
  },
  describe: ({ kind, n }) => `${kind[0].toUpperCase()}${kind.slice(1)} tree on ${vertexCount(n)}`,
  size: ({ n }) => ({ n, m: n - 1 }),
  build: ({ kind, n, seed }) => KINDS[kind].build(n, createRandom(seed)),
  draw: ({ kind }, graph) => KINDS[kind].draw(graph),
  known: ({ n }, graph) => {
    const leaves = verticesOf(graph).filter((v) => degree(graph, v) === 1).length;
    return n > 1 ? { value: leaves, formula: 'the number of leaves', source: DI_STEFANO } : null;
  },
});
