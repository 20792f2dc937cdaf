// Sets aside all that is not the graph, in order: signs between the ends, keywords, titles, names, totals.
import { counted } from '../../graph/wording';
import type { Source } from '../format';
import { Notes } from '../parsing/notes';
import { isCount } from '../parsing/text';
import {
  withoutEndMarks,
  withoutFooter,
  withoutKeywords,
  withoutTotal,
  withoutVertexDetails,
} from './margins';
import { type Body, findBody } from './preamble';
import { refuseAbridged } from './printouts';
import { readTable } from './table';
import { turned, withEdgeNames, withoutLinks } from './tidy-rows';

/** A table with all that is not the graph set aside, and what was said about that. */
export interface Trimmed extends Body {
  readonly delimiter: string | null;
  readonly directed: boolean;
  /** Whether the header, if there is one, is a comment. */
  readonly commented: boolean;
  /** Whether each edge is a column of the file, not a row. */
  readonly across: boolean;
  readonly notes: Notes;
}

async function trimAnew(source: Source): Promise<Trimmed> {
  const table = await readTable(source);
  const { delimiter, around } = table;
  const notes = new Notes(source);
  if (around.length > 0)
    notes.warn(
      `The text around the table was skipped: ${counted(around.length, 'line')}, from line ${around[0]}.`,
    );
  if (delimiter === null) refuseAbridged(table.rows);
  const plain =
    delimiter === null ? withoutLinks(table.rows) : { rows: withEdgeNames(table.rows), directed: false };
  const kept = withoutVertexDetails(withoutKeywords(plain.rows, delimiter, notes));
  const rows = turned(kept, notes);
  const wanted = source.columns?.every(isCount)
    ? []
    : (source.columns ?? []).filter((name) => !isCount(name));
  const forced = source.format !== undefined || source.columns !== undefined;
  const body = findBody({ ...table, rows }, source.text, notes, wanted, forced);
  const bare = withoutEndMarks(withoutTotal(withoutFooter(body.rows, notes), notes), notes, false);
  return {
    ...body,
    commented: body.header === table.comment,
    rows: bare,
    delimiter,
    directed: plain.directed,
    across: rows !== kept,
    notes,
  };
}

const known = new WeakMap<Source, Promise<Trimmed>>();

/** Detection and the reader share one trimmed table. */
export function trim(source: Source): Promise<Trimmed> {
  const trimmed = known.get(source) ?? trimAnew(source);
  known.set(source, trimmed);
  return trimmed;
}
