import { distanceMatrix, UNREACHABLE } from './distances';
import { degree, type Graph } from './graph';
import { components } from './structure';

export interface Properties {
  readonly n: number;
  readonly m: number;
  readonly components: number;
  readonly maxDegree: number;
  readonly meanDegree: number;
  readonly density: number;
  /** Both are taken over the pairs that are joined by a path. */
  readonly diameter: number;
  readonly meanDistance: number;
}

export function propertiesOf(graph: Graph): Properties {
  const { n, m } = graph;
  const distance = distanceMatrix(graph);
  let maxDegree = 0;
  let diameter = 0;
  let sum = 0;
  let pairs = 0;
  for (let u = 0; u < n; u++) {
    maxDegree = Math.max(maxDegree, degree(graph, u));
    for (let v = 0; v < u; v++) {
      const d = distance[u * n + v];
      if (d === UNREACHABLE) continue;
      diameter = Math.max(diameter, d);
      sum += d;
      pairs++;
    }
  }
  return {
    n,
    m,
    components: components(graph).length,
    maxDegree,
    meanDegree: n > 0 ? (2 * m) / n : 0,
    density: n > 1 ? (2 * m) / (n * (n - 1)) : 0,
    diameter,
    meanDistance: pairs > 0 ? sum / pairs : 0,
  };
}
