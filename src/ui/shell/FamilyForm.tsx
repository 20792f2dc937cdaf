import { useState, type ReactElement } from 'react';
import { messageOf } from '../../graph/errors';
import type { Family } from '../../graph/families/family';
import { FAMILIES, findFamily, readSpec, writeSpec } from '../../graph/families/registry';
import type { GivenValues } from '../../graph/parameters';
import { useWorkspace } from '../../state/workspace/current';
import { openFamily } from '../../state/workspace/opening';
import { Button } from '../controls/Button';
import { Form, Problem, Select } from '../controls/fields';
import { ParameterFields } from '../controls/ParameterFields';
import { FAMILY_OPTIONS } from '../controls/options';
import { ActionButton } from './ActionButton';

interface Draft {
  readonly family: Family;
  readonly values: GivenValues;
}

function draftOf(spec: string | null): Draft | null {
  try {
    return spec === null ? null : readSpec(spec);
  } catch {
    return null; // a document from elsewhere may name a family that this version lacks
  }
}

export function FamilyForm({ onOpened }: { onOpened?(): void }): ReactElement {
  const spec = useWorkspace(({ history }) => history.present.family);
  const [draft, setDraft] = useState(() => draftOf(spec) ?? { family: FAMILIES[0], values: {} });
  const [problem, setProblem] = useState<string | null>(null);
  const [followed, setFollowed] = useState(spec);
  if (followed !== spec) {
    setFollowed(spec);
    setDraft(draftOf(spec) ?? draft);
  }
  const { family, values } = draft;

  const generate = (chosen: Draft): void => {
    setDraft(chosen);
    setProblem(null);
    openFamily(writeSpec(chosen.family, chosen.values)).then(onOpened, (error: unknown) =>
      setProblem(messageOf(error)),
    );
  };

  return (
    <Form onSubmit={() => generate(draft)}>
      <Select
        label="Family"
        hideLabel
        value={family.name}
        options={FAMILY_OPTIONS}
        onChange={(name) => generate({ family: findFamily(name), values: {} })}
      />
      <div className="fields" key={family.name}>
        <ParameterFields
          table={family.parameters}
          values={values}
          onChange={(next) => setDraft({ family, values: next })}
        />
      </div>
      {problem && <Problem>{problem}</Problem>}
      <div className="row even">
        <Button type="submit">Generate</Button>
        <ActionButton id="blank" />
      </div>
      <p className="hint">Each starts a new graph. One that you have worked on stays in Menu › Library.</p>
    </Form>
  );
}
