// The legend and the caption under a figure.
import type { Point } from '../graph/diagram';
import { oneLine } from '../graph/text';
import type { Marks } from '../visibility/marks';
import { textWidth } from './geometry';
import type { LegendKey } from './legend';
import { LINE_HEIGHT, type Picture, type PictureText, type PictureVertex, type Stroke } from './picture';

export interface Foot {
  readonly legend: readonly (readonly [LegendKey, string])[];
  readonly paragraphs: readonly (readonly [role: string, text: string])[];
  /** Its top left corner and its width, and the size and colour of its text. */
  readonly corner: Point;
  readonly width: number;
  readonly size: number;
  readonly colour: string;
}

const LINE_ROLES: Partial<Record<LegendKey, string>> = {
  pairs: 'invisible',
  threats: 'threat',
  blockedEdges: 'blocked',
  path: 'sight',
  sights: 'sight',
  steps: 'step',
  trails: 'trail',
  followedEdges: 'followed',
  moves: 'move',
  groups: 'group',
  hyperedges: 'hyperedge',
  lowers: 'lowers',
  raises: 'raises',
  unproved: 'unproved',
};

/** Breaks at spaces, or within a word that is longer than a line. `width` is in font sizes. */
export function wrapped(text: string, width: number): string[] {
  const lines = [''];
  for (const word of oneLine(text).split(/ +/)) {
    (textWidth(word) > width ? [...word] : [word]).forEach((piece, i) => {
      const last = lines[lines.length - 1];
      const longer = last + (last && i === 0 ? ' ' : '') + piece;
      if (last && textWidth(longer) > width) lines.push(piece);
      else lines[lines.length - 1] = longer;
    });
  }
  return lines;
}

/** Vertices of the figure that show the mark, and as little else as may be. */
function samplesOf({ vertices }: Picture, marks: Marks, key: LegendKey): PictureVertex[] {
  const plainest = (set: readonly number[]): PictureVertex[] =>
    set
      .map((v) => vertices[v])
      .sort((a, b) => a.roles.length - b.roles.length)
      .slice(0, 1);
  if (key === 'parents') return marks.parents?.flatMap(plainest) ?? [];
  const values = Array.from(
    (marks[key === 'unchecked' ? 'chosen' : (key as keyof Marks)] ?? []) as ArrayLike<number>,
  );
  if (key === 'counts' || key === 'shades') return plainest([values.indexOf(Math.max(...values))]);
  if (key === 'fractions')
    return plainest([
      Math.max(
        0,
        values.findIndex((share) => share > 0.01 && share < 0.99),
      ),
    ]);
  return plainest(values);
}

function shrunk(vertex: PictureVertex, at: Point, room: number): PictureVertex {
  const { radius, border, ring, halo } = vertex;
  const scale = room / (halo?.radius ?? (ring ? 1.7 * radius : radius));
  const thinned = (stroke: Stroke): Stroke => ({ ...stroke, width: scale * stroke.width });
  return {
    ...{ ...vertex, ...at, text: null, radius: scale * radius, border: thinned(border) },
    ring: ring && thinned(ring),
    halo: halo && { ...halo, radius: room },
  };
}

/** The picture with the foot added, and how far down that reaches. */
export function withFoot(picture: Picture, marks: Marks, foot: Foot): { picture: Picture; bottom: number } {
  const { corner, width, size, colour } = foot;
  const [vertices, traces, texts] = [
    [...picture.vertices],
    [...(picture.traces ?? [])],
    [...(picture.texts ?? [])],
  ];
  const write = (role: string, at: Point, lines: string[], anchor: PictureText['anchor']): void =>
    void texts.push({ ...at, role, lines, anchor, size, colour });
  let y = corner.y;

  const entryWidth = (word: string): number => size * (3.4 + textWidth(word));
  const rows: Foot['legend'][number][][] = [];
  const rowWidth = (row: Foot['legend']): number =>
    row.reduce((sum, [, word]) => sum + entryWidth(word), -size);
  for (const entry of foot.legend) {
    const row = rows.at(-1);
    if (row && rowWidth([...row, entry]) <= width) row.push(entry);
    else rows.push([entry]);
  }
  for (const row of rows) {
    let x = corner.x + Math.max(0, (width - rowWidth(row)) / 2);
    y += 0.9 * size;
    for (const [key, word] of row) {
      const role = LINE_ROLES[key];
      const stroke = picture.lines.find((line) => line.role === role)?.stroke;
      if (stroke) {
        const thickness = Math.min(stroke.width, (stroke.dash === 'solid' ? 0.4 : 0.16) * size);
        const points = [x, x + 1.9 * size].map((end) => ({ x: end, y }));
        traces.push({ role: `${role} key`, points, stroke: { ...stroke, width: thickness } });
      }
      (role ? [] : samplesOf(picture, marks, key)).forEach((sample, i, { length }) =>
        vertices.push(shrunk(sample, { x: x + size * (1.4 - 1.1 * (length - 1 - i)), y }, size / 2)),
      );
      write('legend', { x: x + 2.4 * size, y }, [word], 'start');
      x += entryWidth(word);
    }
    y += 0.8 * size;
  }

  for (const [role, text] of foot.paragraphs) {
    const lines = wrapped(text, width / size);
    write(role, { x: corner.x + width / 2, y: y + 0.9 * size }, lines, 'middle');
    y += size * (0.6 + LINE_HEIGHT * lines.length);
  }
  return { picture: { ...picture, vertices, traces, texts }, bottom: y };
}
