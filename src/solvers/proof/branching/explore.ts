import { bitCount, listOf, lowestBit } from '../../../graph/bits';
import { VARIANTS } from '../../../visibility/variants';
import type { BranchTeller, Node } from './branch-teller';
import { CliqueBound } from './clique-bound';
import { dualDuty, IMPOSSIBLE, NO_DUTY } from './dual-duties';
import type { Position } from './position';
import { carriesOrbits, ruleOutImages, type Symmetry } from './symmetry';

/** An exhaustive search. It yields each wanted set, and nothing when a step's work is done; it returns its nodes. */
export type Exploration = Generator<number[] | undefined, number, undefined>;

/**
 * Branch and bound, with no recursion. The wanted sets are those of at least `wanted()` vertices, a number that
 * may rise between steps but never fall, and that must rise above each set found.
 */
export function* explore(
  position: Position,
  symmetry: Symmetry,
  wanted: () => number,
  teller?: BranchTeller,
  reacts = true,
): Exploration {
  /** One for each depth, so that what it found is still there on the way back. */
  const bounds: CliqueBound[] = [];
  const boundHere = (): CliqueBound => (bounds[position.depth] ??= new CliqueBound(position, reacts));
  const { closedUnderSubsets } = VARIANTS[position.tables.variant];
  let target = wanted();
  let nodes = 1;
  teller?.start(nodeOf(position));
  for (;;) {
    if (position.meter.isFull(0)) {
      yield;
      target = wanted();
    }
    const duty = closedUnderSubsets ? NO_DUTY : dualDuty(position);
    const candidates = position.candidates[position.depth];
    if (duty === NO_DUTY && position.depth >= target) {
      yield position.set();
      target = wanted();
    }
    // While a refutation rules out a whole orbit, the quickest one is best, even if the bound does not need it.
    const isFree = carriesOrbits(position.depth, symmetry);
    const need = Math.max(1, target - position.depth);
    const bound = boundHere();
    if (duty !== IMPOSSIBLE && bound.canSupply(need, duty === NO_DUTY && !isFree)) {
      position.push(duty === NO_DUTY ? mostConflicted(position, isFree ? candidates : bound.left) : duty);
      nodes++;
      teller?.chose(nodeOf(position), closedUnderSubsets && position.depth >= target);
      const below = boundHere().afresh();
      if (position.depth >= target || below.canSupply(target - position.depth, false)) {
        position.complete();
        continue;
      }
      teller?.cut(nodeOf(position), below, target - position.depth);
    } else {
      teller?.cut(nodeOf(position), duty === IMPOSSIBLE ? 'blind-pair' : bound, need);
      if (position.depth === 0) return nodes;
    }
    const x = position.pop();
    const tellBack = teller?.back(nodeOf(position), x);
    ruleOutImages(position, x, symmetry);
    tellBack?.();
  }
}

function nodeOf(position: Position): Node {
  return {
    depth: position.depth,
    chosen: () => position.set(),
    candidates: (above = 0) => listOf(position.candidates[position.depth - above], 0, position.words),
  };
}

function mostConflicted(position: Position, choices: Int32Array): number {
  const { words, depth } = position;
  const candidates = position.candidates[depth];
  const conflicts = position.conflicts[depth];
  let best = -1;
  let most = -1;
  for (let vw = 0; vw < words; vw++) {
    for (let vs = choices[vw]; vs !== 0; vs &= vs - 1) {
      const v = (vw << 5) + lowestBit(vs);
      let count = 0;
      for (let w = 0; w < words; w++) count += bitCount(conflicts[v * words + w] & candidates[w]);
      if (count <= most) continue;
      most = count;
      best = v;
    }
  }
  return best;
}
