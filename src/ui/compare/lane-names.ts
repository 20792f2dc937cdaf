import { mix } from '../../formats/figures/palette';
import type { Lane } from '../../state/comparison';
import type { Series } from '../charts/chart-parts';
import { algorithmColour, algorithmTitle } from '../controls/algorithms';

export const laneLetter = (index: number): string => 'ABCD'[index];

/** A chart series for each lane. A second lane of one algorithm gets a darker shade of its colour. */
export function laneSeries(lanes: readonly Lane[]): Series[] {
  return lanes.map(({ id, algorithm }, i) => {
    const twinsBefore = lanes.slice(0, i).filter((other) => other.algorithm === algorithm).length;
    const colour = mix(algorithmColour(algorithm), '#303060', Math.min(0.7, 0.45 * twinsBefore));
    return { key: `lane${id}`, name: `${laneLetter(i)}: ${algorithmTitle(algorithm)}`, colour, style: i };
  });
}
