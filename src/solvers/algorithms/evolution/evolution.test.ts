import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distanceMatrix } from '../../../graph/distances';
import { generateFamily } from '../../../graph/families/registry';
import { hasEdge, verticesOf } from '../../../graph/graph';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { partsOf } from '../../../graph/parameters';
import { createRandom } from '../../../graph/random';
import { anyGraph } from '../../../testing/graphs';
import { naiveIsValid, naivePairs } from '../../../testing/naive';
import { drain } from '../../algorithm';
import { retracing } from '../../job';
import { record } from '../../playback/recording';
import { loadInterpreter } from '../../programs/interpreter';
import { Run } from '../../run';
import { genetic, memetic } from './algorithms';
import { Filler } from './filler';
import { Genome } from './genome';
import { CROSSOVERS } from './parts/crossover';
import { MENDINGS } from './parts/mending';
import { MUTATIONS } from './parts/mutation';
import { SELECTIONS } from './parts/selection';
import { SURVIVALS } from './parts/survival';
import { Individual, randomGenes } from './population';

await loadInterpreter();

/** programs.test.ts has the parts that are programs. */
const ours = (parts) => Object.keys(parts).filter((name) => name !== 'own');
const family = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;
const jobOf = (parameters, seed = 1, algorithm = genetic) => ({
  algorithm: algorithm.name,
  variant: 'mutual',
  seed,
  parameters,
});
const solve = (graph, parameters, seed, algorithm = genetic) =>
  new Run(graph, algorithm, jobOf(parameters, seed, algorithm)).advance().result();
const anyParts = fc.record(
  Object.fromEntries(
    partsOf(genetic.parameters).map(([key, { choices }]) => [key, fc.constantFrom(...choices)]),
  ),
);

/** Checks something of two random sets in any small graph. */
function forAnySets(check) {
  const property = fc.property(anyGraph(12, 1), fc.nat(), (graph, seed) => {
    const random = createRandom(seed);
    const [a, b] = [0, 1].map(() => Genome.of(randomGenes(random, graph.n, random.fraction())));
    check(a, b, { graph, random, filler: new Filler(graph, random), flips: 2 });
  });
  fc.assert(property);
}

describe('each part does what its line says', () => {
  test.each(ours(CROSSOVERS))('%s crossover', (name) =>
    forAnySets((a, b, tools) => {
      const { graph } = tools;
      const { crossed, side } = CROSSOVERS[name].cross(a, b, tools);
      for (const v of verticesOf(graph)) {
        const [x, y] = [a.gene(v), b.gene(v)];
        const allowed = { or: [x | y], and: [x & y], uniform: [x, y] }[name] ?? [side.includes(v) ? y : x];
        expect(allowed).toContain(crossed.gene(v));
      }
      if (name === 'one-point') expect(side).toEqual(verticesOf(graph).slice(side[0]));
      if (name !== 'region') return;
      const away = (v) => distanceMatrix(graph)[side[0] * graph.n + v];
      const radius = Math.max(...side.map(away));
      expect(side).toHaveLength(verticesOf(graph).filter((v) => away(v) <= radius).length);
    }),
  );

  test.each(ours(MUTATIONS))('%s mutation', (name) =>
    forAnySets((before, _, tools) => {
      const after = MUTATIONS[name].mutate(before, tools);
      const changed = before.differences(after);
      expect(changed.length).toBeLessThanOrEqual(name === 'guided' ? 1 : 2);
      if (MUTATIONS[name].neverShrinks) expect(after.size).toBe(before.size);
      if (name === 'slide' && changed.length > 0) expect(hasEdge(tools.graph, ...changed)).toBe(true);
      if (name === 'guided' && after.size < before.size)
        expect(naivePairs(tools.graph, before.members).flat()).toContain(changed[0]);
    }),
  );

  test('repair only drops, and filling only adds, until nothing fits', () =>
    forAnySets((before, _, tools) => {
      const { graph } = tools;
      const [repair, fill] = MENDINGS.fill.stages;
      const repaired = drain(repair.apply(before, tools));
      const { members } = drain(fill.apply(repaired, tools));
      expect(before.members).toEqual(expect.arrayContaining(repaired.members));
      expect(members).toEqual(expect.arrayContaining(repaired.members));
      expect([repaired.members, members].map((set) => naiveIsValid(graph, set))).toEqual([true, true]);
      expect(verticesOf(graph).filter((v) => naiveIsValid(graph, [...members, v]))).toEqual(members);
    }));

  test('a tournament picks the best of ten as often as the least of three draws is the first', () => {
    const [random, population] = [createRandom(1), [...Array(10).keys()]];
    const picks = Array.from({ length: 10_000 }, () => SELECTIONS.tournament.pick(population, random)).flat();
    expect(picks.filter((rank) => rank === 0).length / picks.length).toBeCloseTo(1 - 0.9 ** 3, 1.7);
  });

  test.each([
    ['best', [0, 1, 3]],
    ['varied', [3, 4, 2]],
    ['young', [0, 3, 4]],
  ])('with survival %s, those that live are %j', (name, ids) => {
    const sets = [[0, 1, 2], [0, 1, 2], [4, 5], [0, 1, 2], [6, 7], [7]];
    const all = sets.map((set, id) => new Individual(id, Number(id > 2), Genome.holding(8, set)));
    expect(SURVIVALS[name].survivors(all.slice(0, 3), all.slice(3), 3).map(({ id }) => id)).toEqual(ids);
  });
});

