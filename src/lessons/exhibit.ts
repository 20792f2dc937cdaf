import type { ProofClaim } from '../documents/deck';
import type { Bound } from '../visibility/bound';
import { boundMarks, type Marks } from '../visibility/marks';

/** Something shown on the canvas in place of the chosen set, until it is closed. */
export interface Exhibit {
  readonly claim: ProofClaim;
  readonly title: string;
  readonly text: string;
  readonly marks: Marks;
}

/** A bound's evidence. `set` is shown with a bound that has none of its own. */
export function exhibitOf(bound: Bound, side: ProofClaim['side'], set?: readonly number[]): Exhibit {
  const { kind, value, reason } = bound;
  return {
    claim: { side, kind, value },
    title: `At ${side} ${value}.`,
    text: reason,
    marks: boundMarks({ set, ...bound }),
  };
}
