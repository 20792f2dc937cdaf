import { mix } from '../../../scene/palette';
import { findAlgorithm } from '../../../solvers/registry';
import type { Lane } from '../../../state/comparison';
import type { Series } from '../../charts/chart-parts';
import { algorithmColour, algorithmTitle } from '../../controls/algorithms';

export const laneLetter = (index: number): string => 'ABCD'[index];

/** The parameters that a lane has changed, as in "Population 20". */
export function departures({ algorithm, parameters }: Lane): string[] {
  const table = Object.entries(findAlgorithm(algorithm).parameters);
  return table.flatMap(([key, parameter]) =>
    (parameters[key] ?? parameter.default) === parameter.default
      ? []
      : `${parameter.label} ${parameters[key]}`,
  );
}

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
