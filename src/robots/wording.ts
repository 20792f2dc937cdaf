import { counted } from '../graph/wording';
import { amountOf, type Mission, type PatrolVariant } from './mission';
import { distanceOf, roundsOf } from './plan';
import type { Outcome } from './planner';

export const MOBILE_NUMBERS: Readonly<Record<PatrolVariant, string>> = {
  mutual: 'mobile number',
  'general-position': 'mobile gp number',
};

/** "mobile number = 9" when it is proved, and "14 ≤ mobile number ≤ 16" when it is not. */
export function mobileInterval(variant: PatrolVariant, lower: number, upper: number): string {
  const name = MOBILE_NUMBERS[variant];
  return lower === upper ? `${name} = ${lower}` : `${lower} ≤ ${name} ≤ ${upper}`;
}

/** What has been found and what has been proved, each in a few words. */
export function summaryOf(
  mission: Mission,
  { plan, bound, optimal, obstacle }: Pick<Outcome, 'plan' | 'bound' | 'optimal' | 'obstacle'>,
): [found: string, proved: string] {
  if (obstacle) return ['impossible', 'proved'];
  if (!plan) return ['no plan found', 'not proved impossible'];
  const slides = counted(roundsOf(plan), 'slide');
  if (mission.kind === 'patrol')
    return [
      `${amountOf(mission, plan[0].length)}, ${slides}`,
      mobileInterval(mission.variant, plan[0].length, bound.value),
    ];
  const sizes = [counted(roundsOf(plan), 'round'), counted(distanceOf(plan), 'move')];
  const isByDistance = mission.kind === 'gather' && mission.objective === 'distance';
  return [
    mission.kind === 'stay' ? slides : (isByDistance ? sizes.reverse() : sizes).join(', '),
    optimal ? 'optimal' : `every plan needs at least ${amountOf(mission, bound.value)}`,
  ];
}
