// The readings of a table compete: any two columns as edges, rows as lists of neighbours, and SIF's lists.
import { shown } from '../../graph/text';
import { listed } from '../../graph/wording';
import type { Notes } from '../parsing/notes';
import { fail, isCount } from '../parsing/text';
import type { ReadChoices } from '../reading';
import { findColumn, namedColumns } from './column-names';
import { overlap } from './columns';
import type { Trimmed } from './trim';
import { oddsOnLists } from './list-columns';
import { SEPARATORS, findSeparator, hasRelationLists, isJoined } from './lists';
import { areTagged } from './margins';
import { type Pairing, contests, rankPairs } from './pairs';
import type { Body } from './preamble';
import { type Ends, type Row, widthOf } from './row';

/** The format, and another that would give a different graph. */
export type Verdict = readonly [format: string, rival?: string];

const MOST_OPTIONS = 3;
export const OTHER_DATA = 'This may be a table of other data: no two columns clearly hold the same names.';

const rankings = new WeakMap<Trimmed, Pairing[]>();

function rankingOf(trimmed: Trimmed): Pairing[] {
  const ranking = rankings.get(trimmed) ?? rankPairs(trimmed.rows, trimmed.header?.cells);
  rankings.set(trimmed, ranking);
  return ranking;
}

/** "columns 2 and 3", with their names or first cells. */
function pairOption({ header, rows }: Body, ends: Ends): [string, ReadChoices] {
  const names = ends.map((j) => header?.cells[j] || (rows[0]?.cells[j] ?? ''));
  const [u, v] = ends.map((j) => String(j + 1));
  return [`Join columns ${u} and ${v} (${names.map(shown).join(', ')})`, { columns: [u, v] }];
}

/** The likeliest pairs of columns, as answers to a question. */
export function pairOptions(trimmed: Trimmed, most = MOST_OPTIONS): [string, ReadChoices][] {
  const ranking = rankingOf(trimmed);
  const close = ranking.filter(
    (other, i) => i < 2 || other.usual || contests(other, ranking[0], trimmed.header !== null),
  );
  return close.slice(0, most).map(({ ends }) => pairOption(trimmed, ends));
}

/** Whether the rows are edges or lists. `hint` is the format that the extension suggests. */
export function chooseLayout(trimmed: Trimmed, hint: string | undefined): Verdict {
  const edges = trimmed.delimiter === null ? 'edges' : 'csv';
  if (areTagged(trimmed.rows)) return [edges];
  if (hasRelationLists(trimmed.rows) && !trimmed.header) return ['sif'];
  const odds = oddsOnLists(trimmed, trimmed.delimiter);
  if (odds === 'no') return [edges];
  if (odds === 'surely' || hint === 'adjacency') return ['adjacency'];
  if (odds === 'perhaps' || hint === 'edges') return [edges, 'adjacency'];
  if (odds === 'probably') return ['adjacency', edges];
  trimmed.notes.ask(
    'It is not clear whether each row is an edge with details, or a vertex and its neighbours.',
    [['Read each row as a vertex and its neighbours', { format: 'adjacency' }], ...pairOptions(trimmed, 2)],
  );
}

/** The columns that the user named, by their names or by their numbers from 1. */
function givenEnds({ header, rows }: Body, given: readonly string[]): Ends {
  const width = widthOf(header ? [header, ...rows] : rows);
  const names = header?.cells ?? [];
  const isPlace = (name: string): boolean => isCount(name) && Number(name) >= 1 && Number(name) <= width;
  const byName = given.some((name) => isCount(name) && !isPlace(name));
  const [u, v] = given.map((name) => {
    const at = isPlace(name) && !byName ? Number(name) - 1 : findColumn(names, name);
    if (at >= 0) return at;
    const wrong = given.find((other) => !isPlace(other) && findColumn(names, other) < 0) ?? name;
    const known = header ? `, and named ${listed(names.filter(Boolean).map(shown), 6)}` : '';
    fail(`The table has no column ${shown(wrong)}; its columns are numbered 1 to ${width}${known}.`);
  });
  if (u === v) fail('The two ends of an edge must be in different columns.');
  return [u, v];
}

/** The columns of the two ends: those that the user named, or those that are clearly the best. */
export function chooseEnds(trimmed: Trimmed, given: readonly string[] | undefined, notes: Notes): Ends {
  if (given) return givenEnds(trimmed, given);
  if (areTagged(trimmed.rows)) return [1, 2];
  const [best, ...others] = rankingOf(trimmed);
  const usual = others.find((other) => other.usual);
  if (others.some((other) => contests(other, best, trimmed.header !== null)))
    notes.ask(
      overlap(...best.columns) > 0
        ? 'It is not clear which two columns hold the ends of the edges.'
        : OTHER_DATA,
      pairOptions(trimmed),
    );
  const named = namedColumns(trimmed.header?.cells ?? []);
  if (usual && String(named) !== String(best.ends)) {
    const [u, v] = usual.ends.map((j) => String(j + 1));
    notes.offer(
      `The ends of the edges were found in columns ${best.ends[0] + 1} and ${best.ends[1] + 1}.`,
      `Use columns ${u} and ${v} instead`,
      { columns: [u, v] },
    );
  }
  return best.ends;
}

/** What parts the neighbours within the cells of the second end, if they are lists. */
export function chooseSeparator({ rows }: Body, ends: Ends, notes: Notes): string | null {
  const found = findSeparator(rows, ends);
  const firstWith = (mark: string): Row | undefined =>
    rows.find(({ cells }) => isJoined(cells[ends[1]], mark));
  const mark = found?.mark ?? (notes.answer('split') ? SEPARATORS.find(firstWith) : undefined);
  if (mark === undefined) return null;
  const { line, cells } = firstWith(mark) ?? rows[0];
  const question = `Is ${shown(cells[ends[1]] ?? '')} in line ${line} several neighbours, or one name?`;
  return notes.decide('split', line, found?.sure || question) ? mark : null;
}
