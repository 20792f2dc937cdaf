import { degree, membership, verticesOf, type Graph } from '../../../graph/graph';
import { counted, grouped } from '../../../graph/wording';
import type { Bound } from '../../../visibility/bound';
import { invisiblePairs, isValid, unpackPairs } from '../../../visibility/check';
import type { Work } from '../../../visibility/convex/convexity';
import { exampleOf } from '../../../visibility/explain';
import { Sweep } from '../../../visibility/sweep';
import type { Steps } from '../../algorithm';
import type { Problem } from '../problem';
import { inSteps, STAGES } from '../stages';
import { largestAvoiding } from './elimination';
import { cutGroups, screenGroups } from './local-groups';

/** A vertex with more neighbours is a hub. Groups with a hub are left out, since they would tie everything up. */
const MOST_NEIGHBOURS = 8;
/** A bound keeps this many of its groups, to show. */
const MOST_SHOWN = 6;

/**
 * Bounds a connected graph by rules about nearby vertices alone: small groups that a set larger than the best
 * one cannot hold whole. Where the rules say all that matters, the largest set that obeys them is valid too.
 */
export function* localBound({ graph, variant, interval }: Problem): Steps {
  const known = interval.lower;
  const hubs = verticesOf(graph).filter((v) => degree(graph, v) > MOST_NEIGHBOURS);
  if (hubs.length > MOST_NEIGHBOURS) return;
  const isHub = membership(graph.n, hubs);
  const groups: number[][] = [];
  let marked: number[] | undefined;
  for (const more of [
    cutGroups(graph, variant, isHub, 2),
    screenGroups(graph, isHub, known),
    cutGroups(graph, variant, isHub, 3),
  ]) {
    for (const group of yield* inSteps(more, STAGES.local)) groups.push(group);
    const largest = yield* inSteps(largestAvoiding(graph.n, groups), STAGES.local);
    if (!largest) return;
    if (!marked) {
      marked = [];
      for (const hub of hubs)
        if (yield* inSteps(isUseless(graph, hub, known), STAGES.local)) marked.push(hub);
    }
    const set = largest.filter((v) => !marked?.includes(v));
    const isLarger = set.length > interval.lower && isValid(graph, set, variant);
    yield {
      ...STAGES.local,
      upper: groupBound({ graph, variant }, groups, marked, known, set.length),
      set: isLarger ? set : undefined,
    };
  }
}

/** Why it takes that many vertices to meet every group: by counting, where that is enough. */
function whyNoFewer(graph: Graph, groups: readonly number[][], needed: number): string {
  const shares = new Uint32Array(graph.n);
  for (const group of groups) for (const v of group) shares[v]++;
  const most = shares.reduce((a, b) => Math.max(a, b), 0);
  return needed > 1 && (needed - 1) * most < groups.length
    ? `No vertex is in more than ${counted(most, 'group')}, so leaving out ${grouped(needed - 1)} serves at most ${grouped((needed - 1) * most)} of them, and ${grouped(needed)} must go.`
    : `A search through all ways to serve the groups found none that leaves out fewer than ${grouped(needed)}.`;
}

function groupBound(
  { graph, variant }: Omit<Problem, 'interval'>,
  groups: readonly number[][],
  marked: readonly number[],
  known: number,
  most: number,
): Bound {
  const every = Math.ceil(groups.length / MOST_SHOWN);
  const [first] = groups;
  const [pair] = first ? unpackPairs(invisiblePairs(graph, first, variant), 0, 1) : [];
  const example =
    pair && first.includes(pair[0]) && first.includes(pair[1])
      ? exampleOf(graph, first, variant, pair)
      : undefined;
  const shown = groups.filter((_, i) => i % every === 0);
  const ringed = marked.length > 0 ? `, and the ${counted(marked.length, 'ringed hub')} too` : '';
  const which = known > 0 ? `A valid set of more than ${grouped(known)}` : 'A valid set';
  return {
    value: Math.max(known, most),
    kind: 'local-groups',
    marked,
    example,
    groups: shown,
    reason: `The graph has ${counted(groups.length, 'small group')} ${example ? 'like the one drawn, which hides a pair when all of it is chosen' : 'of vertices that get in each other’s way'}. ${which} must leave out a vertex of each${ringed}. ${whyNoFewer(graph, groups, graph.n - most - marked.length)} That leaves ${grouped(most)} of the ${grouped(graph.n)} vertices${most <= known ? ', so there is no such set' : ''}.`,
  };
}

/**
 * Whether no valid set of more than `known` holds the hub. With it chosen, the others are put in classes whose
 * members cannot see each other, so that each class supplies one vertex at most.
 */
function* isUseless(graph: Graph, hub: number, known: number): Work<boolean> {
  const sweep = new Sweep(graph, membership(graph.n, [hub]));
  const classes: number[][] = [];
  for (const v of verticesOf(graph)) {
    if (v === hub) continue;
    sweep.from(v);
    const blind = classes.find((members) => members.every((u) => !sweep.sees(u)));
    if (blind) blind.push(v);
    else if (classes.push([v]) >= known) return false;
    yield 2 * (graph.n + graph.m);
  }
  return true;
}
