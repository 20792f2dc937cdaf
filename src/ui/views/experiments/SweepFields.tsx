import type { ReactElement } from 'react';
import type { Setup } from '../../../experiments/stored';
import type { Family } from '../../../graph/families/family';
import { findFamily } from '../../../graph/families/registry';
import { Select, type Option } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { ParameterFields } from '../../controls/ParameterFields';
import { FAMILY_OPTIONS } from '../../controls/options';

type SweepDraft = NonNullable<Setup['sweep']>;

/** Each numeric parameter alone, and for a board both sides together. */
function variables({ parameters }: Family): Option<string>[] {
  const single = Object.entries(parameters).flatMap(([value, { kind, label }]) =>
    kind === 'choice' ? [] : [{ value, label }],
  );
  return 'rows' in parameters ? [{ value: 'rows,columns', label: 'Both sides' }, ...single] : single;
}

export function sweepOver(family: Family, variable = variables(family)[0].value): SweepDraft {
  const keys = variable.split(',');
  const parameter = family.parameters[keys[0]];
  const start = Number(parameter.default);
  const range =
    parameter.kind === 'real' ? { from: 0.2, to: 0.8, step: 0.1 } : { from: start, to: start + 5, step: 1 };
  return { family: family.name, values: {}, keys, ...range };
}

export function SweepFields({
  draft,
  onChange,
}: {
  readonly draft: SweepDraft;
  onChange(draft: SweepDraft): void;
}): ReactElement {
  const { values, keys } = draft;
  const family = findFamily(draft.family);
  const fixed = Object.fromEntries(Object.entries(family.parameters).filter(([key]) => !keys.includes(key)));
  return (
    <div className="fields" key={family.name}>
      <Select
        label="Family"
        value={family.name}
        options={FAMILY_OPTIONS}
        onChange={(name) => onChange(sweepOver(findFamily(name)))}
      />
      <Select
        label="Vary"
        value={keys.join()}
        options={variables(family)}
        onChange={(variable) => onChange({ ...sweepOver(family, variable), values })}
      />
      {(['from', 'to', 'step'] as const).map((key) => (
        <NumberField
          key={key}
          parameter={{
            kind: 'real',
            label: { from: 'From', to: 'To', step: 'In steps of' }[key],
            default: 1,
            min: 0,
            max: 1e6,
          }}
          value={draft[key]}
          onChange={(value) => onChange({ ...draft, [key]: value })}
        />
      ))}
      <ParameterFields
        table={fixed}
        values={values}
        onChange={(next) => onChange({ ...draft, values: next })}
      />
    </div>
  );
}
