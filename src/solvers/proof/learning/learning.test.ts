import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphWhere, pathGraph, product } from '../../../graph/constructions';
import { createRandom } from '../../../graph/random';
import { anyVariant, anyVariedGraph, referenceBest, shuffled } from '../../../testing/proofs';
import { isValid } from '../../../visibility/check';
import { drain } from '../../algorithm';
import { branchAndBound } from '../branching/branch-and-bound';
import { PartInterval } from '../problem';
import { Learner } from './learner';
import { learnClauses } from './learning';
import { no, yes } from './literal';
import { Sight } from './sight';

function close(prove, graph, variant, more = {}, lower = 0) {
  const interval = Object.assign(new PartInterval(graph.n), { lower });
  for (const report of prove({ graph, variant, interval, ...more })) {
    if (report.set) expect(isValid(graph, report.set, variant)).toBe(true);
    interval.take(report);
    expect(interval.lower).toBeLessThanOrEqual(interval.upper);
  }
  return { ...interval };
}

test('the learner agrees with a truth table, under one assumption after another', () => {
  const clause = fc.uniqueArray(fc.nat(19), { minLength: 1, maxLength: 4, selector: (l) => l >> 1 });
  fc.assert(
    fc.property(fc.array(clause, { maxLength: 50, size: 'max' }), (clauses) => {
      const holds = (bits, literal) => ((bits >> (literal >> 1)) & 1) !== (literal & 1);
      const models = [...Array(1024).keys()].filter((bits) =>
        clauses.every((c) => c.some((l) => holds(bits, l))),
      );
      const learner = new Learner(10);
      for (const c of clauses) learner.add(c);
      for (let literal = 0; literal < 20; literal++) {
        const outcome = learner.search(Infinity, literal);
        expect(outcome).toBe(models.some((bits) => holds(bits, literal)) ? 'satisfied' : 'refuted');
        if (outcome === 'satisfied')
          expect(clauses.every((c) => c.some((l) => learner.trail.truth[l] > 0))).toBe(true);
      }
    }),
  );
});

test('the learner pauses, forgets clauses, and still refutes nine pigeons in eight holes', () => {
  const learner = new Learner(72);
  for (let p = 0; p < 9; p++) {
    learner.add(Array.from({ length: 8 }, (_, h) => yes(8 * p + h)));
    for (let q = 0; q < p; q++) for (let h = 0; h < 8; h++) learner.add([no(8 * p + h), no(8 * q + h)]);
  }
  let pauses = 0;
  while (learner.search(100_000) === 'paused') pauses++;
  expect(pauses).toBeGreaterThan(10);
  expect(learner.search(0)).toBe('refuted');
  expect(learner.trail.clauses.learnt).toBeLessThan(learner.trail.time);
});

test('the theory alone accepts exactly the valid sets', () => {
  const variants = fc.constantFrom('mutual', 'outer', 'dual', 'general-position');
  fc.assert(
    fc.property(anyVariedGraph(4, 70), variants, fc.nat(), (graph, variant, seed) => {
      const random = createRandom(seed);
      const set = random.shuffle([...Array(graph.n).keys()]).slice(0, random.below(7));
      const sight = new Sight(graph, variant);
      drain(sight.prepare());
      const learner = new Learner(graph.n + 1, sight);
      for (let v = 0; v < graph.n; v++) learner.add([no(graph.n), set.includes(v) ? yes(v) : no(v)]);
      expect(learner.search(Infinity, yes(graph.n)) === 'satisfied').toBe(isValid(graph, set, variant));
    }),
    { numRuns: 400 },
  );
});

test('clause learning finds the largest set, with and without shortcuts, from no start and from near it', () => {
  fc.assert(
    fc.property(anyVariedGraph(2, 15), anyVariant, fc.boolean(), (graph, variant, plain) => {
      const best = referenceBest(graph, variant);
      for (const lower of [0, Math.max(0, best - 1)])
        expect(close(learnClauses, graph, variant, { plain }, lower)).toEqual({ lower: best, upper: best });
    }),
    { numRuns: 400 },
  );
});

test('clause learning and branch and bound agree on graphs too large for brute force', () => {
  fc.assert(
    fc.property(anyVariedGraph(20, 36), anyVariant, (graph, variant) => {
      fc.pre(graph.m < 3 * graph.n);
      expect(close(learnClauses, graph, variant)).toEqual(close(branchAndBound, graph, variant));
    }),
    { numRuns: 100 },
  );
});

test('an outer set is found without written rules too', () => {
  const grid = shuffled(product(pathGraph(3), pathGraph(300), 'cartesian'));
  // Length adds nothing to the outer number of a narrow grid.
  expect(close(learnClauses, grid, 'outer').lower).toBe(
    close(branchAndBound, product(pathGraph(3), pathGraph(12), 'cartesian'), 'outer').lower,
  );
});

test('a graph that is too large is refused at once, naming another algorithm', () => {
  const dense = graphWhere(600, (u, v) => (u + v) % 3 > 0);
  expect(() => close(learnClauses, dense, 'mutual')).toThrow(/Use auto/);
});
