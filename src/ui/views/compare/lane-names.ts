import type { Lane } from '../../../documents/comparison';
import { mix } from '../../../picture/palette';
import type { Series } from '../../charts/chart-parts';
import { algorithmColour, algorithmTitle, departures } from '../../controls/algorithms';

export const laneLetter = (index: number): string => 'ABCD'[index];

/** A chart series for each lane. A second lane of one algorithm gets its colour mixed with the ink. */
export function laneSeries(lanes: readonly Lane[], ink: string): Series[] {
  return lanes.map((lane, i) => {
    const { id, algorithm } = lane;
    const twinsBefore = lanes.slice(0, i).filter((other) => other.algorithm === algorithm).length;
    const colour = mix(algorithmColour(algorithm), ink, Math.min(0.85, 0.55 * twinsBefore));
    return {
      key: `lane${id}`,
      name: [`${laneLetter(i)}: ${algorithmTitle(algorithm)}`, ...departures(lane)].join(', '),
      colour,
      style: i,
    };
  });
}
