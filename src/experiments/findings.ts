// What an experiment shows, in a few sentences.
import { counted, duration, grouped, listed } from '../graph/wording';
import { findAlgorithm } from '../solvers/registry';
import { byClass, meansOf, ordersOf, winnersOf } from './classes';
import { originsOf } from './origins';
import type { Row } from './rows';
import { groupBy, mean } from './statistics';

export interface Finding {
  readonly lead: string;
  readonly detail: string;
  /** The one that it is about. */
  readonly algorithm?: string;
}

type Class = readonly Row[];

const titleOf = (algorithm: string): string => findAlgorithm(algorithm).title;
const percent = (ratio: number): string => `${Math.round(100 * ratio)}%`;
const yardstick = (rows: Class): string =>
  rows.every((row) => row.referenceProved) ? 'μ' : 'the best size known';

function orders(rows: Class): string {
  const span = ordersOf(rows);
  return `${span} ${span === '1' ? 'vertex' : 'vertices'}`;
}

/** "Grids and Trees (10–20 vertices); Tori (144 vertices)". */
function named(classes: readonly Class[]): string {
  return [...groupBy(classes, ([row]) => row.sizeClass).values()]
    .sort((a, b) => a[0][0].n - b[0][0].n)
    .map((own) => `${listed(own.map(([row]) => row.class))} (${orders(own.flat())})`)
    .join('; ');
}

function wins(classes: readonly Class[]): Finding[] {
  const share = (own: readonly Class[]): string =>
    classes.length > 1 ? ` in ${own.length} of ${classes.length} classes` : '';
  const won = groupBy(classes, (rows) => {
    const winners = winnersOf(rows, 'ratio');
    return winners.length === 1 ? winners[0] : null;
  });
  const level = won.get(null) ?? [];
  const findings: Finding[] = [...won]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([algorithm, own]) =>
      algorithm === null
        ? []
        : {
            algorithm,
            lead: `${titleOf(algorithm)} finds the largest sets${share(own)}:`,
            detail: `${named(own)}.`,
          },
    );
  if (level.length > 0)
    findings.push({ lead: `The lead is shared${share(level)}:`, detail: `${named(level)}.` });
  return findings;
}

function alone(classes: readonly Class[]): Finding {
  const rows = classes.flat();
  const ratio = (own: Class): number => mean(own.map((row) => row.ratio));
  const weakest = classes.reduce((a, b) => (ratio(b) < ratio(a) ? b : a));
  const { algorithm } = rows[0];
  return {
    algorithm,
    lead: `${titleOf(algorithm)} reaches ${percent(ratio(rows))} of ${yardstick(rows)} on average.`,
    detail:
      classes.length > 1 && ratio(weakest) < 1
        ? `It is weakest on ${named([weakest])}, with ${percent(ratio(weakest))}.`
        : '',
  };
}

function repairs(rows: readonly Row[]): Finding[] {
  const bred = rows.filter((row) => row.algorithm === 'genetic');
  if (bred.length === 0) return [];
  const invalid = bred.filter((row) => row.unrepairedValid === false);
  if (invalid.length === 0)
    return [
      {
        algorithm: 'genetic',
        lead: 'Genetic never needed repair:',
        detail: 'its fittest set was valid in every run.',
      },
    ];
  const before = (own: Class): number =>
    mean(own.map((row) => (row.unrepairedSize ?? 0) / (row.reference || 1)));
  // Whole classes, so that the figures are those of the chart and the table.
  const classes = byClass(bred).filter((own) => own.some((row) => row.unrepairedValid === false));
  const worst = classes.reduce((a, b) => (before(b) > before(a) ? b : a));
  const after = mean(worst.map((row) => row.ratio));
  return [
    {
      algorithm: 'genetic',
      lead: `Genetic needed repair in ${grouped(invalid.length)} of ${counted(bred.length, 'run')},`,
      detail:
        `where its fittest set had invisible pairs: ${named(classes)}. ` +
        `${classes.length > 1 ? `On ${named([worst])} that` : 'That'} set averaged ${before(worst).toFixed(2)} times ${yardstick(worst)}` +
        `${before(worst) > 1 && worst.every((row) => row.referenceProved) ? ', more than a valid set can have' : ''}. ` +
        `The chart counts only valid sets, and shows ${after.toFixed(2)}.`,
    },
  ];
}

/** For each evolution, whether its results were bred, and what its generations add where they were not. */
function origins(rows: readonly Row[]): Finding[] {
  const known = rows.flatMap(({ origin, largestValid, ...row }) =>
    !origin || largestValid === null ? [] : { ...row, origin, largestValid },
  );
  return [...groupBy(known, (row) => row.algorithm)].map(([algorithm, own]) => {
    const repaired = byClass(own).filter(
      (group) => 2 * group.filter((row) => row.origin === 'repair').length > group.length,
    );
    const told = repaired.length > 0 ? repaired.flat() : own;
    const without = percent(
      mean(told.map((row) => (row.reference > 0 ? (row.withoutGenerations ?? 0) / row.reference : 1))),
    );
    const figures = `${without} of ${yardstick(told)} with no generations, against ${percent(mean(told.map((row) => row.ratio)))}.`;
    return {
      algorithm,
      lead: originsOf(titleOf(algorithm), own),
      detail:
        repaired.length > 0
          ? `The repair made most results on ${named(repaired)}. There the same repair reaches ${figures}`
          : `It reaches ${figures}`,
    };
  });
}

function speed(rows: readonly Row[]): Finding {
  const [[algorithm, ms], ...others] = [...meansOf(rows, (row) => row.ms)].sort(([, a], [, b]) => a - b);
  const rest = listed(others.map(([name, own]) => `${duration(own)} for ${titleOf(name)}`));
  return {
    algorithm,
    lead: `${titleOf(algorithm)} is the fastest:`,
    detail: `${duration(ms)} a run on average, against ${rest}.`,
  };
}

/** Give it only the rows of graphs on which every algorithm has run. */
export function findingsOf(rows: readonly Row[]): Finding[] {
  if (rows.length === 0) return [];
  const classes = byClass(rows);
  if (rows.every((row) => row.algorithm === rows[0].algorithm))
    return [alone(classes), ...origins(rows), ...repairs(rows)];
  return [...wins(classes), ...origins(rows), ...repairs(rows), speed(rows)];
}
