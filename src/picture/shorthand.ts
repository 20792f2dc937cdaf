// Edges along the rows and columns of a board that would only merge into ropes, and what is drawn in their place.
import { beside, between, gap, type Diagram, type Point } from '../graph/diagram';
import { hasEdge, verticesOf, type Pair } from '../graph/graph';
import { mix } from './palette';
import type { Picture, PictureText, PictureTrace, PictureVertex } from './picture';
import { solid, type Style } from './vertex-looks';

const SHORTEST_BAND = 5;
const SHORTEST_RING = 6;
/** One or two such lines are a coincidence, and their edges have room. */
const FEWEST_LINES = 3;
const STUB = 46;

export interface Shorthand {
  /** The two ends of each row or column that is a clique. */
  readonly bands: readonly Pair[];
  /** The edges that close a row or column into a ring. */
  readonly wraps: readonly Pair[];
  covers(edge: Pair): boolean;
  /** The control points of a covered edge, for when it is brought out. Those of one vertex fan out. */
  detour(edge: Pair, spacing: number): Point[];
}

export function findShorthand({ graph, positions }: Diagram): Shorthand {
  const [bands, wraps]: Pair[][] = [[], []];
  const endsOf = (line: readonly number[]): Pair => [line[0], line[line.length - 1]];
  const finders = (['x', 'y'] as const).map((along) => {
    const across = along === 'x' ? 'y' : 'x';
    const lines = new Map<number, number[]>();
    for (const v of verticesOf(graph).sort((a, b) => positions[a][along] - positions[b][along])) {
      const level = Math.round(positions[v][across]);
      if (!lines.get(level)?.push(v)) lines.set(level, [v]);
    }
    const where = (holds: (line: number[]) => boolean): number[][] => {
      const found = [...lines.values()].filter(holds);
      return found.length >= FEWEST_LINES ? found : [];
    };
    const cliques = where(
      (line) =>
        line.length >= SHORTEST_BAND &&
        line.every((u, i) => line.every((v, j) => j <= i || hasEdge(graph, u, v))),
    );
    const rings = where(
      (line) =>
        line.length >= SHORTEST_RING &&
        !cliques.includes(line) &&
        line.every((u, i) => hasEdge(graph, u, line[(i + 1) % line.length])),
    ).map(endsOf);
    bands.push(...cliques.map(endsOf));
    wraps.push(...rings);
    const partOf = new Map([...cliques, ...rings].flatMap((part) => part.map((v) => [v, part])));
    return ([u, v]: Pair): readonly number[] | undefined =>
      partOf.get(u) === partOf.get(v) ? partOf.get(u) : undefined;
  });
  const partOf = (edge: Pair): readonly number[] | undefined => finders[0](edge) ?? finders[1](edge);
  const detour = (edge: Pair, spacing: number): Point[] => {
    const [part, a, b] = [partOf(edge) ?? [], positions[edge[0]], positions[edge[1]]];
    if (part.length === 2) return [0, 1].map((end) => beside(a, b, end, -spacing / 2));
    const span = Math.abs(part.indexOf(edge[0]) - part.indexOf(edge[1]));
    return span < 2 ? [] : [beside(a, b, 0.5, -spacing * (0.55 + (0.95 * span) / part.length))];
  };
  return { bands, wraps, covers: (edge) => !!partOf(edge), detour };
}

/** The outline of everything within `radius` of the line from a to b. */
function capsule(a: Point, b: Point, radius: number): Point[] {
  const cap = (end: Point, other: Point): Point[] =>
    Array.from({ length: 9 }, (_, i) => {
      const angle = (Math.PI * i) / 8;
      return beside(end, other, (-radius * Math.sin(angle)) / gap(a, b), radius * Math.cos(angle));
    });
  const outline = [...cap(a, b), ...cap(b, a)];
  return [...outline, outline[0]];
}

export function drawShorthand(
  { labels, positions }: Diagram,
  vertices: readonly PictureVertex[],
  { bands, wraps }: Shorthand,
  { palette, largeRadius, edgeWidth, nameSize, spacing }: Style,
): Pick<Picture, 'traces' | 'texts' | 'remarks'> {
  const radius = Math.min(largeRadius + 2, 0.4 * spacing);
  const wash = solid(mix(palette.background, palette.edge, 0.16), 2 * radius);
  const edge = solid(palette.edge, edgeWidth);
  const rim = solid(palette.edge, 0.7 * edgeWidth);
  const traces: PictureTrace[] = [
    ...bands.map(([u, v]) => ({ role: 'band', stroke: wash, points: [positions[u], positions[v]] })),
    ...bands.map(([u, v]) => ({
      role: 'rim',
      stroke: rim,
      points: capsule(positions[u], positions[v], radius),
    })),
  ];
  const texts: PictureText[] = [];
  const size = Math.min(nameSize, 0.3 * spacing);
  for (const [u, v] of wraps.flatMap((ends) => [ends, ends.toReversed()])) {
    const [from, to] = [positions[u], positions[v]];
    const outwards = (length: number): Point => between(from, to, -length / gap(from, to));
    traces.push({ role: 'stub', stroke: edge, points: [from, outwards(STUB)] });
    const isLevel = Math.abs(from.y - to.y) < 1;
    // Where vertices show something other than their names, a name would mislead.
    if (labels[v].length > 4 || vertices[v].label !== labels[v] || size === 0) continue;
    texts.push({
      ...outwards(STUB + (isLevel ? 0.3 : 0.7) * size),
      ...{ size, lines: [labels[v]], role: 'far end', colour: mix(palette.ink, palette.background, 0.3) },
      anchor: !isLevel ? 'middle' : from.x < to.x ? 'end' : 'start',
    });
  }
  const remarks = [
    ...(bands.length > 0 ? ['All the vertices in one band are joined to each other.'] : []),
    ...(wraps.length > 0 ? ['An edge that leaves on one side comes back on the other.'] : []),
  ];
  return { traces, texts, remarks };
}
