import { afterEach, describe, expect, test, vi } from 'vitest';
import { generateFamily } from '../graph/families/registry';
import { verticesOf } from '../graph/graph';
import { COMMAND_LINE_LIMITS } from '../graph/limits';
import { isValid } from '../visibility/check';
import { defineAlgorithm, PAUSE } from './algorithm';
import { retracing } from './job';
import { ALGORITHMS, findAlgorithm, loadAlgorithm } from './registry';
import { Run } from './run';

const family = (spec) => generateFamily(spec, COMMAND_LINE_LIMITS).graph;
const jobOf = (more) => ({ algorithm: 'random', variant: 'mutual', seed: 1, ...more });
const inventing = (run, more) =>
  defineAlgorithm({ ...findAlgorithm('random'), parameters: {}, run, ...more });

/** A clock that moves on by that much whenever it is read. */
function tickBy(ms) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += ms));
}
afterEach(() => vi.restoreAllMocks());

// A user's program has only what it has chosen itself.
const PAIRINGS = ALGORITHMS.filter(({ isUnaided }) => !isUnaided).flatMap(({ name, variants }) =>
  variants.map((variant) => [name, variant]),
);

describe.each(PAIRINGS)('%s, %s', (name, variant) => {
  test.each([
    ['a step limit', { stepLimit: 1 }, (run) => run.advance()],
    ['a time limit', { timeLimit: 1e-9 }, (run) => run.advance()],
    ['a stop before the first step', {}, (run) => run.stop()],
    ['a stop after it', {}, (run) => run.advance(0).stop()],
  ])('has a valid set after %s', async (_, limits, cut) => {
    const graph = family(name === 'ilp' ? 'grid:6,6' : 'grid:20,25');
    const job = jobOf({ algorithm: name, variant, ...limits });
    const { set, ending } = cut(new Run(graph, await loadAlgorithm(name), job)).result();
    expect([set.length > 0, isValid(graph, set, variant), ending === null]).toEqual([true, true, false]);
  });
});

test('the trivial set never replaces one that the algorithm found, and its steps give it again', () => {
  const graph = family('path:900');
  const single = inventing(function* () {
    for (;;) yield { set: [7] };
  });
  const hypergraph = findAlgorithm('hypergraph');
  const stopped = new Run(graph, hypergraph, jobOf()).advance(0).stop().result();
  expect(stopped.set).toHaveLength(2);
  expect(new Run(graph, hypergraph, retracing(stopped)).advance().result().set).toEqual(stopped.set);
  expect(new Run(graph, single, jobOf({ stepLimit: 1 })).advance().result().set).toEqual([7]);
});

test('a pause within a step is no step', () => {
  const pausing = inventing(function* () {
    yield* [PAUSE, PAUSE, { set: [3] }, { set: [1, 3] }];
  });
  const run = new Run(family('path:5'), pausing, jobOf({ stepLimit: 1 }));
  expect(run.advance().result()).toMatchObject({ set: [3], steps: 1 });
});

describe('a long salvage', () => {
  const slow = inventing(function* () {
    function* salvage() {
      for (let i = 0; i < 5000; i++) yield {};
      return [0, 2, 4];
    }
    for (;;) yield { salvage };
  });
  const start = (limits) => new Run(family('cycle:6'), slow, jobOf(limits));

  test('is dropped within a second of the time limit, or of a stop', () => {
    tickBy(1);
    const timed = start({ timeLimit: 1 }).advance().result();
    const stopped = start({ stepLimit: 1 }).advance(100).stop().result();
    expect([timed.ending, timed.set.length, timed.ms < 2000]).toEqual(['time-limit', 2, true]);
    expect([stopped.ending, stopped.set.length, stopped.ms < 1100]).toEqual(['stopped', 2, true]);
  });

  test('is seen through under a step limit, on a machine of any speed, and adds no steps', () => {
    tickBy(1000);
    expect(start({ stepLimit: 3 }).advance().result()).toMatchObject({ set: [0, 2, 4], steps: 3 });
  });
});

describe('on a large dense graph', () => {
  const graph = family('erdos-renyi:1500,0.2');

  test('the time limit also cuts the work before the first step', () => {
    tickBy(200);
    const result = new Run({ ...graph }, findAlgorithm('genetic'), jobOf({ timeLimit: 0.1 }))
      .advance()
      .result();
    expect(result).toMatchObject({ steps: 0, ending: 'time-limit', upper: { value: 1500 } });
    expect(result.set).toHaveLength(2);
  });

  test('a check that is cut short keeps the part of the set that has passed', () => {
    const bold = inventing(
      function* () {
        yield { set: verticesOf(graph).slice(0, 900) };
      },
      { proves: true },
    );
    tickBy(100);
    const { set } = new Run(graph, bold, jobOf({ timeLimit: 0.1 })).advance().result();
    expect([set.length > 2, set.length < 900, isValid(graph, set)]).toEqual([true, true, true]);
  });
});
