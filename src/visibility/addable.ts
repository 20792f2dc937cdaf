import { membership, verticesOf, type Graph } from '../graph/graph';
import { Sweep } from './sweep';
import { VARIANTS, type Variant } from './variants';

/** The vertices that can each be added to a valid set, leaving it valid. */
export function addableVertices(graph: Graph, set: readonly number[], variant: Variant = 'mutual'): number[] {
  const { mustSee } = VARIANTS[variant];
  const vertices = verticesOf(graph);
  const chosen = membership(graph.n, set);
  const sweep = new Sweep(graph, chosen);
  const barred = chosen.slice();
  const barBlockers = variant === 'general-position' ? barPathVertices : barBottlenecks;
  for (const source of mustSee[0] ? vertices : set) {
    sweep.from(source);
    if (chosen[source]) for (const v of vertices) if (!sweep.sees(v, variant)) barred[v] = 1;
    barBlockers(sweep, (v) => mustSee[chosen[source] + chosen[v]], barred);
  }
  const candidates = vertices.filter((v) => !barred[v]);
  if (variant !== 'outer') return candidates;
  return candidates.filter((v) => {
    sweep.from(v);
    return vertices.every((w) => sweep.sees(w, variant));
  });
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
