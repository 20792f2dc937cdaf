import { hasBit } from '../../../graph/bits';
import type { Position } from './position';

/** The chosen vertices form a dual set. */
export const NO_DUTY = -1;
/** Two vertices that can no longer be chosen do not see each other. */
export const IMPOSSIBLE = -2;

/**
 * Of two unchosen vertices that do not see each other, one must still be chosen. Returns a candidate from such
 * a pair, where there is one the only candidate of its pair. The position must be complete.
 */
export function dualDuty(position: Position): number {
  const { n, chosen, sightlines } = position;
  const { trail, length, clear } = sightlines;
  const candidates = position.candidates[position.depth];
  let forced = NO_DUTY;
  let open = NO_DUTY;
  position.meter.add(4 * length);
  for (let i = length - 1; i >= 0; i--) {
    const u = trail[i] >> 16;
    const v = trail[i] & 0xffff;
    if (clear[u * n + v] !== 0 || hasBit(chosen, 0, u) || hasBit(chosen, 0, v)) continue;
    const mayU = hasBit(candidates, 0, u);
    const mayV = hasBit(candidates, 0, v);
    if (mayU && mayV) open = u;
    else if (mayU || mayV) forced = mayU ? u : v;
    else return IMPOSSIBLE;
  }
  return forced === NO_DUTY ? open : forced;
}
