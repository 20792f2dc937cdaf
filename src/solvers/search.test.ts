import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyGraph } from '../testing/graphs';
import { naiveIsValid, naiveMu } from '../testing/naive';
import { Run } from './run';
import { search } from './search';

const solve = (graph, job, watcher?) =>
  new Run(graph, search, { algorithm: 'search', variant: 'mutual', seed: 1, ...job }, watcher)
    .advance()
    .result();

it('reaches μ on small graphs and reports only valid sets', () => {
  fc.assert(
    fc.property(anyGraph(10), fc.nat(), (graph, seed) => {
      const mu = naiveMu(graph);
      const { set } = solve(graph, { seed, target: mu, stepLimit: 50 }, (report) => {
        if (report.set) expect(naiveIsValid(graph, report.set)).toBe(true);
      });
      expect(set).toHaveLength(mu);
    }),
    { numRuns: 300 },
  );
});
