import { useMemo } from 'react';
import type { Comparison, Lane } from '../../../documents/comparison';
import { inEffect } from '../../../documents/lanes';
import type { Sample } from '../../../experiments/lead';
import { mix } from '../../../picture/palette';
import type { Stamp } from '../../../solvers/playback/frame-list';
import { useComparison } from '../../../state/workspace/comparison';
import { useSeeds, type SeedsOfLane } from '../../../state/workspace/seeds';
import { usePalette, type Series } from '../../charts/chart-parts';
import { algorithmColour, algorithmTitle, departures, programNameOf } from '../../controls/algorithms';
import { useThrottled } from '../../controls/use-throttled';

export const laneLetter = (index: number): string => 'ABCD'[index];

export const bestWords = (frame?: Stamp): string => (frame?.found ? `best ${frame.found}` : 'no result yet');

/** For further programs in a race. None is like a colour of the paper's three. */
const PROGRAM_COLOURS = ['#d55e00', '#7d8793', '#56b4e9'];

/** A second lane of one algorithm gets its colour mixed with the ink, but another program is another algorithm. */
export function laneColour(lanes: readonly Lane[], index: number, ink: string): string {
  const { algorithm } = lanes[index];
  const twinsBefore = lanes.slice(0, index).filter((other) => other.algorithm === algorithm).length;
  if (twinsBefore > 0 && programNameOf(lanes[index])) return PROGRAM_COLOURS[twinsBefore - 1];
  return mix(algorithmColour(algorithm), ink, Math.min(0.85, 0.55 * twinsBefore));
}

/** The algorithm, and what the lane changes in it. A program has a name of its own. */
const laneTitle = (lane: Lane): string =>
  programNameOf(lane) ?? [algorithmTitle(lane.algorithm), ...departures(lane)].join(', ');

/** A chart series for each lane. */
export function laneSeries({ lanes, budget }: Pick<Comparison, 'lanes' | 'budget'>, ink: string): Series[] {
  return lanes.map((lane, i) => ({
    key: `lane${lane.id}`,
    name: `${laneLetter(i)}: ${laneTitle(inEffect(lane, budget))}`,
    colour: laneColour(lanes, i, ink),
    style: i,
  }));
}

/** A lane's runs on many seeds, under the name that a sentence can use. */
export interface Tally extends SeedsOfLane, Sample {
  readonly colour: string;
}

export function useTallies(): readonly Tally[] {
  const [seeds, { lanes, budget }, { ink }] = [useSeeds(), useComparison(), usePalette()];
  const tallies = useMemo(
    () =>
      seeds.map(({ lane, repeats }): Tally => {
        const [i, own] = [lanes.indexOf(lane), inEffect(lane, budget)];
        const sizes = repeats.map(({ size }) => size);
        return {
          lane: own,
          repeats,
          sizes,
          name: `${laneLetter(i)} (${laneTitle(own)})`,
          colour: laneColour(lanes, i, ink),
        };
      }),
    [seeds, lanes, budget, ink],
  );
  return useThrottled(tallies, 250);
}
