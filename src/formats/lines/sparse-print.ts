// A sparse matrix as MATLAB, Octave and SciPy print it: "(row, column) value" a line.
import { shown } from '../../graph/text';
import { type Contents, type Source, oneGraph } from '../format';
import { fail, failAt, linesOf } from '../parsing/text';
import { entryOf } from '../tables/grid';

const ENTRY = /^\((\d+), ?(\d+)\)\s+(?:-> +)?(\S+)$/;
const SHAPE = /shape \((\d+), (\d+)\)|rows = (\d+), cols = (\d+)|^(\d+)[x×](\d+) sparse/;

export function read({ text: whole }: Source): Contents {
  return oneGraph((builder) => {
    const rows: { line: number; cells: string[] }[] = [];
    let shape: number[] = [];
    for (const { line, text } of linesOf(whole)) {
      const cells = ENTRY.exec(text)?.slice(1);
      if (cells && !Number.isNaN(entryOf(cells[2]))) rows.push({ line, cells });
      else if (/^:\s+:$/.test(text)) failAt(line, 'The print-out is abbreviated; print all of it.');
      else if (rows.length > 0 || cells)
        failAt(line, `Expected an entry such as "(1,2) 1", not ${shown(text)}.`);
      else shape = SHAPE.exec(text)?.slice(1).filter(Boolean).map(Number) ?? shape;
    }
    if (rows.length === 0) fail('The file has no entry such as "(1,2) 1".');
    if (shape[0] !== shape[1])
      fail(`The matrix has ${shape[0]} rows and ${shape[1]} columns; it must be square.`);
    const ends = rows.flatMap(({ cells }) => [Number(cells[0]), Number(cells[1])]);
    // SciPy counts from 0, and puts a tab before the value.
    const first = ends.includes(0) || /, \d+\)\t/.test(whole) ? 0 : 1;
    builder.numbered(
      ends.reduce((n, end) => Math.max(n, end + 1 - first), shape[0] ?? 0),
      first,
    );
    builder.notes.usage = { rows };
    rows.forEach(({ cells }, i) => {
      if (entryOf(cells[2]) === 0) return;
      builder.neighbour(ends[2 * i] - first, ends[2 * i + 1] - first);
      builder.weight(entryOf(cells[2]));
    });
  });
}
