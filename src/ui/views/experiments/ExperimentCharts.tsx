import { memo, useState, type ReactElement } from 'react';
import { byClass, meansOf, ordersOf } from '../../../experiments/classes';
import { published } from '../../../experiments/published';
import type { Row } from '../../../experiments/rows';
import { correlation, groupBy } from '../../../experiments/statistics';
import type { Axis } from '../../charts/chart-parts';
import { PointChart, type ChartPoint, type Cloud } from '../../charts/PointChart';
import { SeriesChart, type Plot } from '../../charts/SeriesChart';
import { algorithmColour, algorithmTitle } from '../../controls/algorithms';
import { Select } from '../../controls/fields';
import { openRow } from './open-row';

interface Quantity extends Axis {
  of(row: Row): number;
}

const QUANTITIES = {
  n: { title: 'Vertices n (logarithmic)', log: true, of: (row) => row.n },
  size: { title: 'Size of the set (vertices)', whole: true, of: (row) => row.size },
  ratio: { title: 'Ratio to μ or the best found', of: (row) => row.ratio },
  // The clock cannot tell shorter times apart, and a logarithmic axis has no zero.
  time: { title: 'Time (ms, logarithmic)', log: true, of: (row) => Math.max(0.1, row.ms) },
  degree: { title: 'Largest degree Δ', whole: true, of: (row) => row.maxDegree },
  clique: { title: 'Clique number ω (logarithmic)', log: true, of: (row) => row.clique },
  growth: { title: '√(n / mean distance)', of: (row) => Math.sqrt(row.n / (row.meanDistance || 1)) },
  density: { title: 'Density', of: (row) => row.density },
  diameter: { title: 'Diameter (edges)', whole: true, of: (row) => row.diameter },
  meanDegree: { title: 'Mean degree', of: (row) => row.meanDegree },
} satisfies Record<string, Quantity>;

const CHARTS = [
  { value: 'classes', label: 'Ratio by class' },
  { value: 'time', label: 'Time against n' },
  { value: 'degree', label: 'Figure 2: size against Δ' },
  { value: 'clique', label: 'Size against ω' },
  { value: 'growth', label: 'Size against √(n/D̄)' },
  { value: 'property', label: 'Quality or time against a property' },
] as const;

const OUTCOMES = [
  { value: 'ratio', label: 'Ratio' },
  { value: 'time', label: 'Time' },
] as const;

const PROPERTIES = [
  { value: 'density', label: 'Density' },
  { value: 'diameter', label: 'Diameter' },
  { value: 'meanDegree', label: 'Mean degree' },
] as const;

/** Apart from the algorithms' colours. */
const CLASS_COLOURS = ['#5a6fd8', '#b5803c', '#3f9aa8', '#c4506a'];

function pointsOf(rows: readonly Row[], x: Quantity, y: Quantity): ChartPoint[] {
  return rows.map((row) => ({ x: x.of(row), y: y.of(row), label: row.graph, open: () => void openRow(row) }));
}

function byAlgorithm(
  title: string,
  rows: readonly Row[],
  x: Quantity,
  y: Quantity,
  correlated = false,
): Cloud {
  const series = [...groupBy(rows, (row) => row.algorithm)].map(([key, own], style) => {
    const points = pointsOf(own, x, y);
    const r =
      correlated &&
      correlation(points.map((point) => ({ x: point.x, y: y.log ? Math.log(point.y) : point.y })));
    const note = r === false ? '' : ` (r = ${r === null ? 'undefined' : r.toFixed(2).replace('-', '−')})`;
    return { key, name: algorithmTitle(key) + note, colour: algorithmColour(key), style, points };
  });
  return { title, x, y, series };
}

/** The paper's Figure 2 holds its two general classes; an experiment without them shows the classes that it has. */
function figureTwo(rows: readonly Row[], algorithm: string): Cloud {
  const own = rows.filter((row) => row.algorithm === algorithm);
  const general = own.filter((row) => row.class === 'Petersen' || row.class === 'Erdős–Rényi');
  const { degree: x, size: y } = QUANTITIES;
  const series = [...groupBy(general.length > 0 ? general : own, (row) => row.class)].map(
    ([key, members], style) => {
      return {
        key,
        name: key,
        colour: CLASS_COLOURS[style % CLASS_COLOURS.length],
        style,
        points: pointsOf(members, x, y),
      };
    },
  );
  return { title: `${algorithmTitle(algorithm)}: size against Δ`, x, y, series, diagonal: 'size = Δ' };
}

