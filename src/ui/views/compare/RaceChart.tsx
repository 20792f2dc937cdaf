import { useMemo, type ReactElement } from 'react';
import { LAST_POSITION, sizesAt, timeAt, timeScale } from '../../../solvers/playback/timeline';
import { useComparison } from '../../../state/workspace/comparison';
import { outlinesIn, useRace } from '../../../state/workspace/race';
import { usePalette, type Series } from '../../charts/chart-parts';
import { SeriesChart, type ChartRow, type Plot } from '../../charts/SeriesChart';
import { useThrottled } from '../../controls/use-throttled';
import { laneSeries } from './lane-names';

/** A level is drawn only if it leaves the sets found this share of the height. */
const LEAST_SHARE = 0.3;

interface Props {
  /** μ, or its two bounds with the upper first, by name. */
  readonly levels: Readonly<Record<string, number>>;
}

/** Each lane's best valid size along the timeline and, pale, the size of a set that it has yet to make valid. */
export function RaceChart({ levels }: Props): ReactElement {
  const comparison = useThrottled(useComparison(), 700);
  const outlines = useThrottled(
    useRace((race) => race.outlines),
    700,
  );
  const clock = useRace((race) => race.clock);
  const cursor = useRace(({ position }) => position / LAST_POSITION);
  const { ink } = usePalette();
  const plot = useMemo((): Plot => {
    const series = laneSeries(comparison, ink);
    const all = outlinesIn({ outlines });
    const scale = all.length > 0 ? timeScale(all) : { from: 0, to: 1, log: false };
    const most = Math.max(1, ...all.map(({ stamps }) => stamps.at(-1)?.found ?? 0));
    const mostInvalid = Math.max(0, ...all.flatMap(({ invalid }) => invalid.map(({ size }) => size)));
    const near = Object.entries(levels).filter(
      ([, level]) => Math.max(most, mostInvalid) >= LEAST_SHARE * level,
    );
    const top = Math.max(most, mostInvalid, ...near.map(([, level]) => level));
    const bottom = Math.max(
      1,
      Math.floor(0.8 * Math.min(most, ...all.map(({ stamps }) => stamps.at(-1)?.found ?? 0))),
    );
    const [, limit = Infinity] = near.at(0) ?? [];
    const rows = Array.from({ length: LAST_POSITION + 1 }, (_, position) => {
      const sizes = comparison.lanes.flatMap(({ id }, i) => {
        const outline = outlines[id];
        if (!outline) return [];
        const [found, invalid] = sizesAt(clock, scale, outline, position);
        // The pale line runs into the solid one.
        const joins = position > 0 && sizesAt(clock, scale, outline, position - 1)[1] > 0;
        const { key } = series[i];
        return [
          [key, found || undefined],
          [`${key} invalid`, invalid || (joins && found) || undefined],
        ];
      });
      const x = clock === 'time' ? timeAt(scale, position) : (100 * position) / LAST_POSITION;
      return { x, ...Object.fromEntries([...sizes, ...near]) };
    });
    const marks = near.map(([name, size]): Series => ({
      key: name,
      name: name.includes('=') ? name : `${name} ${size}`,
      colour: ink,
      level: true,
    }));
    const struggles = series
      .map((one): Series => ({
        ...one,
        key: `${one.key} invalid`,
        name: `${one.name}, not valid yet`,
        faint: true,
      }))
      .filter(({ key }) => rows.some((row: ChartRow) => row[key]));
    const pale = struggles.slice(0, 1).map((one) => ({ ...one, name: 'pale: not valid yet', colour: ink }));
    const along =
      clock === 'time' ? `ms of computing${scale.log ? ' (logarithmic)' : ''}` : '% of own progress';
    return {
      title: `The race: sizes by ${along}`,
      kind: 'steps',
      x:
        clock === 'time'
          ? { title: 'Computing time (ms)', untitled: true, log: scale.log, range: [scale.from, scale.to] }
          : { title: 'Each lane’s own progress (%)', untitled: true, range: [0, 100] },
      y: { title: 'Vertices', whole: true, range: [bottom, Math.ceil(1.06 * top) + 1], log: top > 2 * most },
      ceiling: mostInvalid > 1.2 * limit ? { value: limit, label: 'too large to be valid' } : undefined,
      series: [...marks, ...struggles, ...series],
      legend: [...marks, ...series, ...pale],
      rows,
    };
  }, [comparison, outlines, clock, levels, ink]);
  return <SeriesChart plot={plot} cursor={cursor} />;
}
