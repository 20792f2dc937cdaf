import { useMemo, type ReactElement } from 'react';
import type { Lane } from '../../../documents/comparison';
import { foundAt, LAST_POSITION, timeAt, timeScale } from '../../../solvers/playback/timeline';
import { outlinesIn, useRace } from '../../../state/workspace/race';
import { usePalette } from '../../charts/chart-parts';
import { SeriesChart, type Plot } from '../../charts/SeriesChart';
import { useThrottled } from '../../controls/use-throttled';
import { laneSeries } from './lane-names';

/** A level is drawn only if it leaves the sets found this share of the height. */
const LEAST_SHARE = 0.55;

interface Props {
  readonly lanes: readonly Lane[];
  /** μ, or its two bounds, by name. */
  readonly levels: Readonly<Record<string, number>>;
}

/** Each lane's best valid size along the timeline. */
export function RaceChart({ lanes: live, levels }: Props): ReactElement {
  const lanes = useThrottled(live, 700);
  const outlines = useThrottled(
    useRace((race) => race.outlines),
    700,
  );
  const clock = useRace((race) => race.clock);
  const cursor = useRace(({ position }) => position / LAST_POSITION);
  const { ink } = usePalette();
  const plot = useMemo((): Plot => {
    const series = laneSeries(lanes, ink);
    const all = outlinesIn({ outlines });
    const scale = all.length > 0 ? timeScale(all) : { from: 0, to: 1, log: false };
    const most = Math.max(1, ...all.map(({ stamps }) => stamps.at(-1)?.found ?? 0));
    const near = Object.entries(levels).filter(([, level]) => most >= LEAST_SHARE * level);
    const rows = Array.from({ length: LAST_POSITION + 1 }, (_, position) => {
      const sizes = lanes.map(({ id }, i) => [
        series[i].key,
        outlines[id] && foundAt(clock, scale, outlines[id], position),
      ]);
      const x = clock === 'time' ? timeAt(scale, position) : (100 * position) / LAST_POSITION;
      return { x, ...Object.fromEntries([...sizes, ...near]) };
    });
    return {
      title: 'The race: best valid size so far',
      kind: 'steps',
      x:
        clock === 'time'
          ? {
              title: `Computing time (ms${scale.log ? ', logarithmic' : ''})`,
              log: scale.log,
              range: [scale.from, scale.to],
            }
          : { title: 'Each lane’s own progress (%)', range: [0, 100] },
      y: {
        title: 'Vertices',
        whole: true,
        range: [0, Math.ceil(1.06 * Math.max(most, ...near.map(([, level]) => level)))],
      },
      series: [
        ...near.map(([name, size]) => ({
          key: name,
          name: name.includes('=') ? name : `${name} ${size}`,
          colour: ink,
          level: true,
        })),
        ...series,
      ],
      rows,
    };
  }, [lanes, outlines, clock, levels, ink]);
  return <SeriesChart plot={plot} cursor={cursor} />;
}
