import type { ReactElement } from 'react';
import { useDocument } from '../../../state/workspace/current';
import { chooseVariant } from '../../../state/workspace/editing';
import { VARIANT_NAMES, VARIANTS } from '../../../visibility/variants';
import { Select } from '../../controls/fields';
import { Section } from '../../controls/Section';
import { ActionButton } from '../../shell/ActionButton';
import type { Knowledge } from '../../verdict/analysis';
import { CountPanel } from './CountPanel';
import { FactsPanel } from './FactsPanel';

const VARIANT_OPTIONS = VARIANT_NAMES.map((value) => ({ value, label: VARIANTS[value].title }));

// Made once, so that React passes over it when a verdict arrives.
const COUNT_PANEL = <CountPanel />;

/** What a newcomer has no use for yet. */
export default function MorePanels({ knowledge }: { readonly knowledge: Knowledge }): ReactElement {
  const { variant } = useDocument();
  return (
    <>
      <Section title="The rule">
        <div className="row variant-row">
          <Select
            label="Variant"
            hideLabel
            value={variant}
            options={VARIANT_OPTIONS}
            onChange={chooseVariant}
          />
          <ActionButton id="watch-check" />
        </div>
        <p className="hint">{VARIANTS[variant].rule}</p>
      </Section>
      <FactsPanel knowledge={knowledge} />
      {COUNT_PANEL}
    </>
  );
}
