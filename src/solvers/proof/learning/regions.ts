import { neighboursOf, type Graph } from '../../../graph/graph';
import type { Work } from '../../../visibility/convex/convexity';

/** Some vertices: what earlier paths leave of a convex path, in its order, or two regions that lie close together. */
export interface Region {
  readonly vertices: readonly number[];
  readonly halves?: readonly [Region, Region];
}

/** Joins the paths of a cover, two at a time, first those with most edges between them for their size. */
export function* regionsOf(graph: Graph, paths: readonly (readonly number[])[]): Work<Region> {
  const regionOf = new Int32Array(graph.n).fill(-1);
  const regions: Region[] = paths.map((path, i) => {
    const vertices = path.filter((v) => regionOf[v] < 0);
    for (const v of vertices) regionOf[v] = i;
    return { vertices };
  });
  /** For each region that is not yet part of another, the number of edges to each other one. */
  const borders = new Map(regions.map((_, i) => [i, new Map<number, number>()]));
  for (let v = 0; v < graph.n; v++) {
    const border = borders.get(regionOf[v]);
    for (const w of neighboursOf(graph, v))
      if (regionOf[w] !== regionOf[v]) border?.set(regionOf[w], 1 + (border.get(regionOf[w]) ?? 0));
  }
  while (borders.size > 1) {
    let [a, b] = borders.keys();
    let [most, work] = [0, 0];
    for (const [i, border] of borders) {
      for (const [j, edges] of border) {
        const closeness = edges / (regions[i].vertices.length + regions[j].vertices.length);
        if (closeness > most) [a, b, most] = [i, j, closeness];
      }
      work += 10 * border.size;
    }
    const joined = regions.length;
    const halves = [regions[a], regions[b]] as const;
    regions.push({ vertices: halves.flatMap(({ vertices }) => vertices), halves });
    const border = new Map<number, number>();
    for (const half of [a, b]) {
      for (const [other, edges] of borders.get(half) ?? []) {
        if (other === a || other === b) continue;
        const sum = edges + (border.get(other) ?? 0);
        border.set(other, sum);
        borders.get(other)?.set(joined, sum).delete(half);
      }
      borders.delete(half);
    }
    borders.set(joined, border);
    yield work;
  }
  return regions.at(-1) ?? { vertices: [] };
}
