import { useMemo, useState, type ReactElement } from 'react';
import type { Slide } from '../../solvers/playback/frame';
import type { Outline } from '../../solvers/playback/trace';
import { MARGIN, usePalette, X_AXIS_HEIGHT, Y_AXIS_WIDTH } from '../charts/chart-parts';
import { SeriesChart, type Plot } from '../charts/SeriesChart';
import { algorithmColour } from '../controls/algorithms';
import { Segmented } from '../controls/fields';
import { useThrottled } from '../controls/use-throttled';

interface Subject {
  readonly value: string;
  readonly label: string;
  readonly title: string;
  readonly axes: readonly [x: string, y: string];
  /** The frames' stats to draw, with their names. A subject is offered when the run has them all. */
  readonly stats: Readonly<Record<string, string>>;
  readonly withMu?: boolean;
}

const SUBJECTS: readonly Subject[] = [
  {
    value: 'size',
    label: 'Size',
    title: 'Size of the fittest',
    axes: ['Generation', 'Vertices'],
    stats: { size: 'Size' },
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
    value: 'pairs',
    label: 'Pairs',
    title: 'Invisible pairs of the fittest',
    axes: ['Generation', 'Pairs'],
    stats: { pairs: 'Invisible pairs' },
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
    value: 'bounds',
    label: 'Bounds',
    title: 'The interval closing',
    axes: ['Work done (solver steps)', 'Vertices'],
    stats: { found: 'Best set', bound: 'Upper bound' },
  },
];

const REDRAW_MS = 400;

interface Props {
  readonly algorithm: string;
  readonly outline: Outline;
  readonly place: number;
  readonly samples: Slide['samples'];
  readonly mu: number | null;
}

function ChanceChart({
  samples,
  colour,
}: {
  readonly samples: NonNullable<Slide['samples']>;
  readonly colour: string;
}): ReactElement {
  const { drawn, valid } = useThrottled(samples, REDRAW_MS);
  const plot = useMemo((): Plot => {
    const reach = Math.max(20, 2 * valid.findLastIndex((count) => count > 0));
    const sizes = [...drawn.keys()].filter((k) => k > 0 && k <= reach);
    return {
      title: 'Chance that a sample is valid',
      kind: 'bars',
      x: { title: 'Sample size k' },
      y: { title: 'Valid (%)' },
      series: [{ key: 'share', name: 'Valid among the samples so far', colour }],
      rows: sizes.map((k) => ({ x: k, share: drawn[k] > 0 ? (100 * valid[k]) / drawn[k] : undefined })),
    };
  }, [drawn, valid, colour]);
  return <SeriesChart plot={plot} />;
}

/** Where the frame at `place` lies along the chart, from 0 to 1. */
function playheadShare(rows: Outline['series'], place: number): number {
  const next = rows.findIndex((row) => row.place >= place);
  if (next <= 0) return next === 0 ? 0 : 1;
  const [a, b] = [rows[next - 1], rows[next]];
  const x = a.x + ((b.x - a.x) * (place - a.place)) / (b.place - a.place);
  return (x - rows[0].x) / (rows[rows.length - 1].x - rows[0].x || 1);
}

/** The run's numbers over time, with a playhead. */
export default function RunChart({ algorithm, outline, place, samples, mu }: Props): ReactElement | null {
  const { ink, outline: grey } = usePalette();
  const colour = algorithmColour(algorithm);
  const rows = useThrottled(outline.series, REDRAW_MS);
  const [wanted, setWanted] = useState('');
  const offered = SUBJECTS.filter(
    ({ stats }) => rows.length > 0 && Object.keys(stats).every((key) => key in rows[0]),
  );
  const subject = offered.find(({ value }) => value === wanted) ?? offered.at(0);

  const plot = useMemo((): Plot | undefined => {
    if (!subject) return undefined;
    const series = Object.entries(subject.stats).map(([key, name], style) => ({
      key,
      name,
      style: 2 * style,
      colour: style === 0 ? colour : grey,
    }));
    const showsMu = subject.withMu && mu !== null;
    return {
      title: subject.title,
      kind: subject.value === 'bounds' ? 'steps' : 'lines',
      x: { title: subject.axes[0], whole: true },
      y: { title: subject.axes[1], whole: true },
      series: showsMu ? [{ key: 'mu', name: `μ = ${mu}`, style: 1, colour: ink }, ...series] : series,
      rows: showsMu ? rows.map((row) => ({ ...row, mu })) : rows,
    };
  }, [subject, rows, mu, colour, grey, ink]);

  if (samples) return <ChanceChart samples={samples} colour={colour} />;
  if (!plot || !subject) return null;
  const left = MARGIN.left + Y_AXIS_WIDTH;
  const playhead = {
    left: `calc(${left}px + ${playheadShare(rows, place)} * (100% - ${left + MARGIN.right}px))`,
    top: MARGIN.top,
    bottom: MARGIN.bottom + X_AXIS_HEIGHT,
  };
  return (
    <>
      {offered.length > 1 && (
        <Segmented label="What to chart" value={subject.value} options={offered} onChange={setWanted} />
      )}
      <SeriesChart plot={plot}>
        <i className="playhead" style={playhead} />
      </SeriesChart>
    </>
  );
}
