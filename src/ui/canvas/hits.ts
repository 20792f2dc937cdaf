import { flatten, gap, gapToCourse, type Point } from '../../graph/diagram';
import type { Pair } from '../../graph/graph';
import type { Picture, PictureLine } from '../../picture/picture';

/** What lies under a pointer. */
export interface Hit {
  readonly point: Point;
  readonly vertex: number | null;
  readonly edge: Pair | null;
  /** An invisible pair's arc. Where it crosses an edge both are hit, and the tool takes the one that it works on. */
  readonly arc: Pair | null;
  /** Nothing is hit, but a vertex is so close that it was probably meant. */
  readonly nearMiss: boolean;
}

function nearest<Item>(
  items: readonly Item[],
  distanceTo: (item: Item) => number,
): { index: number; distance: number } {
  let best = { index: -1, distance: Infinity };
  items.forEach((item, index) => {
    const distance = distanceTo(item);
    if (distance < best.distance) best = { index, distance };
  });
  return best;
}

const nearestVertex = ({ vertices, reach }: Picture, point: Point): ReturnType<typeof nearest> =>
  nearest(vertices, (vertex) => gap(vertex, point) - (reach ?? vertex.radius));

export function vertexAt(picture: Picture, point: Point, slack: number): number | null {
  const { index, distance } = nearestVertex(picture, point);
  return distance <= slack ? index : null;
}

/** `slack` is how far off a pointer may be, in drawing units. */
export function hitTest(picture: Picture, point: Point, slack: number): Hit {
  const { vertices, lines } = picture;
  const miss = { point, vertex: null, edge: null, arc: null, nearMiss: false };
  const vertex = nearestVertex(picture, point);
  // Tiles fill the floor, so an arc that passes over one wins, unless the pointer is on the vertex itself.
  const spare =
    picture.reach && vertex.index >= 0
      ? Math.max(vertices[vertex.index].radius, picture.reach / 2) - picture.reach
      : slack / 3;
  if (vertex.distance <= spare) return { ...miss, vertex: vertex.index };
  const distanceTo = ({ u, v, controls, tag }: PictureLine): number =>
    Math.min(
      gapToCourse(point, flatten(vertices[u], controls, vertices[v], controls.length > 2 ? 1 : 10)),
      tag ? Math.max(0, gap(point, tag) - tag.size / 2) : Infinity,
    );
  const isOnTile = picture.reach !== undefined && vertex.distance <= 0;
  const [edge, arc] = ['edge', 'arc'].map((kind) => {
    const own = lines.filter((line) => line.kind === kind);
    const { index, distance } = nearest(own, distanceTo);
    const isHit = isOnTile
      ? distance <= slack / 2 && own[index].role === 'invisible'
      : distance <= slack && distance < vertex.distance;
    return { distance, ends: isHit ? ([own[index].u, own[index].v] as const) : null };
  });
  if (edge.ends ?? arc.ends) return { ...miss, edge: edge.ends, arc: arc.ends };
  return {
    ...miss,
    vertex: vertex.distance <= slack ? vertex.index : null,
    nearMiss:
      vertex.distance <= Math.max(2 * slack, 22) || Math.min(edge.distance, arc.distance) <= 1.5 * slack,
  };
}

/** The vertex that an arrow key leads to: near, and as straight in that direction as can be. */
export function vertexToward({ vertices }: Picture, from: number, direction: Point): number {
  const { index } = nearest(vertices, ({ x, y }) => {
    const [dx, dy] = [x - vertices[from].x, y - vertices[from].y];
    const ahead = dx * direction.x + dy * direction.y;
    return ahead > 1 ? ahead + 2.5 * Math.abs(dx * direction.y - dy * direction.x) : Infinity;
  });
  return index < 0 ? from : index;
}
