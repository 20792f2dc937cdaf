import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frontier } from '../../../bench/known-values';
import { generateFamily } from '../../graph/families/registry';
import { inducedSubgraph } from '../../graph/graph';
import { BROWSER_LIMITS } from '../../graph/limits';
import { drain } from '../../solvers/algorithm';
import { anyGraph } from '../../testing/graphs';
import { allShortestPaths } from '../../testing/naive';
import { shuffled } from '../../testing/proofs';
import { PathCover } from './path-cover';

function coverOf(graph) {
  const cover = drain(PathCover.of(graph));
  drain(cover.improve(3000 * graph.n, 0));
  return cover;
}
const worth = (paths) => paths.reduce((sum, path) => sum + Math.min(2, path.length), 0);

test('each path is the only shortest one between its ends, and together they cover the graph', () => {
  fc.assert(
    fc.property(anyGraph(16), (graph) => {
      const [cover, shortest] = [coverOf(graph), allShortestPaths(graph)];
      for (const path of cover.paths()) expect(shortest[path[0]][path.at(-1)]).toEqual([path]);
      expect(new Set(cover.paths().flat()).size).toBe(graph.n);
      expect(worth(cover.paths())).toBeLessThanOrEqual(cover.value);
    }),
    { numRuns: 200 },
  );
});

test.each(frontier('prove'))(
  'the cover of $name does not depend on the order of the vertices',
  ({ graph }) => {
    const [a, b] = [1, 2].map((seed) => {
      const mixed = shuffled(graph, seed);
      const cover = coverOf(mixed);
      const paths = cover.paths().map((path) => path.map((v) => cover.order.indexOf(v)));
      return { shape: inducedSubgraph(mixed, cover.order), paths };
    });
    expect(a).toEqual(b);
  },
);

test.each(['hex6x6', 'tri10x18'])('paths alone prove %s', (wanted) => {
  const { graph, value } = frontier('prove').find(({ name }) => name === wanted);
  expect(worth(coverOf(graph).paths())).toBe(value);
});

test.each([8, 11, 14])('a triangular lattice of %i rows is covered as well as by its rows', (rows) => {
  const { graph } = generateFamily(`triangular:${rows},${rows - 1}`, BROWSER_LIMITS);
  expect(worth(coverOf(shuffled(graph)).paths())).toBeLessThanOrEqual(2 * rows);
});
