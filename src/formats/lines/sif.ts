// Cytoscape's simple interaction format: "vertex relation neighbour…" a line.
import { type Contents, type Source, oneGraph } from '../format';
import { failAt, linesOf, onLine } from '../parsing/text';
import { splitWords } from '../parsing/words';
import { namedColumns } from '../tables/column-names';
import { type Row, filledCells } from '../tables/row';
import { readTable } from '../tables/table';

/** If there is a tab anywhere, only tabs part the names. Commas count only where nothing else does. */
async function rowsOf(source: Source): Promise<readonly Row[]> {
  const lines = [...linesOf(source.text)];
  const tabbed = lines.some(({ text }) => text.includes('\t'));
  const marked = [',', ';', '|'].some(
    (mark) => lines.filter(({ text }) => text.split(mark, 3).length > 2).length > lines.length / 2,
  );
  if (marked && !tabbed) return (await readTable(source)).rows;
  return lines.map(({ line, text }) => ({
    line,
    cells: tabbed
      ? text.split('\t').map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
      : onLine(line, () => splitWords(text)),
  }));
}

export async function read(source: Source): Promise<Contents> {
  const all = await rowsOf(source);
  return oneGraph((builder) => {
    const { notes } = builder;
    const [top, ...below] = all;
    const isUnique = (j: number): boolean => !below.some(({ cells }) => cells.includes(top.cells[j]));
    const named =
      top && (namedColumns(top.cells) !== null || /^(interaction|relation)/i.test(top.cells[1] ?? ''));
    const header =
      top && notes.decide('header', top.line, named && below.length > 0 && [0, 1, 2].every(isUnique), false)
        ? top
        : null;
    const rows = header ? below : all;
    notes.usage = { rows, header, skipped: [1] };
    builder.sortNumbers = true;
    for (const row of rows) {
      const [head, relation, ...others] = filledCells(row);
      if (relation !== undefined && others.length === 0)
        failAt(row.line, 'A SIF line is a vertex, a relation and its neighbours, but this has two parts.');
      onLine(row.line, () => {
        const u = builder.vertex(head);
        for (const name of others) if (name) builder.edge(u, builder.vertex(name));
      });
    }
    if (rows.some(({ cells }) => cells.length > 1)) notes.warn('The kinds of relation were ignored.');
  });
}
