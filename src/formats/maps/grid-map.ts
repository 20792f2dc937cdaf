// The grid maps of the MovingAI benchmarks. Each open cell is a vertex, joined to its four neighbours.
import { floorPlan, MOST_CELLS } from '../../graph/maps/floor';
import { shown } from '../../graph/text';
import { counted, grouped } from '../../graph/wording';
import { type Contents, type Source, oneGraph } from '../format';
import { fail, failAt, linesOf } from '../parsing/text';
import { partOf } from './crop';

/** Ground and swamp. Trees, water and what is out of bounds are walls. */
const OPEN = '.GS';
const UNKNOWN = /[^.GS@OTW]/;

export function read({ text: whole, limits, crop }: Source): Contents {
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
  if (height * width > MOST_CELLS)
    fail(`The map has ${grouped(height * width)} cells; the limit is ${grouped(MOST_CELLS)}.`);
  const open: number[] = [];
  for (const [y, { line, text }] of rows.entries()) {
    const odd = UNKNOWN.exec(text);
    if (odd) failAt(line, `${shown(odd[0])} is no kind of cell; "." is open and "@" is a wall.`);
    if (text.length !== width)
      failAt(line, `This row has ${counted(text.length, 'cell')}, but the width is ${width}.`);
    for (let x = 0; x < width; x++) if (OPEN.includes(text[x])) open.push(x, y);
  }
  if (rows.length !== height)
    fail(`The map has ${counted(rows.length, 'row')}, but its height is ${height}.`);
  const points = Float32Array.from(open);
  const part = partOf({ unit: 'cells', width, height, points, streets: new Int32Array() }, limits, crop);
  return oneGraph((builder) => {
    builder.map = floorPlan(part, (x, y) => OPEN.includes(rows[y].text[x]));
  });
}
