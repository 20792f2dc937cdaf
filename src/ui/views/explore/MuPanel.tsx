import type { ReactElement } from 'react';
import { ALL_GRAPHS, useScreen } from '../../../state/app/screen';
import { useDocument } from '../../../state/workspace/current';
import { useFindings } from '../../../state/workspace/findings';
import { chooseBest, useLive } from '../../../state/workspace/live';
import { VARIANTS } from '../../../visibility/variants';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { Section } from '../../controls/Section';
import { useHasLasted } from '../../controls/use-has-lasted';
import type { Checked, Knowledge } from '../../verdict/analysis';
import { Why } from '../../verdict/Why';
import { ClaimNote } from './ClaimNote';
import { Mu } from './Mu';
import { WhatIf } from './WhatIf';

/** The evidence for both ends of the interval. */
export function Reasons({ knowledge: { bounds } }: { readonly knowledge: Knowledge }): ReactElement {
  const { graph } = useDocument();
  const { lower, upper } = bounds ?? {};
  return (
    <div className="row whys">
      {lower && upper && graph.n > 0 && (
        <>
          <Why bound={lower} side="least">{`Why at least ${lower.value}?`}</Why>
          <Why
            bound={upper}
            side="most"
            set={lower.kind === 'set' ? lower.set : undefined}
          >{`Why at most ${upper.value}?`}</Why>
        </>
      )}
    </div>
  );
}

interface Props {
  readonly checked: Checked;
  readonly knowledge: Knowledge;
}

export function ChooseBest({ checked: { graph, set, review }, knowledge: { bounds } }: Props): ReactElement {
  const best = useFindings(({ findings }) => findings?.set.length ?? 0);
  const isOpen = useHasLasted(graph) && !!bounds && best > 0 && best < bounds.upper.value;
  return (
    <Button
      disabled={!bounds || best === 0 || (!!review?.valid && set.length >= best)}
      onClick={() => chooseBest()}
    >
      {isOpen ? `Choose the best set so far (${best})` : 'Choose a largest set'}
    </Button>
  );
}

export function MuPanel({
  checked,
  knowledge,
  withValue,
}: Props & { readonly withValue: boolean }): ReactElement {
  const { survey, bounds, isHidden } = knowledge;
  const { symbol, title, isClassic } = VARIANTS[checked.variant];
  const { stage, problem } = useLive();
  const isForExercise = useScreen(({ hidesMu }) => !!hidesMu && hidesMu !== ALL_GRAPHS);
  const known = survey.value?.known;
  const isOpen = !!bounds && bounds.lower.value < bounds.upper.value && stage !== 'due';
  return (
    <Section title="The largest set" className="mu-panel">
      {withValue && <Mu knowledge={knowledge} />}
      <p className="hint">
        {isClassic
          ? 'μ is the most vertices that can be chosen so that every two see each other.'
          : `${symbol} is the size of the largest set under the rule of ${title.toLowerCase()}.`}
      </p>
      {isForExercise && <p className="hint">It is hidden here, since it would answer the exercise.</p>}
      <ClaimNote bounds={bounds} />
      {problem && <Problem>{problem}</Problem>}
      {survey.error && (
        <Problem>
          {survey.error}{' '}
          <Button look="link" onClick={survey.retry}>
            Work out the bounds again
          </Button>
        </Problem>
      )}
      {known && isOpen && (
        <p className="hint">
          For this family the answer is known to be {known.value}: {known.formula} ({known.source}).
        </p>
      )}
      {!isHidden && (
        <>
          <Reasons knowledge={knowledge} />
          <ChooseBest {...{ checked, knowledge }} />
          <WhatIf />
        </>
      )}
    </Section>
  );
}
