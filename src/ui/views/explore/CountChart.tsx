import { useMemo, type ReactElement } from 'react';
import { usePalette } from '../../charts/chart-parts';
import { SeriesChart, type Plot } from '../../charts/SeriesChart';

export default function CountChart({ counts }: { readonly counts: readonly number[] }): ReactElement {
  const { chosen } = usePalette();
  const plot = useMemo(
    (): Plot => ({
      title: 'Valid sets by size',
      kind: 'bars',
      x: { title: 'Size (vertices)' },
      y: { title: 'Sets', whole: true },
      series: [{ key: 'sets', name: 'Valid sets', colour: chosen }],
      rows: counts.map((sets, x) => ({ x, sets })),
    }),
    [counts, chosen],
  );
  return <SeriesChart plot={plot} />;
}
