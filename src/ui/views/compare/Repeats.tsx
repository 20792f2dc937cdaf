import { Repeat, Square } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { SEEDS } from '../../../documents/comparison';
import { mean, median } from '../../../experiments/statistics';
import { duration } from '../../../graph/wording';
import { repeat, setTerms, stopRepeating, useComparison, useRuns } from '../../../state/workspace/comparison';
import { usePalette } from '../../charts/chart-parts';
import { SeriesChart, type Plot } from '../../charts/SeriesChart';
import { Button } from '../../controls/Button';
import { DataTable } from '../../controls/DataTable';
import { Form, NumberField } from '../../controls/fields';
import { useThrottled } from '../../controls/use-throttled';
import type { Knowledge } from '../../verdict/analysis';
import { laneSeries } from './lane-names';

/** Runs every lane on many seeds, to tell luck from strength. */
export function Repeats({ knowledge: { mu, bounds } }: { readonly knowledge: Knowledge }): ReactElement {
  const { seeds, lanes: live } = useComparison();
  const repeating = useRuns((runs) => runs.repeating);
  const lanes = useThrottled(live, 250);
  const { ink } = usePalette();
  const samples = useMemo(
    () =>
      laneSeries(lanes, ink)
        .map((series, i) => ({
          series,
          runs: lanes[i].repeats ?? [],
          sizes: (lanes[i].repeats ?? []).map(({ size }) => size),
        }))
        .filter(({ runs }) => runs.length > 0),
    [lanes, ink],
  );
  const plot = useMemo((): Plot => {
    const seen = [...new Set(samples.flatMap((sample) => sample.sizes))].sort((a, b) => a - b);
    const span = seen[seen.length - 1] - seen[0] + 1;
    // Sizes that no run gave keep their place on the axis, unless there would be too many.
    const sizes = span <= 30 ? Array.from({ length: span }, (_, i) => seen[0] + i) : seen;
    return {
      title: 'Sizes over the seeds',
      kind: 'bars',
      x: { title: 'Size of the set (vertices)' },
      y: { title: 'Runs', whole: true },
      series: samples.map(({ series }) => series),
      rows: sizes.map((x) => ({
        x,
        ...Object.fromEntries(
          samples.map((sample) => [sample.series.key, sample.sizes.filter((size) => size === x).length]),
        ),
      })),
    };
  }, [samples]);
  const goal = mu ?? bounds?.lower.value ?? Infinity;

  return (
    <>
      <Form className="row bottom" onSubmit={() => (repeating ? stopRepeating() : void repeat())}>
        <NumberField parameter={SEEDS} value={seeds} onChange={(value) => setTerms({ seeds: value })} />
        <Button once type="submit" icon={repeating ? Square : Repeat}>
          {repeating ? 'Stop repeating' : 'Repeat'}
        </Button>
        {repeating && (
          <progress
            className="grow"
            aria-label="Repeating"
            value={mean(live.map(({ repeats = [] }) => repeats.length / seeds))}
          />
        )}
      </Form>
      {samples.length === 0 ? (
        <p className="hint">
          One run can be lucky. Repeat every lane over many seeds to see the spread of sizes.
        </p>
      ) : (
        <>
          <DataTable
            label="Repeated runs"
            header={[
              'Lane',
              'Runs',
              'Least',
              'Mean',
              'Most',
              'Median time',
              mu === null ? `Reached the best found, ${goal}` : `Reached μ = ${mu}`,
            ]}
            items={samples}
            cells={({ series, runs, sizes }) => [
              series.name,
              runs.length,
              Math.min(...sizes),
              mean(sizes).toFixed(1),
              Math.max(...sizes),
              duration(median(runs.map(({ ms }) => ms))),
              `${sizes.filter((size) => size >= goal).length} of ${runs.length}`,
            ]}
          />
          <SeriesChart plot={plot} />
        </>
      )}
    </>
  );
}
