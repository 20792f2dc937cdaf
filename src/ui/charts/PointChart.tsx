import { useMemo, type ReactElement } from 'react';
import { ReferenceLine, Scatter, ScatterChart, Tooltip, ZAxis } from 'recharts';
import { Button } from '../controls/Button';
import { DataTable } from '../controls/DataTable';
import { Axes, MARGIN, shortNumber, SYMBOLS, usePalette, type Axis, type Series } from './chart-parts';
import { ChartBox } from './ChartBox';

export interface ChartPoint {
  readonly x: number;
  readonly y: number;
  readonly label: string;
  open(): void;
}

export interface Cloud {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly (Series & { readonly points: readonly ChartPoint[] })[];
  /** Draws the line y = x under this name. */
  readonly diagonal?: string;
}

const CELLS = 45;

/** One point from each cell of a grid over the plot: the others would lie hidden beneath it and slow the page. */
function thinned(points: readonly ChartPoint[], x: Axis, y: Axis): ChartPoint[] {
  const cellsAlong = (key: 'x' | 'y', axis: Axis): number[] => {
    const values = points.map((point) => (axis.log ? Math.log(point[key]) : point[key]));
    const [low, high] = [
      values.reduce((a, b) => Math.min(a, b), Infinity),
      values.reduce((a, b) => Math.max(a, b), -Infinity),
    ];
    return values.map((value) => Math.round((CELLS * (value - low)) / (high - low || 1)));
  };
  const [columns, rows] = [cellsAlong('x', x), cellsAlong('y', y)];
  return [...new Map(points.map((point, i) => [`${columns[i]} ${rows[i]}`, point])).values()];
}

/** A scatter plot whose points, and the rows of its table, open what they stand for. */
export function PointChart({ cloud }: { readonly cloud: Cloud }): ReactElement {
  const { title, x, y, series, diagonal } = cloud;
  const { ink } = usePalette();
  const drawn = useMemo(
    () =>
      series.map(({ points }) =>
        thinned(
          points.filter((p) => (!x.log || p.x > 0) && (!y.log || p.y > 0)),
          x,
          y,
        ),
      ),
    [series, x, y],
  );
  const [xs, ys] = (['x', 'y'] as const).map((key) => drawn.flat().map((point) => point[key]));
  const reach = Math.min(Math.max(0, ...xs), Math.max(0, ...ys));
  const table = (): ReactElement => (
    <DataTable
      label={title}
      header={['Graph', 'Series', x.title, y.title]}
      items={series.flatMap(({ name, points }) => points.map((point) => ({ name, point })))}
      pageSize={12}
      cells={({ name, point }) => [
        <Button key="open" look="link" onClick={point.open}>
          {point.label}
        </Button>,
        name,
        shortNumber(point.x),
        shortNumber(point.y),
      ]}
    />
  );
  const tip = (point?: ChartPoint): ReactElement | null =>
    point ? (
      <div className="chart-tip">
        <strong>{point.label}</strong>
        <p>
          {x.title}: {shortNumber(point.x)}
        </p>
        <p>
          {y.title}: {shortNumber(point.y)}
        </p>
        <p className="hint">Click to open it with its set.</p>
      </div>
    ) : null;
  return (
    <ChartBox {...{ title, series, table }} mark="point">
      <ScatterChart responsive width="100%" height="100%" margin={MARGIN} aria-label={title}>
        <Axes {...{ x, y, xs, ys }} yKey="y" />
        <ZAxis range={[48, 48]} />
        <Tooltip
          isAnimationActive={false}
          content={({ payload }) => tip(payload[0]?.payload as ChartPoint | undefined)}
        />
        {diagonal && (
          <ReferenceLine
            segment={[x.log ? { x: 1, y: 1 } : { x: 0, y: 0 }, { x: reach, y: reach }]}
            stroke={ink}
            strokeDasharray="5 4"
            label={{ value: diagonal, fill: ink, fontSize: 12, position: 'insideTopRight', dy: -16 }}
          />
        )}
        {series.map(({ key, name, colour, style = 0 }, i) => (
          <Scatter
            key={key}
            name={name}
            data={drawn[i]}
            fill={colour}
            fillOpacity={0.25}
            stroke={colour}
            strokeWidth={1.6}
            shape={SYMBOLS[style % SYMBOLS.length]}
            cursor="pointer"
            isAnimationActive={false}
            onClick={(_, index) => drawn[i][index].open()}
          />
        ))}
      </ScatterChart>
    </ChartBox>
  );
}
