import { expect, test } from 'vitest';
import { BROWSER_LIMITS } from '../graph/limits';
import { randomGraph } from '../testing/graphs';
import { naiveMu } from '../testing/naive';
import { tableToLatex } from './latex';
import { examine } from './measure';
import { DEFAULT_PLAN, jobsOf } from './plan';
import { quotedIn } from './published';
import { rowsOf } from './rows';
import { correlation, groupBy, median } from './statistics';
import { groupOf } from './subject';
import { suiteSubjects, sweepSubjects } from './suites';
import { ratioTable } from './tables';

test('the paper suite has the paper’s 646 graphs by class, and ten tori', () => {
  const subjects = suiteSubjects('paper');
  const counts = [...groupBy(subjects, ({ group }) => group)].map(([group, own]) => [group, own.length]);
  expect(Object.fromEntries(counts)).toEqual({
    Complete: 30,
    Grids: 35,
    Mycielskian: 180,
    Trees: 179,
    Petersen: 102,
    'Erdős–Rényi': 120,
    Tori: 10,
  });
  expect(new Set(subjects.map(({ name }) => name)).size).toBe(656);
});

test('copies of a graph get different seeds, and timed algorithms a step budget', () => {
  const plan = { ...DEFAULT_PLAN, algorithms: ['random', 'search'], runs: 2, seed: 10 };
  const jobs = jobsOf(plan, { copy: 1 }).map(({ seed, stepLimit }) => [seed, stepLimit]);
  expect(jobs).toEqual([
    [12, undefined],
    [13, undefined],
    [12, 300],
    [13, 300],
  ]);
});

test('a sweep steps through its range without rounding errors', () => {
  const specs = (sweep) => sweepSubjects(sweep).map(({ spec }) => spec);
  expect(specs({ spec: 'erdos-renyi:9,1', keys: ['p'], from: 0.1, to: 0.3, step: 0.1 })).toEqual(
    [0.1, 0.2, 0.3].map((p) => `erdos-renyi:9,${p},1`),
  );
  expect(specs({ spec: 'grid:1,1', keys: ['rows', 'columns'], from: 4, to: 7, step: 2 })).toEqual([
    'grid:4,4',
    'grid:6,6',
  ]);
  expect(() => specs({ spec: 'path:1', keys: ['n'], from: 4, to: 7, step: 0 })).toThrow(/positive step/);
});

test.each([
  ['n100/mycielskian/015_mycielskian_star_universal_vertex_100_0.gml', 'Mycielskian'],
  ['tree_021_path_00.gml', 'Trees'],
  ['er_100_005_3.gml', 'Erdős–Rényi'],
  ['grids/friends.csv', 'Other'],
  ['street.txt', 'Other'],
  ['victoria.txt', 'Other'],
])('%s belongs with %s', (name, group) => expect(groupOf(name)).toBe(group));

test('a small graph from a file is measured against its true μ', () => {
  const graph = randomGraph(10, 0.2, 4, true);
  expect(examine({ graph }, BROWSER_LIMITS).facts).toMatchObject({ reference: naiveMu(graph), proved: true });
});

test('Table 2 counts valid sets, and shows the unrepaired ratio and the paper’s apart', () => {
  const subject = { name: 'a', group: 'Grids', spec: 'grid:10,10' };
  const run = (size, unrepairedSize, invisiblePairs) => ({
    job: { algorithm: 'genetic', seed: 1 },
    set: Array(size).fill(0),
    ms: 1,
    unrepaired: { size: unrepairedSize, invisiblePairs },
  });
  const { facts } = examine(subject, BROWSER_LIMITS);
  const table = ratioTable(rowsOf(subject, { facts, measurements: [run(10, 40, 7), run(16, 16, 0)] }), [
    'genetic',
  ]);
  expect(table.body).toEqual([['Grids', 'n100', '1', 'μ', '0.650', '1.400', '3.897', '50%']]);
  expect(tableToLatex(table)).toContain('3.897 & 50\\% \\\\');
  const unproved = rowsOf(subject, {
    facts: { ...facts, reference: 12, proved: false },
    measurements: [run(16, 16, 0)],
  });
  const own = ratioTable(unproved, []);
  expect(own.body).toEqual([['Grids', 'n100', '1', 'best found', '1.000', '1.000', '0%']]);
  expect(own.notes.join()).not.toContain('“Paper”');
});

test('the paper is quoted only beside its own graphs and settings', () => {
  const all = DEFAULT_PLAN.algorithms;
  const sweep = sweepSubjects({ spec: 'grid:9,9', keys: ['rows', 'columns'], from: 9, to: 10, step: 1 });
  const { graph } = examine(sweep[0], BROWSER_LIMITS);
  const files = (length) =>
    Array.from({ length }, (_, i) => ({ name: `grid${i}.gml`, group: 'Grids', graph }));
  const studies = [
    suiteSubjects('paper'),
    suiteSubjects('quick'),
    files(20),
    files(3),
    sweep,
    suiteSubjects('n1000'),
  ];
  expect(studies.map((subjects) => quotedIn(subjects, DEFAULT_PLAN))).toEqual([all, all, all, [], [], []]);
  const parameters = { genetic: { cross: 'uniform' }, random: { trials: 10_000 } };
  expect(quotedIn(studies[1], { ...DEFAULT_PLAN, parameters })).toEqual(['random', 'hypergraph']);
});

test('statistics match values worked out by hand', () => {
  expect([median([3, 1, 2]), median([4, 1, 3, 2])]).toEqual([2, 2.5]);
  expect(correlation([1, 3, 2].map((y, x) => ({ x, y })))).toBeCloseTo(0.5);
  expect(correlation([1, 2].map((x) => ({ x, y: 7 })))).toBeNull();
});
