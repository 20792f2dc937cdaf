import { CliqueBound } from './clique-bound';
import { dualDuty, IMPOSSIBLE, NO_DUTY } from './dual-duties';
import type { Position } from './position';
import { ruleOutImages, type Symmetry } from './symmetry';

/** An exhaustive search. It yields each wanted set, and nothing when a step's work is done; it returns its nodes. */
export type Exploration = Generator<number[] | undefined, number, undefined>;

/**
 * Branch and bound, with no recursion. The wanted sets are those of at least `wanted()` vertices, a number that
 * may rise between steps but never fall, and that must rise above each set found.
 */
export function* explore(position: Position, symmetry: Symmetry, wanted: () => number): Exploration {
  const bound = new CliqueBound(position);
  const isDual = position.tables.variant === 'dual';
  let target = wanted();
  let nodes = 1;
  for (;;) {
    if (position.meter.isFull(0)) {
      yield;
      target = wanted();
    }
    const duty = isDual ? dualDuty(position) : NO_DUTY;
    if (duty === NO_DUTY && position.depth >= target) {
      yield position.set();
      target = wanted();
    }
    if (duty !== IMPOSSIBLE && bound.canSupply(Math.max(1, target - position.depth))) {
      nodes++;
      position.push(duty === NO_DUTY ? bound.choose() : duty);
      if (position.depth >= target || bound.canSupply(target - position.depth)) {
        position.complete();
        continue;
      }
    } else if (position.depth === 0) return nodes;
    ruleOutImages(position, position.pop(), symmetry);
  }
}
