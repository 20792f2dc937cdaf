// What every chart shares: its series, axes and colours.
import type { ReactElement } from 'react';
import { CartesianGrid, XAxis, YAxis } from 'recharts';
import { mix, PALETTES, type Palette } from '../../picture/palette';
import { useProjectorScale, useTheme } from '../controls/media';

export type Mark = 'line' | 'point' | 'bar';

export interface Series {
  readonly key: string;
  readonly name: string;
  readonly colour: string;
  /** Tells series apart without colour: a dash pattern for a line, a symbol for points. */
  readonly style?: number;
  /** A level such as μ: a broad band, which cannot hide a line that runs along it. */
  readonly level?: boolean;
  /** A pale line, for values that do not count yet. */
  readonly faint?: boolean;
  /** Its values are of another order, so it has an axis of its own, on the right. */
  readonly apart?: boolean;
  /** For bars: the key of somebody else's figure, which is drawn across each bar. */
  readonly quoted?: { readonly key: string; readonly name: string };
  /** Where it differs from the rest of its chart. */
  readonly mark?: Mark;
}

export const DASH_PATTERNS = [undefined, '7 4', '2 3', '9 3 2 3'];
export const LEVEL_LOOK = { strokeWidth: 8, strokeOpacity: 0.22, strokeDasharray: 'none' };
export const FAINT_LOOK = { strokeOpacity: 0.6 };
export const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross'] as const;

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  readonly whole?: boolean;
  /** Exactly what it spans. */
  readonly range?: readonly [number, number];
  /** A square-root scale, which keeps small values apart. */
  readonly root?: boolean;
  /** Its title stands in that of the chart, to save height. */
  readonly untitled?: boolean;
  /** For long category names. */
  readonly slanted?: boolean;
}

export const MARGIN = { top: 10, right: 18, bottom: 4, left: 2 };
const Y_AXIS_WIDTH = 58;
const X_AXIS_HEIGHT = 42;

export const usePalette = (): Palette => PALETTES[useTheme()];

export function shortNumber(value: unknown): string {
  if (typeof value !== 'number') return String(value);
  const options: Intl.NumberFormatOptions =
    Math.abs(value) >= 1e5
      ? { notation: 'compact' }
      : { maximumSignificantDigits: Math.abs(value) >= 1000 ? 5 : 3 };
  return value.toLocaleString('en-US', options).replace('-', '−');
}

/** Whole powers of ten around the values. */
function logScale(values: readonly number[]): { scale: 'log'; domain: number[]; ticks: number[] } {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  const low = Math.floor(powers.reduce((a, b) => Math.min(a, b), powers[0] ?? 0));
  const high = Math.max(low + 1, Math.ceil(powers.reduce((a, b) => Math.max(a, b), low)));
  const ticks = Array.from({ length: high - low + 1 }, (_, i) => Number(`1e${low + i}`));
  return { scale: 'log', domain: [ticks[0], ticks[ticks.length - 1]], ticks };
}

/** Round values within an exact range. */
function spanning({ range, log, root, whole }: Axis): object {
  if (!range) return {};
  const [low, high] = range;
  const roundDown = (value: number): number => {
    const power = 10 ** Math.floor(Math.log10(value));
    return power * ([5, 2, 1].find((digit) => digit * power <= value) ?? 1);
  };
  const step = Math.max(whole ? 1 : 0, roundDown((high - low) / 3.5));
  const even = Array.from({ length: 12 }, (_, i) => (Math.ceil(low / step) + i) * step);
  const rooted = [0, ...[16, 4, 1].map((part) => roundDown(high / part)).filter((value) => value >= 1)];
  // A span of under two powers of ten needs values between them.
  const powers = log ? logScale(range).ticks : [];
  const logged = high < 100 * low ? powers.flatMap((power) => [power, 2 * power, 5 * power]) : powers;
  const ticks = (log ? logged : root ? rooted : even).filter((tick) => tick >= low && tick <= high);
  return {
    domain: range,
    allowDataOverflow: true,
    ticks: [...new Set(ticks)],
    ...(root && { scale: 'sqrt' }),
  };
}

interface AxesProps {
  readonly x: Axis;
  readonly y: Axis;
  /** The values along each axis; without `xs` the horizontal one holds categories. */
  readonly xs?: readonly number[];
  readonly ys?: readonly number[];
  /** The horizontal axis spans its values exactly. */
  readonly tight?: boolean;
  readonly yKey?: string;
  /** The key of a series that has its own axis. */
  readonly apart?: string;
}

export function Axes({ x, y, xs, ys = [], tight, yKey, apart }: AxesProps): ReactElement {
  const { ink, background } = usePalette();
  const scale = useProjectorScale();
  const text = { fill: mix(ink, background, 0.22), fontSize: 12 * scale };
  const longestTick = ys.reduce((a, b) => Math.max(a, shortNumber(Math.round(1.5 * b)).length), 0);
  const shared = { stroke: mix(ink, background, 0.6), tick: text, tickFormatter: shortNumber };
  return (
    <>
      <CartesianGrid stroke={mix(ink, background, 0.9)} vertical={!!xs} />
      <XAxis
        {...shared}
        dataKey="x"
        name={x.title}
        type={xs ? 'number' : 'category'}
        height={X_AXIS_HEIGHT * scale}
        allowDecimals={!x.whole}
        label={{ ...text, value: x.title, position: 'insideBottom', offset: 2 }}
        {...(x.untitled && { label: undefined, height: 22 * scale })}
        {...(x.slanted && { angle: -35, textAnchor: 'end', interval: 0, height: 104 })}
        {...(tight && { domain: ['dataMin', 'dataMax'] })}
        {...(x.log && xs && logScale(xs))}
        {...spanning(x)}
      />
      <YAxis
        {...shared}
        dataKey={yKey}
        name={y.title}
        type="number"
        width={Math.max(Y_AXIS_WIDTH, 30 + 7.2 * longestTick) * scale}
        padding={{ top: y.range ? 0 : 8 }}
        allowDecimals={!y.whole}
        label={{
          ...text,
          value: y.title,
          angle: -90,
          position: 'insideLeft',
          offset: 6,
          style: { textAnchor: 'middle' },
        }}
        {...(y.log && logScale(ys))}
        {...spanning(y)}
      />
      {apart && (
        <YAxis
          {...shared}
          yAxisId={apart}
          orientation="right"
          type="number"
          width="auto"
          domain={['auto', 'auto']}
        />
      )}
    </>
  );
}

export const TOOLTIP = { isAnimationActive: false, wrapperClassName: 'chart-tip', formatter: shortNumber };
