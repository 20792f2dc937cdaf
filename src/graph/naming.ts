// Names for all vertices at once.
import { SPACING, type Diagram } from './diagram';
import { LONGEST_NAME } from './edits';
import { InputError } from './errors';
import { verticesOf } from './graph';
import { oneLine, shown } from './text';
import { counted, vertexCount } from './wording';

/** "a" to "z", and then "aa", "ab". */
function letters(index: number): string {
  return (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));
}

/** Each gives the name at a place in the order, counted from 0. */
export const SCHEMES = {
  'a, b, c': letters,
  'A, B, C': (index: number) => letters(index).toUpperCase(),
  '1, 2, 3': (index: number) => String(index + 1),
  '0, 1, 2': (index: number) => String(index),
  'v1, v2, v3': (index: number) => `v${index + 1}`,
};

/** Each lists the vertices in the order in which they get their names. */
export const ORDERS = {
  'The graph’s own order': ({ graph }: Diagram): number[] => verticesOf(graph),
  'Row by row, as drawn': ({ graph, positions }: Diagram): number[] => {
    // A row that was drawn by hand is never quite level.
    const rows: number[][] = [];
    for (const v of verticesOf(graph).sort((a, b) => positions[a].y - positions[b].y)) {
      const row = rows.at(-1);
      if (row && positions[v].y - positions[row[0]].y < SPACING / 2) row.push(v);
      else rows.push([v]);
    }
    return rows.flatMap((row) => row.sort((a, b) => positions[a].x - positions[b].x));
  },
};

/** One name a line; or, on a single line, parted by commas, or failing those by spaces. */
export function readNames(text: string, count: number): string[] {
  const trimmed = text.trim();
  const separator = count === 1 || trimmed.includes('\n') ? '\n' : /[,\t]/.test(trimmed) ? /[,\t]/ : ' ';
  const names = trimmed.split(separator).map(oneLine).filter(Boolean);
  if (names.length !== count)
    throw new InputError(
      `The list has ${counted(names.length, 'name')}, but the graph has ${vertexCount(count)}.`,
    );
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new InputError(`The name ${shown(name)} is there twice.`);
    if (name.length > LONGEST_NAME)
      throw new InputError(`The name ${shown(name)} is longer than ${LONGEST_NAME} characters.`);
    seen.add(name);
  }
  return names;
}

/** Gives the i-th name to the i-th vertex of the order. */
export function renameAll(diagram: Diagram, order: readonly number[], names: readonly string[]): Diagram {
  const labels = [...diagram.labels];
  order.forEach((v, i) => (labels[v] = names[i]));
  return labels.every((label, v) => label === diagram.labels[v]) ? diagram : { ...diagram, labels };
}
