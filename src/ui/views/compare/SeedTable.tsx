import type { ReactElement } from 'react';
import { SEEDS } from '../../../documents/comparison';
import { mean, median } from '../../../experiments/statistics';
import { duration } from '../../../graph/wording';
import { setTerms, useComparison } from '../../../state/workspace/comparison';
import { DataTable } from '../../controls/DataTable';
import { NumberField } from '../../controls/NumberField';
import type { Knowledge } from '../../verdict/analysis';
import { useTallies } from './lane-names';

/** The runs on many seeds in figures, and how many seeds there are. */
export function SeedTable({ knowledge: { mu, bounds } }: { readonly knowledge: Knowledge }): ReactElement {
  const { seeds } = useComparison();
  const items = useTallies().filter(({ sizes }) => sizes.length > 0);
  const goal = mu ?? Math.max(bounds?.lower.value ?? 0, ...items.flatMap(({ sizes }) => sizes));
  const reached = mu === null ? `Reached the best found, ${goal}` : `Reached μ = ${mu}`;
  return (
    <>
      <div className="row bottom">
        <NumberField parameter={SEEDS} value={seeds} onChange={(value) => setTerms({ seeds: value })} />
        <p className="hint">Every lane runs on the race’s seed and on those that follow it.</p>
      </div>
      {items.length > 0 && (
        <DataTable
          label="Runs on many seeds"
          header={['Lane', 'Runs', 'Least', 'Mean', 'Most', 'Median time', reached]}
          items={items}
          cells={({ name, repeats, sizes }) => [
            ...[name, sizes.length, Math.min(...sizes), mean(sizes).toFixed(1), Math.max(...sizes)],
            duration(median(repeats.map(({ ms }) => ms))),
            `${sizes.filter((size) => size >= goal).length} of ${sizes.length}`,
          ]}
        />
      )}
    </>
  );
}
