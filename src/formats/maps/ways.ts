// From lines on a map to junctions and the streets between them.
import type { Point } from '../../graph/diagram';
import { createGraph, degree, neighboursOf, verticesOf, type Pair } from '../../graph/graph';
import { counted } from '../../graph/wording';
import type { Notes } from '../parsing/notes';
import { fail } from '../parsing/text';
import type { Junction, Network, Street } from './network';

/** A line through points. Two lines meet where they have a point with the same id. */
export interface Way {
  readonly points: readonly Junction[];
  /** Its tag in OpenStreetMap. */
  readonly tag: (key: string) => string | undefined;
}

const UNBUILT = /^(abandoned|construction|no|planned|platform|proposed|raceway|razed|rest_area|services)$/;
const PATHS = /^(bridleway|corridor|cycleway|elevator|escalator|footway|path|pedestrian|steps|track)$/;

/** The ways that OpenStreetMap calls highways and that can be travelled. */
export function highwaysOf(ways: readonly Way[], notes: Notes): Way[] {
  const highways = ways.filter(({ tag }) => !UNBUILT.test(tag('highway') ?? 'no') && tag('area') !== 'yes');
  const roads = highways.filter(({ tag }) => !PATHS.test(tag('highway') ?? ''));
  if (highways.length === 0)
    fail(`The file holds no street: none of its ${counted(ways.length, 'way')} is tagged as a highway.`);
  const isMixed = roads.length > 0 && roads.length < highways.length;
  return isMixed && !notes.decide('paths', null, true) ? roads : highways;
}

/** A junction is a point where a line ends or three or more meet. A ring with no junction gets one. */
export function networkOf(ways: readonly Way[], credit: string): Network {
  const points: Junction[] = [];
  const numbers = new Map<string, number>();
  const pieces: Pair[] = [];
  for (const way of ways.filter((way) => way.points.length > 1)) {
    const line = way.points.map((point) => {
      const v = numbers.get(point.id) ?? points.push(point) - 1;
      numbers.set(point.id, v);
      return v;
    });
    for (let i = 1; i < line.length; i++) pieces.push([line[i - 1], line[i]]);
  }
  const graph = createGraph(points.length, pieces);
  if (graph.m === 0) fail('The file holds no street: no line in it has two points.');
  const junctions: Junction[] = [];
  const junctionAt = new Int32Array(graph.n).fill(-1);
  const passed = new Uint8Array(graph.n);
  const streets: Street[] = [];
  const setOut = (start: number): void => {
    for (const first of neighboursOf(graph, start)) {
      if (passed[first] || (junctionAt[first] >= 0 && first < start)) continue;
      const bends: Point[] = [];
      let [before, at] = [start, first];
      while (junctionAt[at] < 0) {
        passed[at] = 1;
        bends.push(points[at].place);
        const [one, other] = neighboursOf(graph, at);
        [before, at] = [at, one === before ? other : one];
      }
      streets.push({ ends: [junctionAt[start], junctionAt[at]], bends });
    }
  };
  const starts = verticesOf(graph).filter((v) => degree(graph, v) === 1 || degree(graph, v) > 2);
  for (const v of starts) junctionAt[v] = junctions.push(points[v]) - 1;
  starts.forEach(setOut);
  for (const v of verticesOf(graph)) {
    if (degree(graph, v) !== 2 || passed[v]) continue;
    junctionAt[v] = junctions.push(points[v]) - 1;
    setOut(v);
  }
  return { junctions, streets, credit };
}
