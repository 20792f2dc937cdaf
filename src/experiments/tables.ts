import { findAlgorithm } from '../solvers/registry';
import { byClass, FIGURES, winnersOf } from './classes';
import { PAPER_CREDIT, published } from './published';
import type { Row } from './rows';
import { mean } from './statistics';

/** A finished table of text, for the page, the terminal and LaTeX. */
export interface Table {
  readonly title: string;
  readonly header: readonly string[];
  readonly body: readonly (readonly string[])[];
  /** For each cell of the body, whether it is the best of its line. */
  readonly winners: readonly (readonly boolean[])[];
  readonly notes: readonly string[];
}

interface Column {
  readonly title: string;
  cell(rows: readonly Row[]): string;
  wins?(rows: readonly Row[]): boolean;
}

export const NONE = '–';
/** The title of a column that quotes the counterpart of the one before it. */
export const QUOTED = 'Paper';

function meanColumn(
  title: string,
  algorithm: string,
  value: (row: Row) => number,
  show: (mean: number) => string,
): Column {
  return {
    title,
    cell: (rows) => {
      const own = rows.filter((row) => row.algorithm === algorithm);
      return own.length > 0 ? show(mean(own.map(value))) : NONE;
    },
  };
}

const threePlaces = (value: number): string => value.toFixed(3);

/** For each algorithm our mean, then the paper's if it is one of those `quoted`. */
function comparison(rows: readonly Row[], figure: 'ratio' | 'seconds', quoted: readonly string[]): Column[] {
  return [...new Set(rows.map((row) => row.algorithm))].flatMap((algorithm) => {
    const { title } = findAlgorithm(algorithm);
    const { of, places } = FIGURES[figure];
    const ours: Column = {
      ...meanColumn(title, algorithm, of, (value) => value.toFixed(places)),
      wins: (group) => winnersOf(group, figure).includes(algorithm),
    };
    const theirs: Column = {
      title: QUOTED,
      cell: ([row]) => published(figure, row, algorithm)?.toFixed(3) ?? NONE,
    };
    return quoted.includes(algorithm) ? [ours, theirs] : [ours];
  });
}

const quotes = (columns: readonly Column[]): boolean => columns.some(({ title }) => title === QUOTED);

function tabulate(title: string, rows: readonly Row[], columns: readonly Column[], notes: string[]): Table {
  const all: Column[] = [
    { title: 'Class', cell: ([row]) => row.class },
    { title: 'Size', cell: ([row]) => row.sizeClass },
    { title: 'Graphs', cell: (group) => String(new Set(group.map((row) => row.graph)).size) },
    ...columns,
  ];
  const classes = byClass(rows);
  const credit = quotes(columns)
    ? `“Paper” gives the published counterpart of the figure before it (${PAPER_CREDIT}). `
    : '';
  return {
    title,
    header: all.map((column) => column.title),
    body: classes.map((group) => all.map((column) => column.cell(group))),
    winners: classes.map((group) => all.map((column) => column.wins?.(group) ?? false)),
    notes: [...notes, `${credit}Sizes are nominal: n10 reaches 31 vertices and n100 316.`],
  };
}

export function ratioTable(rows: readonly Row[], quoted: readonly string[]): Table {
  const against: Column = {
    title: 'Against',
    cell: (group) => (group.every((row) => row.referenceProved) ? 'μ' : 'best found'),
  };
  const columns = [against, ...comparison(rows, 'ratio', quoted)];
  const notes = [
    'Our ratios count valid sets only. Where μ is not known for every graph of a class, they are against the best set found by any run, a short one of Auto included.',
  ];
  const genetic = columns.findIndex(({ title }) => title === findAlgorithm('genetic').title);
  if (genetic >= 0) {
    const unrepaired = meanColumn(
      'Unrepaired',
      'genetic',
      (row) => (row.unrepairedSize ?? 0) / (row.reference || 1),
      threePlaces,
    );
    const invalid = meanColumn(
      'Invalid',
      'genetic',
      (row) => Number(row.unrepairedValid === false),
      (share) => `${Math.round(100 * share)}%`,
    );
    const theirs = columns.splice(genetic + 1, Number(quoted.includes('genetic')));
    columns.splice(genetic + 1, 0, unrepaired, ...theirs, invalid);
    notes.push(
      '“Unrepaired” is the ratio of the fittest genetic individual as it stands, and “Invalid” the share of runs in which it has an invisible pair. The paper counts such sets, which is why its ratios can exceed 1.',
    );
  }
  return tabulate('Table 2. Mean ratio', rows, columns, notes);
}

export function timeTable(rows: readonly Row[], quoted: readonly string[]): Table {
  const columns = comparison(rows, 'seconds', quoted);
  const notes = quotes(columns) ? ['The paper’s times come from Python on other hardware.'] : [];
  return tabulate('Table 3. Mean time in seconds', rows, columns, notes);
}

export function tableToMarkdown({ title, header, body, notes }: Table): string {
  const widths = header.map((name, i) => Math.max(name.length, 3, ...body.map((cells) => cells[i].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  return [title, '', line(header), line(rule), ...body.map(line), '', ...notes, ''].join('\n');
}
