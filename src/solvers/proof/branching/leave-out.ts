import { bitsOf, hasBit, setBit, sizeOf, wordsFor } from '../../../graph/bits';
import { neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import { counted, grouped, vertexCount } from '../../../graph/wording';
import { WorkMeter } from '../../../graph/work-meter';
import type { Bound } from '../../../visibility/bound';
import { isValid } from '../../../visibility/check';
import type { Work } from '../../../visibility/convex/convexity';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import type { Steps } from '../../algorithm';
import { endsInGroups } from '../bounds/local-groups';
import { gap, type Problem } from '../problem';
import { inSteps, STAGES } from '../stages';
import { HittingSet } from './hitting-set';
import { LeaveOutTeller } from './leave-out-teller';

/** The search goes no deeper than this. */
const MOST_LEFT_OUT = 60;
/** The groups take at most this many words. With fewer groups the bound is weaker, but it holds. */
const MOST_WORDS = 4_000_000;

/**
 * Where most vertices can be chosen, it is quicker to ask how few can be left out. Two vertices at distance 2
 * need an unchosen common neighbour; in a graph of diameter 2 that is all that a set needs, unless it is dual.
 */
export function* leaveOut({ graph, variant, interval, audience }: Problem, isWalk = false): Steps {
  const { n } = graph;
  if (VARIANTS[variant].everyPath || n - interval.upper > MOST_LEFT_OUT) return;
  const { groups, open } = yield* inSteps(groupsAtTwo(graph, variant), STAGES.leaveOut);
  const hitting = new HittingSet(n, groups, new WorkMeter());
  while (gap(interval) > 0 && n - interval.upper <= MOST_LEFT_OUT) {
    const most = n - interval.upper;
    hitting.teller = audience && new LeaveOutTeller(audience, isWalk);
    const finding = hitting.find(open, most);
    let next = finding.next();
    for (; !next.done; next = finding.next()) yield STAGES.leaveOut;
    const leftOut = next.value;
    if (leftOut) {
      const set = verticesOf(graph).filter((v) => !leftOut.includes(v));
      if (isValid(graph, set, variant)) yield { ...STAGES.branch, set };
      return;
    }
    yield { ...STAGES.exhausted, upper: leftOutBound(n, most + 1, hitting.nodes + 1) };
  }
}

/** The groups, one set after another, and the first word of each, smallest group first. */
function* groupsAtTwo(graph: Graph, variant: Variant): Work<{ groups: Int32Array; open: number[] }> {
  const { n, m } = graph;
  const words = wordsFor(n);
  const around = verticesOf(graph).map((v) => bitsOf(n, neighboursOf(graph, v)));
  const groups = new Int32Array(Math.min(MOST_WORDS, (n * (n - 1) - 2 * m) * words));
  const bySize = Array.from({ length: n + 1 }, (): number[] => []);
  for (let u = 0, at = 0; u < n && at + words <= groups.length; u++) {
    for (let v = 0; v < u; v++) {
      if (hasBit(around[u], 0, v) || !around[u].some((word, w) => word & around[v][w])) continue;
      for (const ends of endsInGroups(variant, u, v)) {
        if (at + words > groups.length) break;
        for (let w = 0; w < words; w++) groups[at + w] = around[u][w] & around[v][w];
        for (const end of ends) setBit(groups, at, end);
        bySize[sizeOf(groups, at, words)].push(at);
        at += words;
      }
    }
    yield u * (20 + 4 * words);
  }
  return { groups, open: bySize.flat() };
}

function leftOutBound(n: number, least: number, nodes: number): Bound {
  return {
    value: n - least,
    kind: 'exhaustive',
    nodes,
    leavesOut: true,
    reason: `Two vertices at distance 2 see each other only through an unchosen common neighbour. An exhaustive search of ${counted(nodes, 'case')} showed that at least ${vertexCount(least)} must stay unchosen to serve all such pairs: ${grouped(n)} − ${least} = ${grouped(n - least)}.`,
  };
}
