import type { ReactElement } from 'react';
import { usePlotArea, type BarShapeProps } from 'recharts';
import { usePalette } from './chart-parts';

interface Props {
  readonly bar: BarShapeProps;
  readonly quote?: number | string;
}

/** A bar with somebody else's figure drawn across it. One beyond the axis is written at the top. */
export function QuotedBar({ bar: { x, y, width, height, value, fill }, quote }: Props): ReactElement {
  const { ink } = usePalette();
  const top = usePlotArea()?.y ?? 0;
  const level = y + height - (height * Number(quote)) / Number(value);
  return (
    <>
      <rect {...{ x, y, width, height, fill }} />
      {Number.isFinite(level) &&
        (level >= top ? (
          <line
            className="quote"
            x1={x - 1}
            x2={x + width + 1}
            y1={level}
            y2={level}
            stroke={ink}
            strokeWidth={3}
          />
        ) : (
          <text
            className="quote"
            x={x + 2}
            y={top + 10}

            fontSize={11}
            fontWeight={650}
            fill={ink}
          >
            ↑{Number(quote).toFixed(1)}
          </text>
        ))}
    </>
  );
}
