// Graphs and a plain reference search, for testing proofs on graphs too large to try every subset of.
import fc from 'fast-check';
import { complement, cycleGraph, graphWhere, lineGraph, mycielskian, product } from '../graph/constructions';
import { createGraph, edgesOf, inducedSubgraph, verticesOf } from '../graph/graph';
import { createRandom } from '../graph/random';
import { components } from '../graph/structure';
import { isValid } from '../visibility/check';
import { VARIANT_NAMES } from '../visibility/variants';
import { randomGraph } from './graphs';

export const anyVariant = fc.constantFrom(...VARIANT_NAMES);

export const shuffled = (graph, seed = 1) =>
  inducedSubgraph(graph, createRandom(seed).shuffle(verticesOf(graph)));

export const sideBySide = (a, b) =>
  createGraph(a.n + b.n, [...edgesOf(a), ...edgesOf(b).map(([u, v]) => [u + a.n, v + a.n])]);

/** Each takes a random source and a rough number of vertices. */
const MAKERS = [
  (random, n) => randomGraph(n, [0, 0.04, 0.1, 0.2, 0.4, 0.7][random.below(6)], random.bits(), true),
  function circulant(random, n) {
    const jumps = Array.from({ length: 1 + random.below(3) }, () => 1 + random.below(n >> 1));
    return graphWhere(n, (u, v) => jumps.some((jump) => (u + jump) % n === v || (v + jump) % n === u));
  },
  function multiplied(random, n) {
    const a = 2 + random.below(3);
    return product(
      factor(random, a),
      factor(random, Math.ceil(n / a)),
      random.below(4) ? 'cartesian' : 'strong',
    );
  },
  function nearProduct(random, n) {
    const graph = product(factor(random, 3), factor(random, Math.ceil(n / 3)), 'cartesian');
    const edges = random.shuffle(edgesOf(graph)).slice(random.below(2));
    return createGraph(graph.n, [...edges, [random.below(graph.n), random.below(graph.n)]]);
  },
  /** A small pattern repeated round a ring, as in the generalised Petersen graphs. */
  function ring(random, n) {
    const width = 2 + random.below(3);
    const length = Math.ceil(n / width);
    const pattern = Array.from({ length: width + 1 + random.below(3) }, () => [
      random.below(width),
      random.below(width * length),
    ]);
    const size = width * length;
    const turned = (i) => pattern.map((edge) => edge.map((v) => (v + i * width) % size));
    return createGraph(size, Array.from({ length }, (_, i) => turned(i)).flat());
  },
  function withTwins(random, n) {
    const base = factor(random, Math.ceil(n / 2));
    const copied = Array.from({ length: n }, (_, v) => (v < base.n ? v : random.below(base.n)));
    const joined = new Set(edgesOf(base).map(String));
    for (let v = 0; v < base.n; v++) if (random.below(2)) joined.add(`${v},${v}`);
    return graphWhere(n, (u, v) => joined.has(String([copied[u], copied[v]].sort((a, b) => a - b))));
  },
  (random, n) => mycielskian(factor(random, n >> 1)),
  (random, n) => lineGraph(factor(random, Math.ceil(n / 2))),
  (random, n) => complement(factor(random, n)),
];

function factor(random, n) {
  const kind = random.below(4);
  if (kind === 0 && n > 2) return cycleGraph(n);
  if (kind === 1) return graphWhere(n, (u, v) => Math.abs(u - v) === 1);
  return randomGraph(n, random.fraction() * Math.min(1, 3 / n), random.bits(), true);
}

/** A connected graph, often rich in symmetries or convex parts, with its vertices shuffled. */
export function variedGraph(minN, maxN, seed) {
  const random = createRandom(seed);
  for (;;) {
    const graph = MAKERS[random.below(MAKERS.length)](random, minN + random.below(maxN - minN + 1));
    if (graph.n >= minN && graph.n <= maxN && components(graph).length === 1) return shuffled(graph, seed);
  }
}

export const anyVariedGraph = (minN, maxN) => fc.nat().map((seed) => variedGraph(minN, maxN, seed));

/** The largest size, by growing sets under the plain check. Every dual set is a mutual-visibility set. */
export function referenceBest(graph, variant) {
  const closed = variant === 'dual' ? 'mutual' : variant;
  let best = 0;
  const grow = (set, rest) => {
    if (set.length > best && isValid(graph, set, variant)) best = set.length;
    const fitting = rest.filter((v) => isValid(graph, [...set, v], closed));
    for (let i = 0; i < fitting.length && set.length + fitting.length - i > best; i++) {
      grow([...set, fitting[i]], fitting.slice(i + 1));
    }
  };
  grow([], verticesOf(graph));
  return best;
}