function ratioByClass(rows: readonly Row[], algorithms: readonly string[], quoted: readonly string[]): Plot {
  const classes = byClass(rows);
  const paperKey = (algorithm: string): string => `${algorithm} in the paper`;
  const inPaper = ([row]: readonly Row[], algorithm: string): number | undefined =>
    quoted.includes(algorithm) ? published('ratio', row, algorithm) : undefined;
  return {
    title: 'Mean size found, as a share of μ or of the best size known',
    kind: 'bars',
    x: { title: 'Class and number of vertices', slanted: true },
    y: { title: 'Ratio (1 is best)' },
    series: algorithms.map((key) => ({
      key,
      name: algorithmTitle(key),
      colour: algorithmColour(key),
      quoted: classes.some((group) => inPaper(group, key))
        ? { key: paperKey(key), name: paperKey(algorithmTitle(key)) }
        : undefined,
    })),
    rows: classes.map((group) => ({
      x: `${group[0].class} ${ordersOf(group)}`,
      ...Object.fromEntries(meansOf(group, (row) => row.ratio)),
      ...Object.fromEntries(algorithms.map((key) => [paperKey(key), inPaper(group, key)])),
    })),
  };
}

export default memo(function ExperimentCharts({
  rows,
  quoted,
}: {
  readonly rows: readonly Row[];
  readonly quoted: readonly string[];
}): ReactElement {
  const [chart, setChart] = useState<(typeof CHARTS)[number]['value']>('classes');
  const [outcome, setOutcome] = useState<(typeof OUTCOMES)[number]['value']>('ratio');
  const [property, setProperty] = useState<(typeof PROPERTIES)[number]['value']>('density');
  const [wanted, setAlgorithm] = useState('genetic');
  const algorithms = [...new Set(rows.map((row) => row.algorithm))];
  const algorithm = algorithms.includes(wanted) ? wanted : algorithms[0];
  const { n, time, size, clique, growth } = QUANTITIES;
  const against = `${outcome === 'ratio' ? 'Ratio' : 'Time'} against ${QUANTITIES[property].title.toLowerCase()}`;
  const bars = ratioByClass(rows, algorithms, quoted);

  const clouds = {
    time: () => byAlgorithm('Time against n', rows, n, time),
    degree: () => figureTwo(rows, algorithm),
    clique: () => ({
      ...byAlgorithm('Size against ω', rows, clique, {
        ...size,
        title: 'Size (vertices, logarithmic)',
        log: true,
      }),
      diagonal: 'size = ω',
    }),
    growth: () => ({
      ...byAlgorithm('Size against √(n/D̄)', rows, growth, size),
      diagonal: 'a guide, not a bound',
    }),
    property: () => byAlgorithm(against, rows, QUANTITIES[property], QUANTITIES[outcome], true),
  };

  return (
    <>
      <div className="row bottom">
        <Select label="Chart" hideLabel value={chart} options={CHARTS} onChange={setChart} />
        {chart === 'classes' && bars.series.some((one) => one.quoted) && (
          <p className="hint grow">
            The line across a bar is the paper’s figure, where it gives one. It counts sets that are not
            valid, so some of its figures exceed 1 (↑).
          </p>
        )}
        {chart === 'degree' && (
          <Select
            label="Algorithm"
            value={algorithm}
            options={algorithms.map((value) => ({ value, label: algorithmTitle(value) }))}
            onChange={setAlgorithm}
          />
        )}
        {chart === 'property' && (
          <Select label="Show" value={outcome} options={OUTCOMES} onChange={setOutcome} />
        )}
        {chart === 'property' && (
          <Select label="Against" value={property} options={PROPERTIES} onChange={setProperty} />
        )}
      </div>
      {chart === 'classes' ? <SeriesChart plot={bars} /> : <PointChart key={chart} cloud={clouds[chart]()} />}
      {chart === 'property' && (
        <p className="hint">
          r is Pearson’s correlation over all runs{outcome === 'time' && ', with the logarithm of the time'}.
        </p>
      )}
    </>
  );
});
