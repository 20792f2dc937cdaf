import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateFamily } from '../../graph/families/registry';
import { members, verticesOf } from '../../graph/graph';
import { COMMAND_LINE_LIMITS } from '../../graph/limits';
import { createRandom } from '../../graph/random';
import { anyGraph, anyGraphWithSet, randomGraph } from '../../testing/graphs';
import { allShortestPaths, naiveIsValid, naiveMu, naivePairs } from '../../testing/naive';
import { invisiblePairs, isValid, pairCount } from '../../visibility/check';
import { Sieve } from '../../visibility/sieve';
import { defineAlgorithm, drain } from '../algorithm';
import { retracing } from '../job';
import { ALGORITHMS, findAlgorithm, loadAlgorithm } from '../registry';
import { Run } from '../run';
import { Genome } from './evolution/genome';
import { PairCounter } from './evolution/pair-counter';
import { randomGenes } from './evolution/population';
import { repair } from './evolution/repair';
import { PathHypergraph } from './hypergraph/path-hypergraph';

const family = (spec) => generateFamily(spec, COMMAND_LINE_LIMITS).graph;
const jobOf = (algorithm, more = {}) => ({ algorithm, variant: 'mutual', seed: 1, ...more });
const start = (graph, job) => new Run(graph, findAlgorithm(job.algorithm), job);
const solve = (graph, job) => start(graph, job).advance().result();

