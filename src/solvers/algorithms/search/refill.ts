import { degree, hasEdge, verticesOf } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { VARIANTS } from '../../../visibility/variants';
import type { Context } from '../../algorithm';
import { GrowingSet } from '../../proof/branching/growing-set';
import type { Find, Finds } from './find';
import type { Teller } from './teller';

/** A dual set may need this many more vertices, one after another, to mend what one addition spoils. */
const LONGEST_MENDING = 4;
/** One round in this many keeps its set although it has shrunk. */
const SETBACK_ODDS = 30;

/**
 * Endless local search for any variant: drop a few vertices, then add whatever fits, in random order. The empty
 * set must be valid in the graph.
 */
export function* refillSearch(
  { graph, variant, random, standing }: Context<unknown>,
  teller?: Teller,
): Finds {
  const set = new GrowingSet(graph, variant);
  const { members, chosen, meter } = set;
  // Few shortest paths run through a vertex of low degree, so the first round takes those first.
  const order = random.shuffle(verticesOf(graph)).sort((a, b) => degree(graph, a) - degree(graph, b));
  let best = 0;
  /** A set that was taken over from another strategy is no find. */
  const find = (): Find => ({
    set: members.length > standing.set.length ? [...members] : [],
    stage: 'refill',
  });
  for (;;) {
    const before = [...members];
    const dropped = dropSome(set, random);
    for (const v of [...order.filter((u) => !dropped.includes(u)), ...dropped]) {
      if (!chosen[v]) addAndMend(set, v, members.length);
      if (meter.isFull(20)) yield find();
    }
    if (teller?.wants())
      teller.change(
        before,
        members,
        'Drop and refill',
        'A few vertices are dropped, and whatever fits is added.',
      );
    if (members.length > standing.set.length) yield find();
    best = Math.max(best, members.length);
    if (standing.set.length > best) {
      best = standing.set.length;
      set.reset(standing.set);
    } else if (members.length < before.length && random.below(SETBACK_ODDS) > 0) set.reset(before);
    random.shuffle(order);
  }
}

/** Returns the vertices dropped. What is left is valid. */
function dropSome(set: GrowingSet, random: Random): number[] {
  const { members } = set;
  const dropped: number[] = [];
  const drop = (v: number | undefined): boolean => {
    if (v === undefined) return false;
    set.remove(v);
    dropped.push(v);
    return true;
  };
  for (let count = 1 + random.below(3); count > 0; count--) drop(members[random.below(members.length)]);
  const isSpoilt = (x: number): boolean =>
    dropped.some((v) => hasEdge(set.graph, v, x)) && !!set.blindPairNear(x);
  if (!VARIANTS[set.variant].closedUnderSubsets) while (drop(members.find(isSpoilt)));
  return dropped;
}

/** Adds v, then an end of each unchosen pair that this blinds. The first `validSize` members are a valid set. */
function addAndMend(set: GrowingSet, v: number, validSize: number): boolean {
  if (set.members.length - validSize > LONGEST_MENDING || !set.tryAdd(v)) return false;
  const blind = set.blindPairFrom(validSize);
  if (!blind || blind.some((end) => addAndMend(set, end, validSize))) return true;
  set.remove(v);
  return false;
}
