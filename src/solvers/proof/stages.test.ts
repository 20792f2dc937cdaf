// Each stage of a proof on its own, with no local search to hide a set that it would miss.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphWhere } from '../../graph/constructions';
import { hasEdge, inducedSubgraph, verticesOf } from '../../graph/graph';
import { propertiesOf } from '../../graph/properties';
import { allShortestPaths } from '../../testing/naive';
import { anyVariant, anyVariedGraph, referenceBest } from '../../testing/proofs';
import { isValid } from '../../visibility/check';
import { drain } from '../algorithm';
import { coverBounds } from './bounds/cover-bound';
import { largestAvoiding } from './bounds/elimination';
import { firstUpperBound } from './bounds/first-bounds';
import { localBound } from './bounds/local-bound';
import { branchAndBound } from './branching/branch-and-bound';
import { leaveOut } from './branching/leave-out';
import { walk } from './branching/walk';
import { PartInterval } from './problem';

test('branch and bound finds the largest set from no start, and from one just short of it', () => {
  fc.assert(
    fc.property(anyVariedGraph(5, 16), anyVariant, (graph, variant) => {
      const best = referenceBest(graph, variant);
      for (const lower of [0, Math.max(0, best - 1)]) {
        const interval = Object.assign(new PartInterval(graph.n), { lower });
        for (const report of branchAndBound({ graph, variant, interval })) {
          if (report.set) expect(isValid(graph, report.set, variant)).toBe(true);
          interval.take(report);
        }
        expect(interval).toEqual({ lower: best, upper: best });
      }
    }),
    { numRuns: 400 },
  );
});

test('the plain walk finds the largest set', () => {
  fc.assert(
    fc.property(anyVariedGraph(4, 12), anyVariant, (graph, variant) => {
      let best = 0;
      for (const set of walk(graph, variant, verticesOf(graph), () => best + 1)) best = set?.length ?? best;
      expect(best).toBe(referenceBest(graph, variant));
    }),
    { numRuns: 200 },
  );
});

test('no bound is below the truth, and a cover is made of convex parts with true limits', () => {
  fc.assert(
    fc.property(anyVariedGraph(4, 14), anyVariant, (graph, variant) => {
      const best = referenceBest(graph, variant);
      const paths = allShortestPaths(graph);
      expect(firstUpperBound(graph, variant).value).toBeGreaterThanOrEqual(best);
      for (const { upper } of coverBounds({ graph, variant, interval: new PartInterval(graph.n) })) {
        if (!upper) continue;
        expect(upper.value).toBeGreaterThanOrEqual(best);
        expect(new Set(upper.parts.flatMap(({ vertices }) => vertices))).toEqual(new Set(verticesOf(graph)));
        for (const { vertices, value } of upper.parts) {
          const onPaths = vertices.flatMap((u) => vertices.flatMap((v) => paths[u][v].flat()));
          expect(new Set(onPaths)).toEqual(new Set(vertices));
          expect(value).toBeGreaterThanOrEqual(referenceBest(inducedSubgraph(graph, vertices), variant));
        }
      }
    }),
    { numRuns: 200 },
  );
});

test('the bound from small groups is never below the truth, with or without a hub', () => {
  const withHub = (graph) =>
    graphWhere(graph.n + 1, (u, v) =>
      Math.max(u, v) === graph.n ? Math.min(u, v) < 9 : hasEdge(graph, u, v),
    );
  const graphs = fc.oneof(anyVariedGraph(4, 15), anyVariedGraph(10, 15).map(withHub));
  fc.assert(
    fc.property(graphs, anyVariant, fc.nat(3), (graph, variant, shortfall) => {
      const best = referenceBest(graph, variant);
      const interval = Object.assign(new PartInterval(graph.n), { lower: Math.max(0, best - shortfall) });
      for (const { upper, set } of localBound({ graph, variant, interval })) {
        if (upper) expect(upper.value).toBeGreaterThanOrEqual(best);
        if (set) expect(isValid(graph, set, variant)).toBe(true);
      }
    }),
    { numRuns: 300 },
  );
});

test('elimination finds a largest set that holds no group whole', () => {
  const group = fc.uniqueArray(fc.nat(9), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(group, { maxLength: 25, size: 'max' }), (groups) => {
      const obeys = (set) => groups.every((members) => members.some((v) => !set.includes(v)));
      const subsets = Array.from({ length: 1024 }, (_, bits) =>
        [...Array(10).keys()].filter((v) => (bits >> v) & 1),
      );
      const set = drain(largestAvoiding(10, groups));
      expect(obeys(set)).toBe(true);
      expect(set).toHaveLength(Math.max(...subsets.filter(obeys).map(({ length }) => length)));
    }),
  );
});

test('branching on what to leave out is never below the truth, and is exact at diameter 2', () => {
  fc.assert(
    fc.property(anyVariedGraph(4, 15), anyVariant, (graph, variant) => {
      const best = referenceBest(graph, variant);
      const interval = new PartInterval(graph.n);
      for (const report of leaveOut({ graph, variant, interval })) interval.take(report);
      expect(interval.upper).toBeGreaterThanOrEqual(best);
      if (propertiesOf(graph).diameter > 2 || variant === 'dual' || variant === 'general-position') return;
      expect(interval).toEqual({ lower: best, upper: best });
    }),
    { numRuns: 300 },
  );
});
