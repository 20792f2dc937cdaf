import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../../graph/errors';
import {
  readNumber,
  type GivenValues,
  type NumberParameter,
  type ParameterTable,
} from '../../graph/parameters';

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
}

interface Field<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Value): void;
}

type Choice<Value extends string> = Field<NoInfer<Value>> & { readonly options: readonly Option<Value>[] };

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
  hideLabel = false,
}: Choice<Value> & { readonly hideLabel?: boolean }): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A row of buttons of which one is pressed. */
export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: Choice<Value>): ReactElement {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}

export function Switch({ label, value, onChange }: Field<boolean>): ReactElement {
  return (
    <label className="switch">
      <input
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

/** With `lines`, it takes several. */
export function TextField({
  label,
  value,
  onChange,
  lines,
  ...rest
}: Field<string> & {
  readonly lines?: number;
  readonly placeholder?: string;
  readonly maxLength?: number;
  readonly autoComplete?: string;
  readonly 'data-first'?: boolean;
}): ReactElement {
  const id = useId();
  const shared = {
    id,
    value,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
    ...rest,
  };
  return (
    <div className="field text">
      <label htmlFor={id}>{label}</label>
      {lines ? <textarea rows={lines} {...shared} /> : <input {...shared} />}
    </div>
  );
}

export function Problem({
  children,
  id,
}: {
  readonly children: ReactNode;
  readonly id?: string;
}): ReactElement {
  return (
    <p className="problem" role="alert" id={id}>
      {children}
    </p>
  );
}

interface NumberProps {
  readonly parameter: NumberParameter;
  readonly value: number | string | null;
  onChange(value: number): void;
  /** Lets the field be left empty, and says what that means. */
  readonly empty?: { readonly placeholder: string; onEmpty(): void };
}

/** Passes on valid numbers only. While its text is not one, it says why and its form does not submit. */
export function NumberField({ parameter, value, onChange, empty }: NumberProps): ReactElement {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: typeof value; problem?: string }>();
  const { text, problem } = draft?.over === value ? draft : { text: String(value ?? ''), problem: undefined };

  const edit = (typed: string): void => {
    if (empty && typed.trim() === '') {
      setDraft({ text: typed, over: null });
      return empty.onEmpty();
    }
    try {
      const number = readNumber(parameter, typed.replace(/^(\d*),(\d{1,2})$/, '$1.$2'));
      setDraft({ text: typed, over: number });
      onChange(number);
    } catch (error) {
      setDraft({ text: typed, over: value, problem: messageOf(error) });
    }
  };

  return (
    <>
      <div className="field">
        <label htmlFor={id} title={parameter.help}>
          {parameter.label}
        </label>
        <input
          id={id}
          ref={(input) => input?.setCustomValidity(problem ?? '')}
          inputMode={parameter.kind === 'integer' ? 'numeric' : 'decimal'}
          autoComplete="off"
          title={parameter.help}
          value={text}
          placeholder={empty?.placeholder}
          aria-invalid={!!problem}
          aria-describedby={problem && `${id}-problem`}
          onChange={(event) => edit(event.target.value)}
        />
      </div>
      {problem && <Problem id={`${id}-problem`}>{problem}</Problem>}
    </>
  );
}

interface TableProps {
  readonly table: ParameterTable;
  readonly values?: GivenValues;
  onChange(values: GivenValues): void;
}

/** The fields of a family or an algorithm, from its record. */
export function ParameterFields({ table, values = {}, onChange }: TableProps): ReactElement[] {
  return Object.entries(table).map(([key, parameter]) => {
    const value = values[key] ?? parameter.default;
    const change = (next: number | string): void => onChange({ ...values, [key]: next });
    if (parameter.kind !== 'choice')
      return <NumberField key={key} {...{ parameter, value }} onChange={change} />;
    const options = parameter.choices.map((choice) => ({ value: choice, label: choice }));
    return (
      <Select key={key} label={parameter.label} value={String(value)} options={options} onChange={change} />
    );
  });
}

export function Form({
  onSubmit,
  children,
  className = 'stack',
}: {
  onSubmit(): void;
  readonly children: ReactNode;
  readonly className?: string;
}): ReactElement {
  return (
    <form
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