test('Memetic is Genetic with its parts', () => {
  const parts = Object.fromEntries(partsOf(memetic.parameters).map(([key, one]) => [key, one.default]));
  const [graph, short] = [family('grid:6,7'), { generations: 8 }];
  const [a, b] = [solve(graph, { ...parts, ...short }, 5), solve(graph, short, 5, memetic)];
  expect([a.set, a.steps]).toEqual([b.set, b.steps]);
});

test('with any parts, the result is valid, the same when watched, and credited to what made it', async () => {
  const property = fc.asyncProperty(anyGraph(14, 1), anyParts, fc.nat(99), async (graph, parts, seed) => {
    const parameters = { ...parts, generations: 5, population: 6 };
    const { set, steps, provenance } = solve(graph, parameters, seed);
    expect(naiveIsValid(graph, set)).toBe(true);
    expect(provenance.withoutGenerations).toBe(
      solve(graph, { ...parameters, generations: 0 }, seed).set.length,
    );

    const recording = await record(graph, jobOf(parameters, seed));
    const watched = recording.advance(Infinity).result;
    expect([watched.set, watched.steps]).toEqual([set, steps]);
    const [first, last] = [0, 5].map((place) => recording.frames.at(place).frame.stats.valid);
    const origin = first === set.length ? 'start' : last === set.length ? 'bred' : 'repair';
    expect(provenance).toMatchObject({ origin, largestValid: last });
  });
  await fc.assert(property);
});

test('with any parts, a stopped run is retraced by its steps', () => {
  const graph = family('grid:6,6');
  const property = fc.property(anyParts, fc.integer({ min: 1, max: 12 }), (parts, slices) => {
    const run = new Run(graph, genetic, jobOf(parts));
    for (let i = 0; i < slices; i++) run.advance(0);
    const stopped = run.stop().result();
    if (stopped.steps > 0)
      expect(new Run(graph, genetic, retracing(stopped)).advance().result().set).toEqual(stopped.set);
  });
  fc.assert(property, { numRuns: 30 });
});

test('on the 10 × 10 grid the paper’s parts breed nothing valid, and uniform crossover does', () => {
  const graph = family('grid:10,10');
  for (let seed = 1; seed <= 6; seed++) {
    expect(solve(graph, {}, seed).provenance).toMatchObject({ origin: 'repair', largestValid: 0 });
    expect(solve(graph, { cross: 'uniform' }, seed).provenance.origin).toBe('bred');
  }
});

test('Memetic shows its mending in every generation', async () => {
  const graph = family('grid:6,6');
  const recording = await record(graph, jobOf({ generations: 12 }, 1, memetic));
  recording.advance(Infinity);
  for (let place = 1; place <= 12; place++) {
    const { marks, caption, inset } = recording.frames.at(place).frame.draw();
    const [mutant, mended] = inset.bench.stages.slice(1).map(({ set }) => set.chosen);
    expect(caption).toContain(
      `Repair dropped ${marks.leaving.length}, and filling added ${marks.entering.length}.`,
    );
    expect(new Set(mended)).toEqual(
      new Set([...mutant.filter((v) => !marks.leaving.includes(v)), ...marks.entering]),
    );
  }
});
