// A second opinion: CaDiCaL, given only the definition, must confirm both ends of every answer.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { frontier } from '../../../../bench/known-values';
import { excuse, findProgram } from '../../../../scripts/programs';
import { anyGraph, randomGraph } from '../../../testing/graphs';
import { naiveIsValid, naiveSets } from '../../../testing/naive';
import { anyVariant, anyVariedGraph } from '../../../testing/proofs';
import { isValid } from '../../../visibility/check';
import { auto } from '../../algorithms/auto/auto';
import { sat } from '../../algorithms/sat';
import { Run } from '../../run';
import { writeCnf } from './dimacs';

beforeEach(({ skip }) => {
  if (!findProgram('cadical')) skip(excuse('CaDiCaL', 'cadical'));
});

/** A valid set of that size or more, or null. */
function askCadical(graph, variant, size) {
  const labels = Array.from({ length: graph.n }, (_, v) => `line\n${v} 0`);
  const input = writeCnf(graph, labels, variant, size);
  const { status, stdout } = spawnSync('cadical', ['-q', '--strict'], { input, encoding: 'utf8' });
  expect([10, 20]).toContain(status);
  if (status === 20) return null;
  const values = stdout.match(/-?\d+/g).map(Number);
  return values.filter((value) => value > 0 && value <= graph.n).map((value) => value - 1);
}

test('the formula is satisfiable exactly when brute force finds a set that large', () => {
  fc.assert(
    fc.property(anyGraph(8), anyVariant, fc.nat(9), (graph, variant, size) => {
      const set = askCadical(graph, variant, size);
      expect(set !== null).toBe(naiveSets(graph, variant).some(({ length }) => length >= size));
      if (set) expect(set.length >= size && naiveIsValid(graph, set, variant)).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test.each([auto, sat])('CaDiCaL confirms what $name proves on random graphs', (algorithm) => {
  const sparse = fc
    .tuple(fc.integer({ min: 20, max: 45 }), fc.nat())
    .map(([n, seed]) => randomGraph(n, 0.5 / n, seed, true));
  fc.assert(
    fc.property(fc.oneof(anyVariedGraph(12, 24), sparse), anyVariant, (graph, variant) => {
      const job = { algorithm: algorithm.name, variant, seed: 1, stepLimit: 20_000 };
      const { set, optimal } = new Run(graph, algorithm, job).advance().result();
      expect(optimal).toBe(true);
      expect(isValid(graph, askCadical(graph, variant, set.length), variant)).toBe(true);
      expect(askCadical(graph, variant, set.length + 1)).toBeNull();
    }),
    { numRuns: 80 },
  );
});

test('CaDiCaL finishes on a shuffled grid with obstacles', () => {
  const { graph, variant, value } = frontier('prove').find(({ name }) => name === 'holes12');
  expect(askCadical(graph, variant, value + 1)).toBeNull();
});
