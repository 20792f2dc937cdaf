import { useMemo, useState, type ReactElement } from 'react';
import type { Job } from '../../solvers/job';
import type { Still } from '../../solvers/playback/frame';
import type { PlayedFrame } from '../../solvers/playback/find-frame';
import type { Outline } from '../../solvers/playback/frame-list';
import { findAlgorithm } from '../../solvers/registry';
import type { EarlierRun } from '../../state/workspace/player';
import { usePalette, type Series } from '../charts/chart-parts';
import { SeriesChart, type Plot } from '../charts/SeriesChart';
import { algorithmColour, departures, runName } from '../controls/algorithms';
import { Select } from '../controls/fields';
import { useThrottled } from '../controls/use-throttled';
import { CloudChart } from './CloudChart';

interface Subject {
  readonly value: string;
  readonly label: string;
  readonly title: string;
  readonly axes: readonly [x: string, y: string];
  /** The frames' stats to draw, with their names. A subject is offered when the run has them all. */
  readonly stats: Readonly<Record<string, string>>;
  readonly withMu?: boolean;
  /** Its title says what runs along the horizontal axis. */
  readonly namesAxis?: boolean;
}

const SUBJECTS: readonly Subject[] = [
  {
    value: 'sizes',
    label: 'Sizes',
    title: 'Sizes by generation',
    namesAxis: true,
    axes: ['Generation', 'Vertices'],
    stats: { size: 'Fittest', valid: 'Largest valid' },
    withMu: true,
  },
  {
    value: 'fitness',
    label: 'Fitness',
    title: 'Best and mean fitness',
    axes: ['Generation', 'Fitness'],
    stats: { best: 'Best', mean: 'Mean' },
    withMu: true,
  },
  {
    value: 'diversity',
    label: 'Diversity',
    title: 'How much individuals differ',
    axes: ['Generation', 'Genes'],
    stats: { diversity: 'Mean difference' },
  },
  {
    value: 'hyperedges',
    label: 'Hyperedges',
    title: 'Hyperedges left',
    axes: ['Vertices deleted', 'Hyperedges'],
    stats: { hyperedges: 'Hyperedges' },
  },
  {
    value: 'size',
    label: 'Size',
    title: 'Size as it cools',
    axes: ['Step', 'Vertices'],
    stats: { found: 'Best valid set', current: 'Present set' },
    withMu: true,
  },
  {
    value: 'reach',
    label: 'Reach',
    title: 'Reach by step',
    namesAxis: true,
    axes: ['Step', 'Vertices'],
    stats: { reach: 'Chosen + candidates', toBeat: 'To beat' },
  },
  {
    value: 'temperature',
    label: 'Temperature',
    title: 'Temperature',
    axes: ['Move', 'T'],
    stats: { temperature: 'Temperature' },
  },
];

/** Any run has this one, from the stamps of its frames. */
const BEST: Subject = {
  value: 'best',
  label: 'Best',
  title: 'The best set so far',
  axes: ['Step', 'Vertices'],
  stats: { found: 'Best valid set' },
  withMu: true,
};
const INTERVAL: Subject = {
  ...BEST,
  title: 'The interval closing',
  stats: { found: 'Best set', bound: 'Upper bound' },
  withMu: false,
};
const CLOUD = { value: 'cloud', label: 'Cloud' };
const CHANCE = { value: 'chance', label: 'Chance' };

const REDRAW_MS = 400;

type Rows = Outline['series'];

const rowsOf = (subject: Subject, { series, stamps }: Outline): Rows =>
  (subject.value === BEST.value ? stamps.map((stamp): Rows[number] => ({ ...stamp })) : series)
    .filter((row) => Object.keys(subject.stats).every((key) => key in row))
    .map((row) => (subject.axes[0] === 'Step' ? { ...row, x: row.place } : row));

/** An earlier run with values so many times as large would flatten this one, and gets its own axis. */
const MOST_SHARED_RATIO = 4;

type Earlier = EarlierRun & { readonly name: string };

interface Props {
  readonly job: Job;
  readonly outline: Outline;
  readonly frame: PlayedFrame | null;
  readonly mu: number | null;
  readonly earlier?: EarlierRun;
}

function ChanceChart({
  samples,
  colour,
  earlier,
}: {
  readonly samples: NonNullable<Still['samples']>;
  readonly colour: string;
  readonly earlier?: Earlier;
}): ReactElement {
  const now = useThrottled(samples, REDRAW_MS);
  const { outline: grey } = usePalette();
  const plot = useMemo((): Plot => {
    const reach = Math.max(20, 2 * now.valid.findLastIndex((count) => count > 0));
    const share = (counts: Still['samples'], k: number): number | undefined =>
      counts?.drawn[k] ? (100 * counts.valid[k]) / counts.drawn[k] : undefined;
    return {
      title: 'Chance that a sample is valid',
      kind: 'bars',
      x: { title: 'Sample size k' },
      y: { title: 'Valid (%)' },
      series: [
        { key: 'share', name: 'Valid among the samples so far', colour },
        ...(earlier?.samples ? [{ key: 'earlier', name: earlier.name, colour: grey }] : []),
      ],
      rows: [...now.drawn.keys()]
        .filter((k) => k > 0 && k <= reach)
        .map((k) => ({ x: k, share: share(now, k), earlier: share(earlier?.samples, k) })),
    };
  }, [now, colour, earlier, grey]);
  return <SeriesChart plot={plot} />;
}

