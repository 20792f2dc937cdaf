import { expect, test } from 'vitest';
import { generateFamily } from '../../graph/families/registry';
import { COMMAND_LINE_LIMITS } from '../../graph/limits';
import { findAlgorithm } from '../registry';
import { Run } from '../run';

// What release 1.0.0 gave for seed 7: its steps, its size, and the sum of the squares of its vertices.
test.each([
  ['random', 'grid:10,10', undefined, 30, 12, 37051],
  ['random', 'erdos-renyi:60,0.4', undefined, 77, 39, 38603],
  ['hypergraph', 'torus:12,12', undefined, 1, 17, 153914],
  ['genetic', 'grid:10,10', undefined, 114, 11, 43741],
  ['genetic', 'mycielskian:cycle,40', undefined, 107, 41, 92074],
  ['genetic', 'petersen:45,2', 17, 17, 7, 12087],
  ['genetic', 'erdos-renyi:300,0.2', 30, 30, 129, 4009973],
  ['memetic', 'grid:10,10', 300, 300, 20, 66770],
  ['memetic', 'petersen:20,3', undefined, 279, 12, 2399],
])('%s on %s, limited to %s steps, runs as it was released', (algorithm, spec, stepLimit, ...released) => {
  const { graph } = generateFamily(spec, COMMAND_LINE_LIMITS);
  const job = { algorithm, variant: 'mutual', seed: 7, stepLimit };
  const { steps, set } = new Run(graph, findAlgorithm(algorithm), job).advance().result();
  expect([steps, set.length, set.reduce((sum, v) => sum + v * v, 0)]).toEqual(released);
});
