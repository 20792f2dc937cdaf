import { createContext, memo, useContext, useMemo, type ReactElement } from 'react';
import { ComposedChart, Line, usePlotArea } from 'recharts';
import type { Point } from '../../graph/diagram';
import type { Card, PopulationInset } from '../../solvers/playback/insets';
import type { Outline } from '../../solvers/playback/frame-list';
import { Axes, MARGIN, usePalette, type Series } from '../charts/chart-parts';
import { ChartBox } from '../charts/ChartBox';
import { DataTable } from '../controls/DataTable';
import { useProjectorScale } from '../controls/media';

const TITLE = 'Size against invisible pairs';

interface Props {
  readonly inset: PopulationInset;
  readonly series: Outline['series'];
  readonly place: number;
  readonly mu: number | null;
  readonly colour: string;
  readonly earlier?: { readonly name: string; readonly series: Outline['series'] };
}

type Spot = readonly [size: number, pairs: number];
type Span = Readonly<Record<'size' | 'pairs', number>>;

const Cloud = createContext<(Props & { readonly span: Span }) | null>(null);

const meanOf = ({ meanSize, meanPairs }: Readonly<Record<string, number>>): Spot => [meanSize, meanPairs];

/** The individuals on each spot. */
function piles(cards: readonly Card[]): [Spot, number][] {
  const counts = new Map<string, [Spot, number]>();
  for (const { size, pairs } of cards)
    counts.set(`${size} ${pairs}`, [[size, pairs], (counts.get(`${size} ${pairs}`)?.[1] ?? 0) + 1]);
  return [...counts.values()];
}

/** All that changes from frame to frame, in a few paths. */
function Dots(): ReactElement | null {
  const cloud = useContext(Cloud);
  const area = usePlotArea();
  const { ink, clear, outline: grey } = usePalette();
  const scale = useProjectorScale();
  if (!cloud || !area) return null;
  const { inset, series, place, mu, colour, earlier, span } = cloud;
  const at = ([size, pairs]: Spot): Point => ({
    x: Math.round(10 * (area.x + area.width * Math.min(1, size / span.size))) / 10,
    y: Math.round(10 * (area.y + area.height * (1 - Math.sqrt(Math.min(1, pairs / span.pairs))))) / 10,
  });
  const through = (spots: readonly Spot[]): string =>
    spots
      .map(at)
      .map(({ x, y }, i) => `${i > 0 ? 'L' : 'M'}${x} ${y}`)
      .join('');
  const discs = (sized: readonly [Spot, number][]): string =>
    sized
      .map(([spot, count]) => {
        const [{ x, y }, r] = [at(spot), Math.round(10 * scale * (2 + 1.2 * Math.sqrt(count))) / 10];
        return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
      })
      .join('');
  const points = inset.births?.points ?? [];
  const births = Array.from({ length: points.length / 2 }, (_, i) => at([points[2 * i], points[2 * i + 1]]));
  const one = inset.repaired ?? inset.shown;
  const lastEarlier = earlier?.series.at(-1);
  const [floor, goal] = [area.y + area.height, mu === null ? null : at([mu, 0]).x];
  const text = { fontSize: 12 * scale, fontWeight: 600 };
  return (
    <g className="cloud" fill="none">
      <path d={`M${area.x} ${floor}h${area.width}`} stroke={clear} strokeWidth={4} />
      <text x={area.x + area.width} y={floor - 6} textAnchor="end" fill={ink} {...text}>
        valid
      </text>
      {goal !== null && (
        <>
          <path d={`M${goal} ${area.y}V${floor}`} stroke={ink} strokeDasharray="5 4" strokeWidth={1.5} />
          <text x={goal - 5} y={area.y + 11 * scale} textAnchor="end" fill={ink} {...text}>
            μ = {mu}
          </text>
        </>
      )}
      {earlier && lastEarlier && (
        <g className="earlier" stroke={grey} strokeWidth={2}>
          <path d={through(earlier.series.map(meanOf))} />
          <path d={discs([[meanOf(lastEarlier), 6]])} fill={grey} />
        </g>
      )}
      <path d={births.map(({ x, y }) => `M${x - 1.2} ${y - 1.2}h2.4v2.4h-2.4z`).join('')} fill={grey} />
      <path
        d={through(series.filter((row) => row.place <= place).map(meanOf))}
        stroke={colour}
        strokeWidth={1.5}
      />
      <path className="population" d={discs(piles(inset.cards))} fill={colour} />
      {inset.ancestry && <path d={through(inset.ancestry.line)} stroke={ink} strokeWidth={1.5} />}
      {one && <path d={discs([[[one.size, one.pairs], 9]])} stroke={ink} strokeWidth={2} />}
    </g>
  );
}

const Frame = memo(function Frame({ size, pairs }: Span): ReactElement {
  return (
    <ComposedChart
      responsive
      width="100%"
      height="100%"
      data={[{ x: 0, y: 0 }]}
      margin={MARGIN}
      aria-label={TITLE}
    >
      <Axes
        x={{ title: 'Size', range: [0, size], whole: true }}
        y={{ title: 'Invisible pairs', range: [0, pairs], root: true }}
        xs={[0, size]}
      />
      <Line dataKey="y" dot={false} activeDot={false} isAnimationActive={false} />
      <Dots />
    </ComposedChart>
  );
});

/** The whole population as a cloud, over the line on which the valid sets lie. */
export function CloudChart(props: Props): ReactElement {
  const { inset, series, mu, colour, earlier } = props;
  const { ink, outline: grey } = usePalette();
  const span = useMemo((): Span => {
    const rows = [...series, ...(earlier?.series ?? [])];
    const most = (key: string, least: number): number =>
      Math.ceil(1.08 * Math.max(least, ...rows.map((row) => row[key])));
    return { size: most('mostSize', mu ?? 1), pairs: most('mostPairs', 4) };
  }, [series, earlier, mu]);
  const legend: Series[] = [
    { key: 'population', name: 'Population', colour },
    { key: 'births', name: 'Births', colour: grey, style: 1 },
    { key: 'mean', name: 'Mean so far', colour, mark: 'line' },
    ...(inset.ancestry ? [{ key: 'line', name: 'Its ancestors', colour: ink, mark: 'line' } as const] : []),
    ...(earlier ? [{ key: 'earlier', name: earlier.name, colour: grey, mark: 'line' } as const] : []),
  ];
  const table = (): ReactElement => (
    <DataTable
      label={TITLE}
      header={['Size', 'Invisible pairs', 'Individuals']}
      items={piles(inset.cards)}
      cells={([spot, count]) => [...spot, count]}
      pageSize={8}
    />
  );
  return (
    <ChartBox title={TITLE} series={legend} mark="point" table={table}>
      <Cloud value={{ ...props, span }}>
        <Frame {...span} />
      </Cloud>
    </ChartBox>
  );
}
