import type { ReactElement } from 'react';
import { focusOn, useFocus } from '../../../state/focus';
import { useSolving } from '../../../state/solving';
import { chooseVariant, useDocument } from '../../../state/workspace';
import { VARIANT_NAMES, VARIANTS } from '../../../visibility/variants';
import { Select, Switch } from '../../controls/fields';
import { Section } from '../../controls/Section';
import { ActionButton } from '../../shell/ActionButton';
import type { Checked } from '../../verdict/analysis';
import { PairList, VerdictView } from '../../verdict/VerdictView';

const VARIANT_OPTIONS = VARIANT_NAMES.map((value) => ({ value, label: VARIANTS[value].title }));

export function SetPanel({
  checked,
  mu,
  withVerdict,
}: {
  readonly checked: Checked;
  readonly mu: number | null;
  readonly withVerdict: boolean;
}): ReactElement {
  const { labels, variant } = useDocument();
  const pair = useFocus((focus) => focus.pair);
  const showAddable = useFocus((focus) => focus.showAddable);
  const running = useSolving(({ solving }) => !!solving?.running);
  return (
    <Section title="Chosen set" aside={<ActionButton id="clear" look="link" />}>
      {withVerdict && <VerdictView checked={checked} mu={mu} quiet={running} />}
      <PairList
        checked={checked}
        labels={labels}
        open={pair}
        onOpen={(opened) => focusOn({ pair: opened })}
      />
      <Switch
        label="Mark vertices that can be added"
        value={showAddable}
        onChange={(on) => useFocus.setState({ showAddable: on })}
      />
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
      {variant !== 'mutual' && <p className="hint">{VARIANTS[variant].rule}</p>}
    </Section>
  );
}
