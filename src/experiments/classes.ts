import { grouped } from '../graph/wording';
import type { Row } from './rows';
import { groupBy, mean } from './statistics';

/** The rows of each class and size class, in the tables' order. */
export function byClass(rows: readonly Row[]): Row[][] {
  return [...groupBy(rows, (row) => `${row.class} ${row.sizeClass}`)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, group]) => group);
}

/** The numbers of vertices that these rows span, such as "90–201". */
export function ordersOf(rows: readonly Row[]): string {
  const sizes = [...new Set(rows.map((row) => row.n))];
  return [...new Set([Math.min(...sizes), Math.max(...sizes)])].map(grouped).join('–');
}

/** For each algorithm, its mean over these rows. */
export function meansOf(rows: readonly Row[], value: (row: Row) => number): Map<string, number> {
  return new Map(
    [...groupBy(rows, (row) => row.algorithm)].map(([name, own]) => [name, mean(own.map(value))]),
  );
}

/** How the tables write each figure. Algorithms that are level at that precision share the win. */
export const FIGURES = {
  ratio: { of: (row: Row) => row.ratio, places: 3, best: Math.max },
  seconds: { of: (row: Row) => row.ms / 1000, places: 4, best: Math.min },
};

/** The algorithms with the best mean; none when all are level. */
export function winnersOf(rows: readonly Row[], figure: keyof typeof FIGURES): string[] {
  const { of, places, best } = FIGURES[figure];
  const means = [...meansOf(rows, of)].map(([name, value]) => ({
    name,
    value: Number(value.toFixed(places)),
  }));
  const top = best(...means.map(({ value }) => value));
  const winners = means.filter(({ value }) => value === top).map(({ name }) => name);
  return winners.length < means.length ? winners : [];
}
