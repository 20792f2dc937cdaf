// The search for maps, and for any graph too large for tables of all pairs. It fills the set from the vertices that few paths run through.
import { breadthFirst, distanceRow } from '../../../graph/distances';
import { degree, hasEdge, neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { WorkMeter } from '../../../graph/work-meter';
import { MemberPairs } from '../../../visibility/member-pairs';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import type { Find, Finds } from './find';

/** Traffic is measured from this many sources. */
const SOURCES = 48;
/** The tables of so many members take 144 MB. */
const MOST_MEMBERS = 6000;
/** When a member has gone, this many of the vertices near it are tried, the quiet ones mostly first. */
const NEARBY = 24;

const NOTHING: Find = { set: [], stage: 'outskirts' };

/** For each vertex, about how much traffic runs through it when each sends a unit to each of a few sources. */
function* trafficOf(graph: Graph, random: Random): Finds<Float64Array> {
  const { n, m, offsets, neighbours } = graph;
  const [distance, order] = [distanceRow(n), new Int32Array(n)];
  const [traffic, load] = [new Float64Array(n), new Float64Array(n)];
  const meter = new WorkMeter();
  for (let round = 0; round < SOURCES; round++) {
    load.fill(0);
    for (let k = breadthFirst(graph, random.below(n), distance, order) - 1; k > 0; k--) {
      const v = order[k];
      traffic[v] += load[v];
      let ways = 0;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) if (distance[neighbours[i]] < distance[v]) ways++;
      for (let i = offsets[v]; i < offsets[v + 1]; i++)
        if (distance[neighbours[i]] < distance[v]) load[neighbours[i]] += (1 + load[v]) / ways;
    }
    if (meter.isFull(10 * (n + m))) yield NOTHING;
  }
  return traffic;
}

/** Goes on for ever where only chosen pairs must see each other, and otherwise ends with one set. */
export function* outskirtsSearch(graph: Graph, variant: Variant, random: Random): Finds {
  const traffic = yield* trafficOf(graph, random);
  const quietFirst = verticesOf(graph).sort((a, b) => traffic[a] - traffic[b]);
  const { onlyChosenPairs, everyPath } = VARIANTS[variant];
  if (!onlyChosenPairs) return yield* harmless(graph, quietFirst);
  const set = new MemberPairs(graph, everyPath);
  const meter = new WorkMeter();
  let best: readonly number[] = [];
  function* pause(): Finds {
    const { work } = set;
    set.work = 0;
    if (!meter.isFull(work)) return;
    if (set.size > best.length) best = set.members();
    yield { set: best, stage: 'outskirts' };
  }

  for (let open = quietFirst, at = 0; at < open.length && set.size < MOST_MEMBERS; at++) {
    if (set.tryAdd(open[at])) {
      set.work += 2 * open.length;
      [open, at] = [open.filter((v, i) => i > at && set.sees(v)), -1];
    }
    yield* pause();
  }
  for (;;) {
    const members = set.members();
    const gone = members[random.below(members.length)];
    set.remove(gone);
    const nearby = Array.from(set.nearest().subarray(1, 1 + NEARBY))
      .map((v) => ({ v, rank: (1 + traffic[v]) * (1 + 6 * random.fraction()) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ v }) => v);
    for (const v of [...nearby, gone]) {
      if (!set.chosen[v] && set.size < MOST_MEMBERS) set.tryAdd(v);
      yield* pause();
    }
  }
}

/** Takes each vertex whose neighbours can do without it. Then all pairs see each other, which suits every variant. */
function* harmless(graph: Graph, order: readonly number[]): Finds {
  const chosen = new Uint8Array(graph.n);
  const set: number[] = [];
  const meter = new WorkMeter();
  const seeEachOther = (a: number, b: number): boolean => {
    meter.add(30 * degree(graph, a));
    return hasEdge(graph, a, b) || neighboursOf(graph, a).some((w) => !chosen[w] && hasEdge(graph, w, b));
  };
  for (const v of order) {
    const around = neighboursOf(graph, v);
    chosen[v] = 1;
    if (around.every((a, i) => around.subarray(0, i).every((b) => seeEachOther(a, b)))) set.push(v);
    else chosen[v] = 0;
    if (meter.isFull(100)) yield NOTHING;
  }
  yield { set, stage: 'outskirts' };
}
