import type { ReactElement } from 'react';
import { useDocument } from '../../../state/workspace/current';
import { focusOn, markAddable, useFocus } from '../../../state/workspace/focus';
import { useSolving } from '../../../state/workspace/solving';
import { Switch } from '../../controls/fields';
import { Section } from '../../controls/Section';
import { ActionButton } from '../../shell/ActionButton';
import type { Checked } from '../../verdict/analysis';
import { PairList, VerdictView } from '../../verdict/VerdictView';
import { SetList } from './SetList';

export function SetPanel({
  checked,
  mu,
  withVerdict,
}: {
  readonly checked: Checked;
  readonly mu: number | null;
  readonly withVerdict: boolean;
}): ReactElement {
  const { labels } = useDocument();
  const pair = useFocus((focus) => focus.pair);
  const showAddable = useFocus((focus) => focus.showAddable);
  const running = useSolving(({ solving }) => !!solving?.running);
  return (
    <Section title="Chosen set" aside={<ActionButton id="clear" look="link" />}>
      {withVerdict && <VerdictView checked={checked} mu={mu} quiet={running} asideForProofs />}
      <SetList names={checked.set.map((v) => labels[v])} />
      <PairList
        checked={checked}
        labels={labels}
        open={pair}
        onOpen={(opened) => focusOn({ pair: opened })}
      />
      {checked.review?.valid && (
        <Switch label="Mark vertices that can be added" value={showAddable} onChange={markAddable} />
      )}
    </Section>
  );
}
