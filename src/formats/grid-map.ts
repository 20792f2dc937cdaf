// The grid maps of the MovingAI benchmarks. Each open cell is a vertex, joined to its four neighbours.
import { SPACING } from '../graph/diagram';
import { checkSize } from '../graph/limits';
import { shown } from '../graph/text';
import { counted } from '../graph/wording';
import { type Contents, type Source, oneGraph } from './format';
import { fail, failAt, linesOf } from './parsing/text';

/** Ground and swamp. Trees, water and what is out of bounds are walls. */
const OPEN = '.GS';
const UNKNOWN = /[^.GS@OTW]/;

export function read({ text: whole, limits }: Source): Contents {
  const lines = [...linesOf(whole, () => false)];
  const start = lines.findIndex(({ text }) => /^map$/i.test(text));
  const size = (name: string): number =>
    Number(
      lines
        .slice(0, Math.max(start, 0))
        .find(({ text }) => text.toLowerCase().startsWith(name))
        ?.text.slice(name.length),
    );
  const [height, width] = [size('height'), size('width')];
  if (!(height >= 0 && width >= 0))
    fail('A grid map starts with its "height" and "width", and then a line "map".');
  const rows = lines.slice(start + 1);
  let open = 0;
  for (const { line, text } of rows) {
    const odd = UNKNOWN.exec(text);
    if (odd) failAt(line, `${shown(odd[0])} is no kind of cell; "." is open and "@" is a wall.`);
    if (text.length !== width)
      failAt(line, `This row has ${counted(text.length, 'cell')}, but the width is ${width}.`);
    for (const cell of text) if (OPEN.includes(cell)) open++;
  }
  if (rows.length !== height)
    fail(`The map has ${counted(rows.length, 'row')}, but its height is ${height}.`);
  checkSize(limits, open);
  return oneGraph((builder) => {
    const isOpen = (x: number, y: number): boolean => x >= 0 && y >= 0 && OPEN.includes(rows[y].text[x]);
    const cell = (x: number, y: number): number =>
      builder.vertex(`x${x}y${y}`, { position: { x: x * SPACING, y: y * SPACING } });
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!isOpen(x, y)) continue;
        const v = cell(x, y);
        if (isOpen(x - 1, y)) builder.edge(cell(x - 1, y), v);
        if (isOpen(x, y - 1)) builder.edge(cell(x, y - 1), v);
      }
    }
  });
}
