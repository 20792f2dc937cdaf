import type { CSSProperties, ReactElement } from 'react';
import { groupBy, mean } from '../../../experiments/statistics';
import { counted } from '../../../graph/wording';
import type { Limit } from '../../player/insets/painting';
import type { Tally } from './lane-names';

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

/** For each lane, how many seeds gave each size, all on one scale. */
export function Spread({
  tallies,
  limit,
}: {
  readonly tallies: readonly Tally[];
  readonly limit?: Limit;
}): ReactElement {
  const all = tallies.flatMap(({ sizes }) => sizes);
  const [least, largest] = [Math.min(...all), Math.max(...all)];
  // A limit far above the sizes would squeeze them together.
  const goal = limit && limit.value <= largest + 3 * Math.max(4, largest - least) ? limit : undefined;
  const span = Math.max(largest, goal?.value ?? 0) - least + 1;
  const at = (size: number): CSSProperties => ({ left: percent((size - least + 0.5) / span) });
  const piles = tallies.map(({ sizes }) => [...groupBy(sizes, (size) => size)]);
  const every = Math.ceil(span / 7);
  const ticks = Array.from({ length: span }, (_, i) => least + i).filter(
    (size) => size % every === 0 && (!goal || goal.value - size > 0.25 * span),
  );
  return (
    <div className="spread-chart">
      {tallies.map(({ lane, name, colour, sizes }, i) => {
        const tallest = Math.max(...piles[i].map(([, own]) => own.length));
        const told = piles[i]
          .sort(([a], [b]) => a - b)
          .map(([size, own]) => `${size} on ${counted(own.length, 'seed')}`);
        return (
          <div key={lane.id} role="img" aria-label={`${name}: ${told.join(', ')}`}>
            <p>
              <span title={name}>{name}</span>
              {sizes.length > 0 && <strong>mean {mean(sizes).toFixed(1)}</strong>}
            </p>
            <div className="bars">
              {goal && <i className="goal" style={at(goal.value)} />}
              {piles[i].map(([size, own], k) => (
                <i
                  key={size}
                  title={told[k]}
                  style={{
                    ...at(size),
                    width: percent(0.8 / span),
                    height: percent(own.length / tallest),
                    background: colour,
                  }}
                />
              ))}
            </div>
          </div>
        );
      })}
      <p className="size-axis" aria-hidden>
        {ticks.map((size) => (
          <span key={size} style={at(size)}>
            {size}
          </span>
        ))}
        {goal && (
          <strong style={{ right: percent(Math.max(0, 1 - (goal.value - least + 1) / span)) }}>
            {goal.label}
          </strong>
        )}
      </p>
    </div>
  );
}
