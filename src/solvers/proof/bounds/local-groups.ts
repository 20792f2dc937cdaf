// Small groups of nearby vertices that a valid set cannot hold whole. None of them has a hub in it.
import { degree, hasEdge, neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import type { Work } from '../../../visibility/convex/convexity';
import { Sweep } from '../../../visibility/sweep';
import { VARIANTS, type Variant } from '../../../visibility/variants';

/** Every subset of some neighbours is tried, where there are at most this many. */
const MOST_SCREENS = 5;

/** The smallest choices among u and v that oblige them to see each other, whatever else is chosen. */
export function endsInGroups(variant: Variant, u: number, v: number): number[][] {
  const { endsNeeded } = VARIANTS[variant];
  if (endsNeeded === 0) return [[]];
  return endsNeeded === 1 ? [[u], [v]] : [[u, v]];
}

/** The pairs at that distance, each with what hides them from each other. */
export function* cutGroups(
  graph: Graph,
  variant: Variant,
  isHub: Uint8Array,
  distance: 2 | 3,
): Work<number[][]> {
  const groups: number[][] = [];
  const stepFrom = (vertices: readonly number[]): number[] =>
    [...new Set(vertices.flatMap((x) => [...neighboursOf(graph, x)]))].filter((v) => !isHub[v]);
  for (const u of verticesOf(graph).filter((v) => !isHub[v])) {
    const second = stepFrom(stepFrom([u]));
    for (const v of distance === 2 ? second : stepFrom(second)) {
      if (v <= u || hasEdge(graph, u, v)) continue;
      const common = [...neighboursOf(graph, u)].filter((x) => hasEdge(graph, x, v));
      if (distance === 3 && common.length > 0) continue;
      const cuts = distance === 2 ? [common] : cutsAtThree(graph, u, v);
      yield 400 * (1 + cuts.length);
      if (cuts.some((cut) => cut.some((x) => isHub[x]))) continue;
      for (const cut of cuts) {
        for (const blockers of VARIANTS[variant].everyPath ? cut.map((x) => [x]) : [cut]) {
          for (const ends of endsInGroups(variant, u, v)) groups.push([...ends, ...blockers]);
        }
      }
    }
  }
  return groups;
}

/** The minimal sets that meet all shortest paths between two vertices at distance 3. */
function cutsAtThree(graph: Graph, u: number, v: number): number[][] {
  const onwards = (a: number): number[] => [...neighboursOf(graph, v)].filter((b) => hasEdge(graph, a, b));
  const near = [...neighboursOf(graph, u)].filter((a) => onwards(a).length > 0);
  if (near.length > MOST_SCREENS) return [];
  const next = near.map(onwards);
  const cuts: number[][] = [];
  for (let subset = 0; subset < 1 << near.length; subset++) {
    const isCut = (_: unknown, i: number): boolean => ((subset >> i) & 1) === 1;
    const far = new Set(next.filter((_, i) => !isCut(_, i)).flat());
    if (next.filter(isCut).every((ends) => ends.some((b) => !far.has(b))))
      cuts.push([...near.filter(isCut), ...far]);
  }
  return cuts;
}

/** A vertex with some of its neighbours, if they leave it a view of no more than `known` vertices. */
export function* screenGroups(graph: Graph, isHub: Uint8Array, known: number): Work<number[][]> {
  const chosen = new Uint8Array(graph.n);
  const sweep = new Sweep(graph, chosen);
  const groups: number[][] = [];
  for (const v of verticesOf(graph)) {
    if (degree(graph, v) > MOST_SCREENS) continue;
    const around = [...neighboursOf(graph, v)].filter((x) => !isHub[x]);
    /** Subsets of `around`, as bits, that leave too wide a view; so then do their subsets. */
    const tooFew: number[] = [];
    for (let subset = (1 << around.length) - 1; subset > 0; subset--) {
      if (tooFew.some((other) => (subset & ~other) === 0)) continue;
      const screen = around.filter((_, i) => (subset >> i) & 1);
      for (const x of screen) chosen[x] = 1;
      sweep.from(v);
      for (const x of screen) chosen[x] = 0;
      let view = 0;
      for (let t = 0; t < graph.n; t++) if (sweep.sees(t)) view++;
      if (view <= known) groups.push([v, ...screen]);
      else tooFew.push(subset);
      yield 2 * (graph.n + graph.m);
    }
  }
  return groups;
}
