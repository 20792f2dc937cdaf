import { expect, test } from 'vitest';
import { findingsOf } from './findings';
import { tableToLatex } from './latex';
import { ratioTable, timeTable } from './tables';

const MS = { random: 20, hypergraph: 2, genetic: 50 };

/** The runs on one graph whose μ is 10. */
const runs = (group, n, sizes, unrepairedSize = sizes.genetic) =>
  Object.entries(sizes).map(([algorithm, size]) => ({
    ...{ graph: group + n, class: group, sizeClass: n < 32 ? 'n10' : 'n100', n, algorithm, size },
    ...{ reference: 10, referenceProved: true, ratio: size / 10, ms: MS[algorithm] },
    ...(algorithm === 'genetic' && { unrepairedSize, unrepairedValid: unrepairedSize === size }),
  }));

const ROWS = [
  ...runs('Complete', 10, { random: 10, hypergraph: 10, genetic: 10 }),
  ...runs('Grids', 20, { random: 9, hypergraph: 7, genetic: 9 }),
  ...runs('Grids', 100, { random: 7, hypergraph: 6, genetic: 8 }, 40),
  ...runs('Tori', 144, { random: 4, hypergraph: 7, genetic: 6 }, 15),
  ...runs('Trees', 100, { random: 5, hypergraph: 10, genetic: 6 }),
];

const sentences = (rows) => findingsOf(rows).map(({ lead, detail }) => `${lead} ${detail}`.trim());

test('the findings say who wins where, where repair was needed, and who is fastest', () => {
  expect(sentences(ROWS)).toEqual([
    'Hypergraph finds the largest sets in 2 of 5 classes: Tori and Trees (100–144 vertices).',
    'Genetic finds the largest sets in 1 of 5 classes: Grids (100 vertices).',
    'The lead is shared in 2 of 5 classes: Complete and Grids (10–20 vertices).',
    'Genetic needed repair in 2 of 5 runs, where its fittest set had invisible pairs: Grids and Tori (100–144 vertices). On Grids (100 vertices) that set averaged 4.00 times μ, more than a valid set can have. The chart counts only valid sets, and shows 0.80.',
    'Hypergraph is the fastest: 2.0 ms a run on average, against 20 ms for Random and 50 ms for Genetic.',
  ]);
});

test('the sentence on repair speaks of the whole class, as the chart does', () => {
  const rows = [...runs('Trees', 90, { genetic: 8 }), ...runs('Trees', 200, { genetic: 4 }, 50)];
  expect(sentences(rows)[1]).toContain(
    'Trees (90–200 vertices). That set averaged 2.90 times μ, more than a valid set can have. The chart counts only valid sets, and shows 0.60.',
  );
});

test('one algorithm wins nothing, and μ is named only where it is proved', () => {
  const rows = ROWS.filter((row) => row.algorithm === 'genetic' && row.n < 32);
  expect(sentences(rows.map((row) => ({ ...row, referenceProved: false })))).toEqual([
    'Genetic reaches 95% of the best size known on average. It is weakest on Grids (20 vertices), with 90%.',
    'Genetic never needed repair: its fittest set was valid in every run.',
  ]);
  expect(sentences([])).toEqual([]);
});

test('the findings say where the results came from, and what the repair gives alone', () => {
  const withOrigin = (rows, origin, largestValid, withoutGenerations) =>
    rows.map((row) => ({ ...row, origin, largestValid, withoutGenerations }));
  const rows = [
    ...withOrigin(runs('Grids', 20, { genetic: 9 }), 'bred', 9, 6),
    ...withOrigin(runs('Grids', 100, { genetic: 7 }, 40), 'repair', 0, 6),
  ];
  expect(sentences(rows)[1]).toBe(
    'Genetic bred 1 of 2 results; the final repair made 1. The repair made most results on Grids (100 vertices). There the same repair reaches 60% of μ with no generations, against 70%.',
  );
});

test('the tables mark the best of each line, shared or not, unless all are level', () => {
  const marked = ({ header, winners }) => winners.map((line) => header.filter((_, i) => line[i]).join());
  expect(marked(ratioTable(ROWS, []))).toEqual(['', 'Random,Genetic', 'Genetic', 'Hypergraph', 'Hypergraph']);
  expect(new Set(marked(timeTable(ROWS, [])))).toEqual(new Set(['Hypergraph']));
  expect(tableToLatex(ratioTable(ROWS, []))).toContain('\\textbf{0.800} & 4.000');
});
