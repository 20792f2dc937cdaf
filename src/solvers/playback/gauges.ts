// The gauges beside a still. Those about its set are read off its marks, so they cannot disagree with the picture.
import type { Marks } from '../../visibility/marks';
import type { Still } from './frame';
import type { Gauge, Level } from './insets';

/** A count with no upper limit, which fills half its bar at `half`. */
export function countGauge(label: string, count: number, tone: Gauge['tone'], half = 5): Gauge {
  return { label, text: String(count), share: count / (count + half), tone };
}

export function againstGauge(
  label: string,
  size: number,
  level: Level | null,
  tone: Gauge['tone'],
  scale = 1.3 * Math.max(size, level?.[1] ?? 0) + 1,
): Gauge {
  const marker = level ? { share: level[1] / scale, label: level.join(' ') } : undefined;
  return { label, text: String(size), share: size / scale, tone, marker };
}

export const isDrawnValid = ({ unchecked, pairs, pairTotal }: Marks): boolean =>
  !unchecked && !pairs?.length && !pairTotal;

export const chosenGauge = (marks: Marks, against: Level | null, scale?: number): Gauge =>
  againstGauge('Chosen', marks.chosen?.length ?? 0, against, isDrawnValid(marks) ? 'good' : 'plain', scale);

/** `best` is the largest valid set that the run has met by this frame. */
export function withGauges(still: Still, best: number): Still {
  const { inset, marks } = still;
  if (inset?.kind !== 'gauges' || !inset.ofSet) return still;
  const { scale, countsPairs } = inset.ofSet;
  const own = [
    chosenGauge(marks, ['best', best], scale),
    ...(countsPairs ? [countGauge('Invisible pairs', marks.pairTotal ?? 0, 'bad')] : []),
  ];
  return { ...still, inset: { kind: 'gauges', gauges: [...own, ...inset.gauges] } };
}
