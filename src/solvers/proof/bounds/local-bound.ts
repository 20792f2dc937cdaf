import { degree, membership, verticesOf, type Graph } from '../../../graph/graph';
import { counted, grouped } from '../../../graph/wording';
import type { Bound } from '../../../visibility/bound';
import { isValid } from '../../../visibility/check';
import type { Work } from '../../../visibility/convex/convexity';
import { Sweep } from '../../../visibility/sweep';
import type { Steps } from '../../algorithm';
import type { Problem } from '../problem';
import { inSteps, STAGES } from '../stages';
import { largestAvoiding } from './elimination';
import { cutGroups, screenGroups } from './local-groups';

/** A vertex with more neighbours is a hub. Groups with a hub are left out, since they would tie everything up. */
const MOST_NEIGHBOURS = 8;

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
      upper: groupBound(groups.length, marked, known, set.length),
      set: isLarger ? set : undefined,
    };
  }
}

function groupBound(groups: number, marked: readonly number[], known: number, most: number): Bound {
  const ringed =
    marked.length > 0 ? `, and the ${counted(marked.length, 'ringed vertex', 'ringed vertices')} too` : '';
  return {
    value: Math.max(known, most),
    kind: 'local-groups',
    marked,
    reason: `The graph has ${counted(groups, 'small group')} of nearby vertices that get in each other’s way. A valid set of more than ${grouped(known)} must leave out a vertex of each group${ringed}. Working through the graph vertex by vertex shows that at most ${grouped(most)} can then be chosen${most <= known ? ', so there is no such set' : ''}.`,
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
    const blind = classes.find((members) => members.every((u) => !sweep.sees(u, 'mutual')));
    if (blind) blind.push(v);
    else if (classes.push([v]) >= known) return false;
    yield 2 * (graph.n + graph.m);
  }
  return true;
}
