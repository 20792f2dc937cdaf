import { expect, test } from 'vitest';
import { generateFamily } from '../../graph/families/registry';
import { BROWSER_LIMITS } from '../../graph/limits';
import { randomGraph } from '../../testing/graphs';
import { naivePairs } from '../../testing/naive';
import { ALGORITHMS, loadAlgorithm } from '../registry';
import { Run } from '../run';
import { record } from './recording';
import { Trace } from './trace';

const family = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;
const SHORT = {
  random: { trials: 300 },
  genetic: { generations: 12 },
  memetic: { generations: 4, population: 6 },
};

async function framesOf(graph, subject) {
  const recording = await record(graph, subject);
  const { result } = recording.advance(Infinity);
  const frames = Array.from(
    { length: recording.trace.outline().length },
    (_, place) => recording.trace.at(place).frame,
  );
  return { result, frames, pseudocode: recording.pseudocode };
}

test.each(ALGORITHMS.map(({ name }) => name))(
  'watching %s shows the run that solving makes',
  async (algorithm) => {
    for (const graph of [
      family('grid:4,5'),
      family('path:1'),
      randomGraph(0, 0, 0),
      randomGraph(9, 0.15, 3),
    ]) {
      const job = { algorithm, variant: 'mutual', seed: 3, stepLimit: 25, parameters: SHORT[algorithm] };
      const solved = new Run(graph, await loadAlgorithm(algorithm), job).advance().result();
      const { result, frames, pseudocode } = await framesOf(graph, job);
      expect([result.set, result.steps]).toEqual([solved.set, solved.steps]);
      expect(frames.at(-1).draw(0).marks.chosen).toEqual(solved.set);
      for (const slide of frames.flatMap((frame) => [frame.draw(0), ...(frame.phases?.() ?? [])])) {
        expect(pseudocode[slide.line]).toBeTypeOf('string');
        expect(slide.caption).not.toMatch(/undefined|NaN/);
      }
    }
  },
);

test('a generation shows its population by fitness, with true counts', async () => {
  const graph = family('grid:4,5');
  const { frames } = await framesOf(graph, {
    algorithm: 'genetic',
    variant: 'mutual',
    seed: 1,
    parameters: SHORT.genetic,
  });
  const { population } = frames[5].draw(0);
  expect(population.map((row) => row.fitness)).toEqual(
    population.map((row) => row.fitness).sort((a, b) => b - a),
  );
  population.forEach(({ fitness }, rank) => {
    const { chosen } = frames[5].draw(rank).marks;
    expect(fitness).toBe(chosen.length - 10 * naivePairs(graph, chosen).length);
  });
  const [a, b, child] = frames[5].phases()[1].strips.map((strip) => strip.genes);
  expect(child).toEqual(a.map((gene, v) => gene | b[v]));
});

test('the waves of the check find the invisible pairs', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const [graph, set] = [randomGraph(10, 0.15, seed, seed > 3), [0, 2, 3, 5, 8]];
    const { frames } = await framesOf(graph, set);
    const found = frames.filter((frame) => frame.improved).flatMap((frame) => frame.draw(0).marks.pairs);
    expect(found.filter(([u, v]) => u < v)).toEqual(naivePairs(graph, set));
  }
});

test('ten thousand generations on the 10 × 10 grid are kept whole', async () => {
  const recording = await record(family('grid:10,10'), {
    algorithm: 'genetic',
    variant: 'mutual',
    seed: 1,
    parameters: { generations: 10_000 },
  });
  recording.advance(Infinity);
  expect(recording.trace.outline().stride).toBe(1);
  expect(recording.trace.at(10_000).frame.stats.x).toBe(10_000);
});

test('a trace thins itself to its budget, sparing chapter starts, improvements and the end', () => {
  const trace = new Trace(200 * 1300);
  for (let x = 0; x <= 50_001; x++)
    trace.add({ chapter: x < 777 ? 'A' : 'B', bytes: 1000, improved: x === 4321 });
  const { length, chapters, improvements } = trace.outline();
  expect(length).toBeLessThanOrEqual(200);
  expect(length).toBeGreaterThan(90);
  expect([chapters[1].start, improvements[0], length - 1].map((place) => trace.at(place).step)).toEqual([
    777, 4321, 50_001,
  ]);
  expect(trace.at(trace.placeOf(4322)).step).toBe(4321);
});