describe.each(ALGORITHMS.map(({ name }) => name))('%s', (name) => {
  test('gives a valid set and a sound bound on any small graph', async () => {
    await loadAlgorithm(name);
    const property = fc.property(anyGraph(9), fc.nat(), (graph, seed) => {
      const { set, upper, optimal } = solve(graph, jobOf(name, { seed, stepLimit: 6 }));
      const mu = naiveMu(graph);
      expect(naiveIsValid(graph, set)).toBe(true);
      expect(upper.value).toBeGreaterThanOrEqual(mu);
      if (optimal) expect(set).toHaveLength(mu);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test('follows from its seed and steps, however it is sliced', async () => {
    await loadAlgorithm(name);
    const job = jobOf(name, { seed: 5, stepLimit: 4 });
    const sliced = start(family('petersen:9,2'), job);
    while (!sliced.ended) sliced.advance(0);
    expect(sliced.result().set).toEqual(solve(family('petersen:9,2'), job).set);
  });
});

test('the random stream never changes, since saved seeds depend on it', () => {
  const random = createRandom(1);
  expect([random.bits(), random.bits(), random.below(1000)]).toMatchInlineSnapshot(`
    [
      3024854808,
      2035391206,
      684,
    ]
  `);
});

test('an algorithm refuses a variant that it does not support', () => {
  expect(() => solve(family('cycle:5'), jobOf('genetic', { variant: 'dual' }))).toThrow(
    /Genetic does not support the dual/,
  );
});

test('the driver keeps no set that fails the check', () => {
  const sets = [
    [0, 1],
    [0, 1, 2],
    [0, 0, 2],
    [0, 2, 9],
  ];
  const liar = defineAlgorithm({
    ...findAlgorithm('random'),
    parameters: {},
    run: () => sets.map((set) => ({ set })).values(),
  });
  expect(new Run(family('path:4'), liar, jobOf('liar')).advance().result().set).toEqual([0, 1]);
});

describe('genetic', () => {
  test('counts invisible pairs in batches as the definition does', () => {
    const property = fc.property(anyGraph(16, 1), fc.nat(), (graph, seed) => {
      const random = createRandom(seed);
      const counter = new PairCounter(graph);
      // The first count goes by waves, and later ones by the table or from memory.
      for (const length of [35, 70, 3]) {
        const sets = Array.from({ length }, () => randomGenes(random, graph.n, random.fraction()));
        expect(drain(counter.count(sets.map(Genome.of)))).toEqual(
          sets.map((genes) => naivePairs(graph, members(genes)).length),
        );
      }
    });
    fc.assert(property, { numRuns: 30 });
  });

  test('repairs by dropping the vertex in most invisible pairs', () => {
    const property = fc.property(anyGraphWithSet(14), ({ graph, set }) => {
      let left = set;
      for (const { vertex, pairs } of drain(repair(graph, set))) {
        const ends = naivePairs(graph, left).flat();
        const counts = left.map((v) => ends.filter((end) => end === v).length);
        expect([counts[left.indexOf(vertex)], Math.max(...counts, 1)]).toEqual([pairs, pairs]);
        left = left.filter((v) => v !== vertex);
      }
      expect(naiveIsValid(graph, left)).toBe(true);
    });
    fc.assert(property, { numRuns: 200 });
  });

  test('reports an oversized individual as invalid, beside a valid result', () => {
    const graph = family('grid:7,7');
    const { set, unrepaired } = solve(graph, jobOf('genetic'));
    expect(unrepaired.set.length).toBeGreaterThan(14);
    expect(unrepaired.invisiblePairs).toBe(naivePairs(graph, unrepaired.set).length);
    expect(naiveIsValid(graph, set) && set.length > 4).toBe(true);
  });

  test('has a repaired set to show when stopped, which its step count gives again', () => {
    const graph = family('grid:10,10');
    const run = start(graph, jobOf('genetic'));
    for (let i = 0; i < 5; i++) run.advance(0);
    const stopped = run.stop().result();
    expect(stopped.set.length).toBeGreaterThan(4);
    expect(solve(graph, retracing(stopped)).set).toEqual(stopped.set);
  });
});

describe('hypergraph', () => {
  test('keeps the degrees of the written-out hypergraph through every deletion', () => {
    const property = fc.property(anyGraph(14), fc.nat(), (graph, seed) => {
      const vertices = verticesOf(graph);
      const hypergraph = new PathHypergraph(graph);
      vertices.forEach((root) => hypergraph.addTree(root));
      const shortest = allShortestPaths(graph);
      let triples = vertices.flatMap((u) =>
        vertices.slice(u + 1).flatMap((v) => {
          const path = hypergraph.path(u, v);
          expect(shortest[v][u].length > 0 ? shortest[v][u] : [[]]).toContainEqual(path);
          return path.slice(1, -1).map((x) => [u, x, v]);
        }),
      );
      for (const y of createRandom(seed).shuffle([...vertices])) {
        expect([...hypergraph.degree]).toEqual(
          vertices.map((v) => triples.filter((triple) => triple.includes(v)).length),
        );
        hypergraph.delete(y);
        triples = triples.filter((triple) => !triple.includes(y));
      }
    });
    fc.assert(property, { numRuns: 60 });
  });

  test('is exact up to six vertices, and finds the leaves of a tree', () => {
    fc.assert(
      fc.property(anyGraph(6), (graph) => solve(graph, jobOf('hypergraph')).set.length === naiveMu(graph)),
    );
    const { graph, known } = generateFamily('tree:random,80', COMMAND_LINE_LIMITS);
    expect(solve(graph, jobOf('hypergraph')).set).toHaveLength(known.value);
  });
});

test('the sieve of random agrees with the plain check, over several words and components', () => {
  const property = fc.property(fc.integer({ min: 1, max: 100 }), fc.nat(), (n, seed) => {
    const random = createRandom(seed);
    const graph = randomGraph(n, random.fraction() ** 2, seed);
    const sieve = new Sieve(graph);
    const deck = Int32Array.from(verticesOf(graph));
    for (let k = 1; k <= n; k += 1 + (k >> 2)) {
      random.deal(deck, k);
      expect(sieve.passes(deck, k)).toBe(isValid(graph, [...deck.subarray(0, k)]));
    }
  });
  fc.assert(property, { numRuns: 150 });
});

test('random finds μ of graphs small enough to sample in full', () => {
  for (let seed = 0; seed < 10; seed++) {
    const graph = randomGraph(8, 0.2, seed, true);
    expect(solve(graph, jobOf('random')).set).toHaveLength(naiveMu(graph));
  }
});

test('the batch count agrees with the plain check on a graph too large for its lists', () => {
  const graph = family('grid:30,45');
  const sets = [0.02, 0.2, 0.5].map((density) => randomGenes(createRandom(1), graph.n, density));
  expect(drain(new PairCounter(graph).count(sets.map(Genome.of)))).toEqual(
    sets.map((genes) => pairCount(invisiblePairs(graph, members(genes)))),
  );
});
