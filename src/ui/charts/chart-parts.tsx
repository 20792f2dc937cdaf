// What every chart shares: its series, axes and colours.
import type { ReactElement } from 'react';
import { CartesianGrid, XAxis, YAxis } from 'recharts';
import { mix, PALETTES, type Palette } from '../../scene/palette';
import { useTheme } from '../controls/media';

export interface Series {
  readonly key: string;
  readonly name: string;
  readonly colour: string;
  /** Tells series apart without colour: a dash pattern for a line, a symbol for points. */
  readonly style?: number;
}

export const DASH_PATTERNS = [undefined, '7 4', '2 3', '9 3 2 3'];
export const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross'] as const;

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  readonly whole?: boolean;
  /** For long category names. */
  readonly slanted?: boolean;
}

export const MARGIN = { top: 10, right: 18, bottom: 4, left: 2 };
export const Y_AXIS_WIDTH = 58;
export const X_AXIS_HEIGHT = 42;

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

interface AxesProps {
  readonly x: Axis;
  readonly y: Axis;
  /** The values along each axis; without `xs` the horizontal one holds categories. */
  readonly xs?: readonly number[];
  readonly ys?: readonly number[];
  /** The horizontal axis spans its values exactly. */
  readonly tight?: boolean;
  readonly yKey?: string;
}

export function Axes({ x, y, xs, ys = [], tight, yKey }: AxesProps): ReactElement {
  const { ink, background } = usePalette();
  const text = { fill: mix(ink, background, 0.22), fontSize: 12 };
  const shared = { stroke: mix(ink, background, 0.6), tick: text, tickFormatter: shortNumber };
  return (
    <>
      <CartesianGrid stroke={mix(ink, background, 0.9)} vertical={!!xs} />
      <XAxis
        {...shared}
        dataKey="x"
        name={x.title}
        type={xs ? 'number' : 'category'}
        height={X_AXIS_HEIGHT}
        allowDecimals={!x.whole}
        label={{ ...text, value: x.title, position: 'insideBottom', offset: 2 }}
        {...(x.slanted && { angle: -35, textAnchor: 'end', interval: 0, height: 104 })}
        {...(tight && { domain: ['dataMin', 'dataMax'] })}
        {...(x.log && xs && logScale(xs))}
      />
      <YAxis
        {...shared}
        dataKey={yKey}
        name={y.title}
        type="number"
        width={Y_AXIS_WIDTH}
        padding={{ top: 8 }}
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
      />
    </>
  );
}

export const TOOLTIP = { isAnimationActive: false, wrapperClassName: 'chart-tip', formatter: shortNumber };
