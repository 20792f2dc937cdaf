import { PAPER_ALGORITHMS } from '../documents/comparison';
import { findAlgorithm } from '../solvers/registry';
import type { Plan } from './plan';
import type { Row } from './rows';
import { groupBy } from './statistics';
import { sizeClassOf, type Subject } from './subject';
import { suiteSubjects } from './suites';

export const PAPER_CREDIT = 'Stojanović and Pangeršič, arXiv 2507.01076';

type Triple = readonly [random: number, hypergraph: number, genetic: number];

/** Tables 2 and 3 of the paper, by class and size class: the number of graphs, mean ratio, and mean time in seconds. */
const TABLES: Readonly<
  Record<string, { readonly graphs: number; readonly ratio: Triple; readonly seconds: Triple }>
> = {
  'Complete n10': { graphs: 15, ratio: [1, 1, 1], seconds: [0.014, 0, 0.015] },
  'Complete n100': { graphs: 15, ratio: [1, 1, 1], seconds: [0.709, 0.024, 7] },
  'Grids n10': { graphs: 15, ratio: [0.892, 0.675, 0.767], seconds: [0.28, 0.001, 0.228] },
  'Grids n100': { graphs: 20, ratio: [0.822, 0.707, 3.897], seconds: [1.998, 3.206, 10.503] },
  'Mycielskian n10': { graphs: 90, ratio: [0.917, 0.889, 0.919], seconds: [0.196, 0.001, 0.213] },
  'Mycielskian n100': { graphs: 90, ratio: [0.587, 0.867, 0.815], seconds: [4.758, 1.085, 29.246] },
  'Trees n10': { graphs: 77, ratio: [1, 1, 1.024], seconds: [0.129, 0, 0.025] },
  'Trees n100': { graphs: 102, ratio: [0.547, 1, 2.573], seconds: [1.471, 19.924, 7.17] },
};

/** The suites that rerun the paper, or files that fill each of its classes that they touch exactly, as the authors' do. */
function arePapers(subjects: readonly Subject[]): boolean {
  const names = (own: readonly Subject[]): string => own.map(({ name }) => name).join();
  if (subjects.some(({ spec }) => spec))
    return ['paper', 'quick'].some((suite) => names(suiteSubjects(suite)) === names(subjects));
  const classes = [...groupBy(subjects, ({ group, graph }) => `${group} ${sizeClassOf(graph?.n ?? 0)}`)];
  const quoted = classes.filter(([name]) => name in TABLES);
  return quoted.length > 0 && quoted.every(([name, own]) => own.length === TABLES[name].graphs);
}

/** The algorithms whose published figures belong beside an experiment's: those that it runs as the paper did. */
export function quotedIn(subjects: readonly Subject[], plan: Plan): string[] {
  const isAsPublished = (name: string): boolean =>
    Object.entries(plan.parameters?.[name] ?? {}).every(
      ([key, value]) => String(value) === String(findAlgorithm(name).parameters[key]?.default),
    );
  return arePapers(subjects) ? PAPER_ALGORITHMS.filter(isAsPublished) : [];
}

/** The paper's figure for the class of this row. */
export const published = (figure: 'ratio' | 'seconds', row: Row, algorithm: string): number | undefined =>
  TABLES[`${row.class} ${row.sizeClass}`]?.[figure][PAPER_ALGORITHMS.indexOf(algorithm)];
