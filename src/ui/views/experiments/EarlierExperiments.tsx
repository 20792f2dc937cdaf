import type { ReactElement } from 'react';
import { reportError } from '../../../state/app/notices';
import { openExperiment, useExperiment } from '../../../state/experiment';
import { Select } from '../../controls/fields';
import { Section } from '../../controls/Section';

export function EarlierExperiments(): ReactElement | null {
  const listings = useExperiment((state) => state.listings);
  const shown = useExperiment((state) => state.saved?.id ?? '');
  if (listings.length < 2) return null;
  const options = listings.map(({ id, title, startedAt }) => ({
    value: id,
    label: `${title}, ${new Date(startedAt).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'short' })}`,
  }));
  return (
    <Section title="Earlier results">
      <Select
        label="Experiment to show"
        hideLabel
        value={shown}
        options={options}
        onChange={(id) => void openExperiment(id).catch(reportError)}
      />
    </Section>
  );
}
