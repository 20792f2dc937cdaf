import type { Bound } from '../../visibility/bound';
import type { Variant } from '../../visibility/variants';
import type { Job } from '../job';

/** That no valid set is larger than `atMost`. Without a bound that was proved here, one is looked for first. */
export interface Claim {
  readonly atMost: number;
  readonly variant: Variant;
  readonly bound?: Bound;
}

/** What the player can show: a run, the check of a set, or the proof of a bound. */
export type Subject = Job | { readonly check: readonly number[] } | Claim;

export const jobIn = (subject: Subject): Job | null => ('algorithm' in subject ? subject : null);
