import { createContext, memo, useContext, useDeferredValue, useMemo, type ReactElement } from 'react';
import { Bar, ComposedChart, Line, ReferenceArea, Tooltip, usePlotArea, type BarShapeProps } from 'recharts';
import { DataTable } from '../controls/DataTable';
import {
  Axes,
  DASH_PATTERNS,
  FAINT_LOOK,
  LEVEL_LOOK,
  MARGIN,
  shortNumber,
  TOOLTIP,
  usePalette,
  type Axis,
  type Series,
} from './chart-parts';
import { ChartBox } from './ChartBox';
import { QuotedBar } from './QuotedBar';

/** `x`, and a value under each series' key. */
export type ChartRow = Readonly<Record<string, number | string | undefined>>;

export interface Plot {
  readonly title: string;
  readonly kind: 'lines' | 'steps' | 'bars';
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly rows: readonly ChartRow[];
  /** All above this value is tinted, and says why. */
  readonly ceiling?: { readonly value: number; readonly label: string };
  /** In place of the series, where several of those share an entry. */
  readonly legend?: readonly Series[];
}

/** It reaches the playhead past the drawing, which is far too slow to redraw for every frame. */
const Cursor = createContext<number | undefined>(undefined);

function Playhead(): ReactElement | null {
  const share = useContext(Cursor);
  const area = usePlotArea();
  const { chosen } = usePalette();
  if (share === undefined || !area) return null;
  const x = area.x + share * area.width;
  return (
    <line
      className="playhead"
      transform={`translate(${x} 0)`}
      y1={area.y}
      y2={area.y + area.height}
      stroke={chosen}
      strokeWidth={2}
    />
  );
}

const Drawing = memo(function Drawing({
  plot: { title, kind, x, y, series, rows, ceiling },
}: {
  readonly plot: Plot;
}) {
  const { ink, invisible } = usePalette();
  const xs = useMemo(() => (kind === 'bars' ? undefined : rows.map((row) => Number(row.x))), [kind, rows]);
  const ys = useMemo(() => {
    const values = rows.flatMap((row) => series.map(({ key, apart }) => (apart ? 0 : Number(row[key] ?? 0))));
    return [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), 0));
  }, [rows, series]);
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      data={rows}
      margin={MARGIN}
      barGap={1}
      aria-label={title}
    >
      <Axes {...{ x, y, xs, ys }} tight={kind !== 'bars'} apart={series.find(({ apart }) => apart)?.key} />
      {ceiling && (
        <ReferenceArea
          y2={ceiling.value}
          fill={invisible}
          fillOpacity={0.09}
          label={{ value: ceiling.label, position: 'insideTopRight', fill: ink, fontSize: 12 }}
        />
      )}
      <Tooltip {...TOOLTIP} labelFormatter={(label) => `${x.title}: ${shortNumber(label)}`} />
      {series.map(({ key, name, colour, style = 0, level, faint, apart, quoted }) =>
        kind === 'bars' ? (
          <Bar
            key={key}
            dataKey={key}
            name={name}
            fill={colour}
            maxBarSize={44}
            isAnimationActive={false}
            shape={
              quoted &&
              ((bar: BarShapeProps) => <QuotedBar bar={bar} quote={(bar.payload as ChartRow)[quoted.key]} />)
            }
          />
        ) : (
          <Line
            key={key}
            dataKey={key}
            name={name}
            type={kind === 'steps' ? 'stepAfter' : 'linear'}
            stroke={colour}
            strokeWidth={2.2}
            strokeDasharray={DASH_PATTERNS[style % DASH_PATTERNS.length]}
            {...(apart && { yAxisId: key })}
            {...(level && { ...LEVEL_LOOK, tooltipType: 'none' })}
            {...(faint && FAINT_LOOK)}
            dot={rows.length === 1}
            connectNulls={!faint}
            isAnimationActive={false}
          />
        ),
      )}
      <Playhead />
    </ComposedChart>
  );
});

/** Lines or bars over one horizontal axis. It redraws only when `plot` is a new object, not when the cursor moves. */
export function SeriesChart({
  plot,
  cursor,
}: {
  readonly plot: Plot;
  /** A playhead, that share of the way along. */
  readonly cursor?: number;
}): ReactElement {
  const { title, kind, x, series, rows, legend = series } = plot;
  const columns = series.flatMap((one) => (one.quoted ? [one, one.quoted] : one));
  const table = (): ReactElement => (
    <DataTable
      label={title}
      header={[x.title, ...columns.map(({ name }) => name)]}
      items={rows}
      pageSize={12}
      cells={(row) =>
        ['x', ...columns.map(({ key }) => key)].map((key) =>
          typeof row[key] === 'number' ? row[key].toLocaleString('en-US') : (row[key] ?? '–'),
        )
      }
    />
  );
  const drawn = useDeferredValue(plot);
  return (
    <ChartBox {...{ title, table }} series={legend} mark={kind === 'bars' ? 'bar' : 'line'}>
      <Cursor value={cursor}>
        <Drawing plot={drawn} />
      </Cursor>
    </ChartBox>
  );
}
