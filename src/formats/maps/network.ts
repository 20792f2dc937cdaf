// A street network, whatever file it came from, as a map: junctions joined by streets, north up and to scale.
import { boundingBox, gapToSegment, SPACING, type Point } from '../../graph/diagram';
import { typicalGap } from '../../graph/drawing/spacing';
import { createGraph, type Pair } from '../../graph/graph';
import { LONGEST_CREDIT } from '../../graph/maps/streets';
import { components } from '../../graph/structure';
import { oneLine } from '../../graph/text';
import { counted, grouped } from '../../graph/wording';
import type { Source } from '../format';
import { distinctLabels, type GraphBuilder } from '../parsing/builder';
import { isDegrees, METRES_PER_DEGREE, northUp } from '../parsing/geography';
import { isWithin, partOf } from './crop';

export const OSM_CREDIT = '© OpenStreetMap contributors';

/** Places are longitude and latitude, or metres east and north. */
export interface Junction {
  readonly id: string;
  readonly label?: string;
  readonly place: Point;
}

export interface Street {
  readonly ends: Pair;
  /** The places that it passes between its ends. */
  readonly bends: readonly Point[];
}

export interface Network {
  readonly junctions: readonly Junction[];
  readonly streets: readonly Street[];
  readonly credit: string;
}

/** In drawing units: a bend that is slighter is straightened. A town is kept narrow enough to be seen whole. */
const SLIGHT = 1;
const WIDEST = 500_000;

/** Douglas and Peucker's simplification. */
function simplified(course: readonly Point[]): Point[] {
  const kept = new Set([0, course.length - 1]);
  const stretches: Pair[] = [[0, course.length - 1]];
  for (const [first, last] of stretches) {
    let [farthest, most] = [-1, SLIGHT];
    for (let i = first + 1; i < last; i++) {
      const distance = gapToSegment(course[i], course[first], course[last]);
      if (distance > most) [farthest, most] = [i, distance];
    }
    if (farthest < 0) continue;
    kept.add(farthest);
    stretches.push([first, farthest], [farthest, last]);
  }
  return course.filter((_, i) => kept.has(i));
}

/** The network in metres east and south of the north-west corner of its junctions. */
function inMetres({ junctions, streets }: Network): { places: Point[]; streets: Street[] } {
  const given = [...junctions.map(({ place }) => place), ...streets.flatMap(({ bends }) => bends)];
  const scale = given.every(isDegrees) ? METRES_PER_DEGREE : 1;
  const flat = northUp(given);
  const { left, top } = boundingBox(flat.slice(0, junctions.length));
  const points = flat.map(({ x, y }) => ({ x: (x - left) * scale, y: (y - top) * scale }));
  let next = junctions.length;
  return {
    places: points.slice(0, next),
    streets: streets.map(({ ends, bends }) => ({ ends, bends: points.slice(next, (next += bends.length)) })),
  };
}

export function addNetwork(builder: GraphBuilder, network: Network, { limits, crop }: Source): void {
  const { notes } = builder;
  const { places, streets: all } = inMetres(network);
  const { right, bottom } = boundingBox(places);
  const points = Float32Array.from(places.flatMap(({ x, y }) => [x, y]));
  const [width, height] = [Math.ceil(right) + 1, Math.ceil(bottom) + 1];
  const part = partOf(
    { unit: 'metres', width, height, points, streets: Int32Array.from(all.flatMap(({ ends }) => ends)) },
    limits,
    crop,
  );
  const kept = [...places.keys()].filter((v) => isWithin(part, points[2 * v], points[2 * v + 1]));
  const numbers = new Map(kept.map((v, i) => [v, i]));
  const streets = all.flatMap(({ ends, bends }): Street[] => {
    const [u, v] = ends.map((end) => numbers.get(end));
    return u === undefined || v === undefined ? [] : [{ ends: [u, v], bends }];
  });

  const scale = Math.min(
    SPACING / (typicalGap(kept.map((v) => places[v])) || 1),
    WIDEST / Math.max(part.columns, part.rows),
  );
  // To a tenth, as a link keeps them.
  const drawn = ({ x, y }: Point): Point => ({
    x: Math.round(10 * scale * (x - part.left)) / 10 || 0,
    y: Math.round(10 * scale * (y - part.top)) / 10 || 0,
  });
  const positions = kept.map((v) => drawn(places[v]));
  const courses = streets.map(({ ends: [u, v], bends }) =>
    simplified([positions[u], ...bends.map(drawn), positions[v]]),
  );
  const graph = createGraph(
    kept.length,
    streets.map(({ ends }) => ends),
  );

  const loops = streets.filter(({ ends: [u, v] }) => u === v).length;
  const [twins, pieces] = [streets.length - loops - graph.m, components(graph).length];
  if (twins > 0)
    notes.warn(`Streets with the same two ends count as one, so ${grouped(twins)} of them add no edge.`);
  if (loops > 0) notes.warn(`A loop is drawn but is no edge; the map has ${grouped(loops)}.`);
  if (pieces > 1) notes.warn(`The network is in ${counted(pieces, 'piece')}.`);
  notes.warn('Distance counts streets, not metres; all go both ways.');
  const labels = distinctLabels(
    kept.map((v) => network.junctions[v]),
    notes,
  );
  const credit = oneLine(network.credit).slice(0, LONGEST_CREDIT);
  builder.map = { graph, labels, positions, ground: { kind: 'streets', courses, credit } };
}
