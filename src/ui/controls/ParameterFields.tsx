import type { ReactElement } from 'react';
import { inUse, type ChoiceParameter, type GivenValues, type ParameterTable } from '../../graph/parameters';
import { Program } from '../programs/Program';
import { Select, type Field } from './fields';
import { NumberField } from './NumberField';

/** A part of an algorithm stands out once it has been changed. */
export function ChoiceField({
  parameter: { label, choices, part, default: usual },
  ...rest
}: Omit<Field<string>, 'label'> & {
  readonly parameter: ChoiceParameter;
  readonly hideLabel?: boolean;
}): ReactElement {
  const options = choices.map((choice) => ({ value: choice, label: part?.options[choice].title ?? choice }));
  const className = part && (rest.value === usual ? 'part' : 'part changed');
  return <Select {...{ label, options, className }} {...rest} />;
}

interface TableProps {
  readonly table: ParameterTable;
  readonly values?: GivenValues;
  /** The parameters that get no field here. */
  readonly omits?: readonly string[];
  onChange(values: GivenValues): void;
}

/** The fields of a family or an algorithm, from its record. */
export function ParameterFields({ table, values = {}, omits = [], onChange }: TableProps): ReactElement[] {
  return Object.entries(inUse(table, values))
    .filter(([key]) => !omits.includes(key))
    .map(([key, parameter]) => {
      const value = values[key] ?? parameter.default;
      const change = (next: number | string): void => onChange({ ...values, [key]: next });
      if (parameter.kind === 'program')
        return (
          <Program
            key={key}
            label={parameter.label}
            role={parameter.role}
            source={String(value)}
            onChange={change}
          />
        );
      if (parameter.kind !== 'choice')
        return <NumberField key={key} {...{ parameter, value }} onChange={change} />;
      return <ChoiceField key={key} parameter={parameter} value={String(value)} onChange={change} />;
    });
}
