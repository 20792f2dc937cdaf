// A sheet of a workbook, or a Markdown table. Either may hold edges, lists of neighbours or a matrix.
import type { Contents, FormatModule, Source } from '../format';
import { Notes } from '../parsing/notes';
import { detectTable } from '../tables/detect-table';

const READERS: Readonly<Record<string, () => Promise<FormatModule>>> = {
  matrix: () => import('./matrix'),
  adjacency: () => import('./adjacency'),
  sif: () => import('../lines/sif'),
};

export async function read(source: Source): Promise<Contents> {
  const notes = new Notes(source);
  const format = await detectTable(source, undefined, notes);
  const { count, build } = await (await (READERS[format] ?? (() => import('./edges')))()).read(source);
  return {
    count,
    build(builder, index) {
      builder.notes.adopt(notes);
      build(builder, index);
    },
  };
}
