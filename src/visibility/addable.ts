import { membership, neighboursOf, verticesOf, type Graph } from '../graph/graph';
import { Sweep } from './sweep';
import { VARIANTS, type Variant } from './variants';

/** The vertices that can each be added to a valid set, leaving it valid. */
export function addableVertices(graph: Graph, set: readonly number[], variant: Variant = 'mutual'): number[] {
  const { mustSee, endsNeeded, everyPath } = VARIANTS[variant];
  const vertices = verticesOf(graph);
  const chosen = membership(graph.n, set);
  const sweep = new Sweep(graph, chosen);
  const barred = chosen.slice();
  const barBlockers = everyPath ? barPathVertices : barBottlenecks;
  for (const source of endsNeeded === 0 ? [] : set) {
    sweep.from(source);
    for (const v of vertices) if (!sweep.sees(v, everyPath)) barred[v] = 1;
    barBlockers(sweep, (v) => mustSee[1 + chosen[v]], barred);
  }
  if (mustSee[0]) barOnlyLinks(graph, chosen, (v) => mustSee[chosen[v]], barred);
  if (endsNeeded === 1 && graph.n > 0) {
    // Whoever misses a vertex misses one beside the set, or else all of another component.
    const witnesses = new Set([0, ...set.flatMap((v) => [...neighboursOf(graph, v)])]);
    for (const source of witnesses) {
      sweep.from(source);
      for (const v of vertices) if (sweep.reached < graph.n || !sweep.sees(v, everyPath)) barred[v] = 1;
    }
  }
  return vertices.filter((v) => !barred[v]);
}

/**
 * Where all the ends must see each other, it is enough that those at distance 2 do. Bars each vertex that is the only
 * unchosen one between two of them.
 */
function barOnlyLinks(
  graph: Graph,
  chosen: Uint8Array,
  isEnd: (v: number) => boolean,
  barred: Uint8Array,
): void {
  const { n, offsets, neighbours } = graph;
  const metFrom = new Int32Array(n).fill(-1);
  /** The one link to each vertex that was met, or -1 where there are several or none is needed. */
  const link = new Int32Array(n);
  for (let u = 0; u < n; u++) {
    const around = neighboursOf(graph, u);
    if (!isEnd(u) || around.every((w) => barred[w])) continue;
    const met: number[] = [];
    for (const w of [u, ...around]) [metFrom[w], link[w]] = [u, -1];
    for (const w of around) {
      for (let k = offsets[w]; k < offsets[w + 1] && !chosen[w]; k++) {
        const v = neighbours[k];
        link[v] = metFrom[v] === u ? -1 : w;
        if (metFrom[v] !== u) met.push(v);
        metFrom[v] = u;
      }
    }
    for (const v of met) if (link[v] >= 0 && isEnd(v)) barred[link[v]] = 1;
  }
}

/** Bars the inner vertices that lie on every clear path to a target: its dominators. */
function barBottlenecks(sweep: Sweep, isTarget: (v: number) => boolean, barred: Uint8Array): void {
  const { distance, order, reached } = sweep;
  const { n, offsets, neighbours } = sweep.graph;
  const dominator = new Int32Array(n).fill(-1);
  for (let i = 1; i < reached; i++) {
    const v = order[i];
    for (let k = offsets[v]; k < offsets[v + 1] && dominator[v] !== order[0]; k++) {
      let u = neighbours[k];
      if (distance[u] >= distance[v] || !sweep.isOpen(u)) continue;
      let common = dominator[v] < 0 ? u : dominator[v];
      while (common !== u) {
        if (distance[common] > distance[u]) common = dominator[common];
        else u = dominator[u];
      }
      dominator[v] = common;
    }
  }
  const needed = new Uint8Array(n);
  for (let i = reached - 1; i > 0; i--) {
    const v = order[i];
    if (needed[v]) barred[v] = 1;
    if ((needed[v] || isTarget(v)) && dominator[v] >= 0) needed[dominator[v]] = 1;
  }
}

/** Bars the inner vertices that lie on any shortest path to a target. */
function barPathVertices(sweep: Sweep, isTarget: (v: number) => boolean, barred: Uint8Array): void {
  const { distance, order, reached } = sweep;
  const { n, offsets, neighbours } = sweep.graph;
  const onPath = new Uint8Array(n);
  for (let i = reached - 1; i > 0; i--) {
    const v = order[i];
    if (onPath[v]) barred[v] = 1;
    else if (!isTarget(v)) continue;
    for (let k = offsets[v]; k < offsets[v + 1]; k++) {
      if (distance[neighbours[k]] < distance[v]) onPath[neighbours[k]] = 1;
    }
  }
}
