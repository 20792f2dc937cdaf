import { bitCount } from './bits';
import { degree, type Graph } from './graph';
import { components } from './structure';
import { closeGroups, Wavefront } from './wavefront';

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
  let maxDegree = 0;
  for (let v = 0; v < n; v++) maxDegree = Math.max(maxDegree, degree(graph, v));
  let diameter = 0;
  let sum = 0;
  let pairs = 0;
  const wave = new Wavefront(graph);
  for (const sources of closeGroups(graph, new Uint8Array(n).fill(1))) {
    wave.start(sources);
    wave.advance();
    for (let distance = 1; wave.size > 0; distance++, wave.advance()) {
      let arrivals = 0;
      for (let i = 0; i < wave.size; i++) arrivals += bitCount(wave.arrived[wave.layer[i]]);
      diameter = Math.max(diameter, distance);
      sum += distance * arrivals;
      pairs += arrivals;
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
