import { useMemo, type ReactElement } from 'react';
import type { Lane } from '../../../state/comparison';
import { usePalette } from '../../charts/chart-parts';
import { SeriesChart, type Plot } from '../../charts/SeriesChart';
import { useThrottled } from '../../controls/use-throttled';
import { laneSeries } from './lane-names';

/** The logarithmic axis starts here. */
const EARLIEST_MS = 0.1;
const MOST_MOMENTS = 60;

interface Props {
  readonly lanes: readonly Lane[];
  /** μ, or its two bounds, by name. */
  readonly levels: Readonly<Record<string, number>>;
}

/** Each lane's best valid size against its own computing time. */
export function RaceChart({ lanes: live, levels }: Props): ReactElement {
  const lanes = useThrottled(live, 250);
  const { ink } = usePalette();
  const plot = useMemo((): Plot => {
    const series = laneSeries(lanes, ink);
    const clamp = (ms: number): number => Math.max(EARLIEST_MS, ms);
    const moments = lanes.flatMap(({ result }) => {
      const all = result ? [...result.milestones.map(({ ms }) => ms), result.ms] : [];
      const every = Math.ceil(all.length / MOST_MOMENTS);
      return all.filter((_, i) => i % every === 0 || i >= all.length - 2).map(clamp);
    });
    const end = 10 ** Math.ceil(Math.log10(1.2 * Math.max(1, ...moments)));
    const rows = [...new Set([EARLIEST_MS, ...moments, end])]
      .sort((a, b) => a - b)
      .map((x) => {
        const sizes = lanes.map(({ result }, i) => {
          const reached = result && (result.ending !== null || x <= clamp(result.ms));
          return [
            series[i].key,
            reached ? (result.milestones.findLast(({ ms }) => clamp(ms) <= x)?.size ?? 0) : undefined,
          ];
        });
        return { x, ...Object.fromEntries(sizes), ...levels };
      });
    return {
      title: 'Best valid size against time',
      kind: 'steps',
      x: { title: 'Computing time (ms, logarithmic)', log: true },
      y: { title: 'Vertices', whole: true },
      series: [
        ...series,
        ...Object.keys(levels).map((name, i) => ({ key: name, name, colour: ink, style: 1 + i })),
      ],
      rows,
    };
  }, [lanes, levels, ink]);
  return <SeriesChart plot={plot} />;
}
