// The GraphML that OSMnx saves. Its nodes are junctions already, and a two-way street is there once in each direction.
import { gap, type Point } from '../../graph/diagram';
import { shown } from '../../graph/text';
import { fail, numberOf } from '../parsing/text';
import { OSM_CREDIT, type Junction, type Network, type Street } from './network';

export interface Arc {
  readonly source?: string;
  readonly target?: string;
  /** As well-known text: "LINESTRING (x y, x y)". */
  readonly geometry?: string;
}

function courseOf(geometry = ''): Point[] {
  const places = (/^LINESTRING[ ZM]*\(([^()]*)\)$/i.exec(geometry)?.[1].split(',') ?? []).map((pair) => {
    const [x, y] = pair.trim().split(/\s+/).map(numberOf);
    return { x, y };
  });
  return places.every(({ x, y }) => Math.abs(x) + Math.abs(y) < 1e9) ? places : [];
}

export function osmnxNetwork(junctions: readonly Junction[], arcs: readonly Arc[]): Network {
  const numbers = new Map(junctions.map(({ id }, v) => [id, v]));
  const twice = junctions.find(({ id }, v) => numbers.get(id) !== v);
  if (twice) fail(`Two vertices have the id ${shown(twice.id)}.`);
  const streets = new Map<string, Street>();
  for (const { source = '', target = '', geometry } of arcs) {
    const [u, v] = [source, target]
      .map(
        (id) =>
          numbers.get(id) ??
          fail(
            `The edge from ${shown(source)} to ${shown(target)} names ${shown(id)}, which is not a vertex.`,
          ),
      )
      .sort((a, b) => a - b);
    const course = courseOf(geometry);
    const { place } = junctions[u];
    if (course.length > 0 && gap(course[0], place) > gap(course[course.length - 1], place)) course.reverse();
    const bends = course.slice(1, -1);
    streets.set(
      `${u} ${v} ${bends
        .map(({ x, y }) => `${x} ${y}`)
        .sort()
        .join()}`,
      { ends: [u, v], bends },
    );
  }
  return { junctions, streets: [...streets.values()], credit: OSM_CREDIT };
}