/** Where the frame at `place` lies along the horizontal axis. */
function xAt(rows: Rows, place: number): number {
  const next = rows.findIndex((row) => row.place >= place);
  if (next <= 0) return rows.at(next)?.x ?? 0;
  const [a, b] = [rows[next - 1], rows[next]];
  return a.x + ((b.x - a.x) * (place - a.place)) / (b.place - a.place);
}

function LineChart({
  subject,
  outline,
  place,
  mu,
  colour,
  earlier,
}: Pick<Props, 'outline' | 'mu'> & {
  readonly earlier?: Earlier;
  readonly subject: Subject;
  readonly place: number;
  readonly colour: string;
}): ReactElement {
  const { ink, outline: grey, chosen } = usePalette();
  const rows = useMemo(() => rowsOf(subject, outline), [subject, outline]);
  const plot = useMemo((): Plot => {
    const [lead] = Object.keys(subject.stats);
    const series: Series[] = Object.entries(subject.stats).map(([key, name], i) => ({
      key,
      name,
      style: 2 * i,
      colour: i === 0 ? colour : chosen,
    }));
    const before = earlier
      ? rowsOf(subject, earlier.outline).map((row) => ({ x: row.x, earlier: row[lead] }))
      : [];
    const reach = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, Math.abs(b)), 1);
    const apart =
      reach(before.map((row) => row.earlier)) > MOST_SHARED_RATIO * reach(rows.map((row) => row[lead]));
    if (earlier && before.length > 0)
      series.unshift({
        key: 'earlier',
        name: earlier.name + (apart ? ' (right axis)' : ''),
        colour: grey,
        style: 3,
        apart,
      });
    const level = subject.withMu && mu !== null ? { mu } : {};
    if (level.mu !== undefined) series.unshift({ key: 'mu', name: `μ = ${mu}`, level: true, colour: ink });
    return {
      title: subject.title,
      kind: subject.value === BEST.value ? 'steps' : 'lines',
      x: { title: subject.axes[0], whole: true, untitled: subject.namesAxis },
      y: { title: subject.axes[1], whole: lead !== 'temperature' },
      series,
      rows: [...rows, ...before].map((row) => ({ ...row, ...level, x: row.x })).sort((a, b) => a.x - b.x),
    };
  }, [subject, rows, earlier, mu, colour, grey, ink, chosen]);
  const [first, last] = [plot.rows.at(0), plot.rows.at(-1)].map((row) => Number(row?.x ?? 0));
  return <SeriesChart plot={plot} cursor={(xAt(rows, place) - first) / (last - first || 1)} />;
}

/** The earlier run, by what sets it apart. */
function differenceOf(before: Job, job: Job): string {
  if (before.algorithm !== job.algorithm) return runName(before);
  const seed = before.seed === job.seed ? [] : [`seed ${before.seed}`];
  return [...departures(before, job), ...seed].join(', ') || 'the same';
}

/** The run's numbers, with a choice of what to chart. The run before it stays in grey. */
export default function RunChart({
  job,
  outline: live,
  frame,
  mu,
  earlier: last,
}: Props): ReactElement | null {
  const earlier = useMemo(
    () => last && { ...last, name: `Before: ${differenceOf(last.job, job)}` },
    [last, job],
  );
  const colour = algorithmColour(job.algorithm);
  const slowed = useThrottled(live, REDRAW_MS);
  // A changed run has no outline at first, and the chart must not go meanwhile.
  const outline = slowed.length > 0 ? slowed : (last?.outline ?? slowed);
  const [wanted, setWanted] = useState('');
  const subjects = useMemo(() => {
    const { found = 0, bound = Infinity } = outline.stamps.at(-1) ?? {};
    const isClosing =
      outline.stamps.length > 0 &&
      (bound < outline.stamps[0].bound || bound <= 2 * found) &&
      outline.series.every((row) => 'reach' in row);
    const own = SUBJECTS.filter((subject) => rowsOf(subject, outline).length > 0);
    const general = isClosing ? INTERVAL : BEST;
    // Where several methods take turns, no one of them tells of the whole run.
    return findAlgorithm(job.algorithm).methods ? [general, ...own] : [...own, general];
  }, [outline, job.algorithm]);
  const ghost = useMemo(
    () =>
      earlier?.outline.series.some((row) => 'meanSize' in row)
        ? { name: earlier.name, series: earlier.outline.series }
        : undefined,
    [earlier],
  );
  if (!frame || outline.length === 0) return null;
  const {
    place,
    still: { inset, samples },
  } = frame;
  const offered = [
    ...(samples ? [CHANCE] : []),
    ...subjects,
    ...(inset?.kind === 'population' ? [CLOUD] : []),
  ];
  const { value } = offered.find((option) => option.value === wanted) ?? offered[0];
  const subject = subjects.find((option) => option.value === value);
  return (
    <>
      {offered.length > 1 && (
        <Select hideLabel label="What to chart" value={value} options={offered} onChange={setWanted} />
      )}
      {subject && <LineChart {...{ subject, outline, place, mu, colour, earlier }} />}
      {!subject && samples && <ChanceChart {...{ samples, colour, earlier }} />}
      {!subject && inset?.kind === 'population' && (
        <CloudChart {...{ inset, place, mu, colour }} series={outline.series} earlier={ghost} />
      )}
    </>
  );
}
