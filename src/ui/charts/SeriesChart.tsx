import { memo, useDeferredValue, useMemo, type ReactElement, type ReactNode } from 'react';
import { Bar, ComposedChart, Line, Tooltip } from 'recharts';
import { DataTable } from '../controls/DataTable';
import { Axes, DASH_PATTERNS, MARGIN, shortNumber, TOOLTIP, type Axis, type Series } from './chart-parts';
import { ChartFrame } from './ChartFrame';

/** `x`, and a value under each series' key. */
export type ChartRow = Readonly<Record<string, number | string | undefined>>;

export interface Plot {
  readonly title: string;
  readonly kind: 'lines' | 'steps' | 'bars';
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly rows: readonly ChartRow[];
}

const Drawing = memo(function Drawing({
  plot: { title, kind, x, y, series, rows },
}: {
  readonly plot: Plot;
}) {
  const xs = useMemo(() => (kind === 'bars' ? undefined : rows.map((row) => Number(row.x))), [kind, rows]);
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
      <Axes {...{ x, y, xs }} tight={kind !== 'bars'} />
      <Tooltip {...TOOLTIP} labelFormatter={(label) => `${x.title}: ${shortNumber(label)}`} />
      {series.map(({ key, name, colour, style = 0 }) =>
        kind === 'bars' ? (
          <Bar key={key} dataKey={key} name={name} fill={colour} maxBarSize={44} isAnimationActive={false} />
        ) : (
          <Line
            key={key}
            dataKey={key}
            name={name}
            type={kind === 'steps' ? 'stepAfter' : 'linear'}
            stroke={colour}
            strokeWidth={2.2}
            strokeDasharray={DASH_PATTERNS[style % DASH_PATTERNS.length]}
            dot={rows.length === 1}
            connectNulls
            isAnimationActive={false}
          />
        ),
      )}
    </ComposedChart>
  );
});

/** Lines or bars over one horizontal axis. It redraws only when `plot` is a new object; children lie over it. */
export function SeriesChart({
  plot,
  children,
}: {
  readonly plot: Plot;
  readonly children?: ReactNode;
}): ReactElement {
  const { title, kind, x, series, rows } = plot;
  const table = (): ReactElement => (
    <DataTable
      label={title}
      header={[x.title, ...series.map(({ name }) => name)]}
      items={rows}
      pageSize={12}
      cells={(row) =>
        ['x', ...series.map(({ key }) => key)].map((key) =>
          typeof row[key] === 'number' ? row[key].toLocaleString('en-US') : (row[key] ?? '–'),
        )
      }
    />
  );
  const drawn = useDeferredValue(plot);
  return (
    <ChartFrame {...{ title, series, table }} mark={kind === 'bars' ? 'bar' : 'line'}>
      <Drawing plot={drawn} />
      {children}
    </ChartFrame>
  );
}
