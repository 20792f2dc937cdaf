import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generateFamily } from '../../../graph/families/registry';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { anyGraph } from '../../../testing/graphs';
import { naiveIsValid, naiveMu } from '../../../testing/naive';
import { Run } from '../../run';
import { annealing } from './annealing';

const solve = (graph, parameters, seed = 1, report?) =>
  new Run(
    graph,
    annealing,
    { algorithm: 'annealing', variant: 'mutual', seed, parameters },
    report && { frames: () => 0, report },
  )
    .advance()
    .result();
const grid = generateFamily('grid:8,8', BROWSER_LIMITS).graph;

it('reaches μ on small graphs and reports only valid sets', () => {
  fc.assert(
    fc.property(anyGraph(9), fc.nat(), (graph, seed) => {
      const check = (report) => expect(naiveIsValid(graph, report.set)).toBe(true);
      expect(solve(graph, { moves: 5000, hot: 0.8 }, seed, check).set).toHaveLength(naiveMu(graph));
    }),
  );
});

it('reaches the 16 of the 8×8 grid with its defaults', () => {
  const result = solve(grid, {});
  expect(result.set).toHaveLength(16);
  expect(result.ending).toBe('finished');
});

it('makes no more moves than it is given', () => {
  expect(solve(grid, { moves: 2 }).set.length).toBeLessThanOrEqual(2);
});

it('gives the same set for the same seed', () => {
  const setOf = (seed) => solve(grid, { moves: 5000 }, seed).set;
  expect(setOf(1)).toEqual(setOf(1));
  expect(setOf(1)).not.toEqual(setOf(2));
});
