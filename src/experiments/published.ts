import { PAPER_ALGORITHMS } from '../documents/comparison';

export const PAPER_CREDIT = 'Stojanović and Pangeršič, arXiv 2507.01076';

type Triple = readonly [random: number, hypergraph: number, genetic: number];

/** Tables 2 and 3 of the paper, by class and size class: mean ratio, and mean time in seconds. */
const TABLES: Readonly<Record<string, { readonly ratio: Triple; readonly seconds: Triple }>> = {
  'Complete n10': { ratio: [1, 1, 1], seconds: [0.014, 0, 0.015] },
  'Complete n100': { ratio: [1, 1, 1], seconds: [0.709, 0.024, 7] },
  'Grids n10': { ratio: [0.892, 0.675, 0.767], seconds: [0.28, 0.001, 0.228] },
  'Grids n100': { ratio: [0.822, 0.707, 3.897], seconds: [1.998, 3.206, 10.503] },
  'Mycielskian n10': { ratio: [0.917, 0.889, 0.919], seconds: [0.196, 0.001, 0.213] },
  'Mycielskian n100': { ratio: [0.587, 0.867, 0.815], seconds: [4.758, 1.085, 29.246] },
  'Trees n10': { ratio: [1, 1, 1.024], seconds: [0.129, 0, 0.025] },
  'Trees n100': { ratio: [0.547, 1, 2.573], seconds: [1.471, 19.924, 7.17] },
};

export function published(
  figure: 'ratio' | 'seconds',
  group: string,
  sizeClass: string,
  algorithm: string,
): number | undefined {
  return TABLES[`${group} ${sizeClass}`]?.[figure][PAPER_ALGORITHMS.indexOf(algorithm)];
}
