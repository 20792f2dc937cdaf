import type { Bound } from '../../visibility/bound';
import type { Variant } from '../../visibility/variants';
import type { Job } from '../job';

/** That no valid set is larger than `atMost`. Without a bound that was proved here, one is looked for first. */
export interface Claim {
  readonly atMost: number;
  readonly variant: Variant;
  readonly bound?: Bound;
}

/** Robots on their way: each position of a plan that has passed its check. */
export interface Journey {
  readonly plan: readonly (readonly number[])[];
  readonly question: 'gather' | 'stay' | 'patrol';
  readonly goal: readonly number[];
  readonly title: string;
}

/** What the player can show: a run, the check of a set, the proof of a bound, or a plan. */
export type Subject = Job | { readonly check: readonly number[] } | Claim | Journey;

export const jobIn = (subject: Subject): Job | null => ('algorithm' in subject ? subject : null);
