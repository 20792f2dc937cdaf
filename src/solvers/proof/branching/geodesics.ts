import { lowestBit, setBit, wordsFor } from '../../../graph/bits';
import { distanceMatrix } from '../../../graph/distances';
import { verticesOf, type Graph } from '../../../graph/graph';
import { WorkMeter } from '../../../graph/work-meter';
import { VARIANTS, type Variant, type VariantRecord } from '../../../visibility/variants';
import type { Steps } from '../../algorithm';

/** Each table takes n³ bits, which is 16 MB at this size. */
export const MOST_BRANCHING_VERTICES = 512;

/** The shortest paths of a connected graph. The set for the pair (a, b) starts at word (a·n + b)·words. */
export interface Geodesics {
  readonly graph: Graph;
  readonly variant: Variant;
  readonly words: number;
  readonly distance: Uint16Array;
  /** The exact number of shortest u–v paths, at u·n + v. */
  readonly paths: Float64Array;
  /** For (u, v), the inner vertices of the shortest u–v paths. */
  readonly between: Int32Array;
  /** For (x, u), every v such that x is an inner vertex of a shortest u–v path. */
  readonly behind: Int32Array;
  /** For (a, b), every c such that one of the three always hides the other two from each other. */
  readonly triples: Int32Array;
}

/** Gives nothing when the graph is too large for tables, or has too many paths to count exactly. */
export function* tabulate(graph: Graph, variant: Variant): Steps<Geodesics | undefined> {
  const { n, offsets, neighbours } = graph;
  if (n > MOST_BRANCHING_VERTICES) return undefined;
  const record = VARIANTS[variant];
  const words = wordsFor(n);
  const distance = distanceMatrix(graph);
  const paths = new Float64Array(n * n);
  const [between, behind, triples] = [0, 1, 2].map(() => new Int32Array(n * n * words));
  const tables = { graph, variant, words, distance, paths, between, behind, triples };
  const meter = new WorkMeter();
  for (let u = 0; u < n; u++) {
    const row = u * n;
    paths[row + u] = 1;
    for (const v of verticesOf(graph).sort((a, b) => distance[row + a] - distance[row + b])) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const previous = neighbours[i];
        if (distance[row + previous] >= distance[row + v]) continue;
        paths[row + v] += paths[row + previous];
        if (previous === u) continue;
        const at = (row + v) * words;
        for (let w = 0; w < words; w++) between[at + w] |= between[(row + previous) * words + w];
        setBit(between, at, previous);
      }
      // Two counts are added before one is taken away, so there must be room for twice the largest.
      if (2 * paths[row + v] > Number.MAX_SAFE_INTEGER && !record.everyPath) return undefined;
    }
    if (meter.isFull(4 * (20 * n + graph.m * words))) yield {};
  }
  for (let u = 0; u < n; u++) {
    for (let v = 0; v < u; v++) if (meter.isFull(4 * noteInnerVertices(tables, record, u, v))) yield {};
  }
  return tables;
}

/** Returns the work done. */
function noteInnerVertices(
  tables: Geodesics,
  { endsNeeded, everyPath }: VariantRecord,
  u: number,
  v: number,
): number {
  const { graph, words, distance, paths, between, behind, triples } = tables;
  const { n } = graph;
  // All pairs see each other as soon as those at distance 2 do.
  if (endsNeeded === 0 && distance[u * n + v] > 2) return 1;
  let work = words;
  for (let w = 0; w < words; w++) {
    for (let bits = between[(u * n + v) * words + w]; bits !== 0; bits &= bits - 1) {
      const x = (w << 5) + lowestBit(bits);
      setBit(behind, (x * n + u) * words, v);
      setBit(behind, (x * n + v) * words, u);
      if (everyPath || paths[u * n + x] * paths[x * n + v] === paths[u * n + v]) {
        setTriple(triples, n, u, x, v);
      }
      work += 4;
    }
  }
  return work;
}

/** Enters three vertices in a table of triples, in every order. */
export function setTriple(triples: Int32Array, n: number, a: number, b: number, c: number): void {
  const words = wordsFor(n);
  setBit(triples, (a * n + b) * words, c);
  setBit(triples, (b * n + a) * words, c);
  setBit(triples, (a * n + c) * words, b);
  setBit(triples, (c * n + a) * words, b);
  setBit(triples, (b * n + c) * words, a);
  setBit(triples, (c * n + b) * words, a);
}
