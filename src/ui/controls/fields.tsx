import { useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../../graph/errors';
import {
  inUse,
  readNumber,
  type ChoiceParameter,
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
  className = '',
}: Choice<Value> & { readonly hideLabel?: boolean; readonly className?: string }): ReactElement {
  const id = useId();
  return (
    <div className={`field ${className}`}>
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

type Stored = number | string | null;

interface NumberProps {
  readonly parameter: NumberParameter;
  readonly value: Stored;
  onChange(value: number): void;
  /** Lets the field be left empty, and says what that means. */
  readonly empty?: { readonly placeholder: string; onEmpty(): void };
  /** Told whether the text is invalid, so that nothing said about the stored number is taken to be about the text. */
  onInvalid?(isInvalid: boolean): void;
}

/** What is being typed. It lasts until valid text is left or entered, or the value or range is changed from elsewhere. */
interface Draft {
  readonly text: string;
  readonly problem?: string;
  /** The value from before the typing began. */
  readonly before: number | null;
  /** Numbers that were passed on and have not yet come back as the value, oldest first. */
  readonly awaited: readonly (number | null)[];
}

const numberOf = (value: Stored): number | null => (value === null ? null : Number(value));

/** The draft, if the new value is one that it passed on. */
function afterArrival(draft: Draft | undefined, value: Stored): Draft | undefined {
  const at = draft?.awaited.indexOf(numberOf(value)) ?? -1;
  return draft && at >= 0 ? { ...draft, awaited: draft.awaited.slice(at + 1) } : undefined;
}

/**
 * Passes on each valid number as it is typed. While its text is not one, it puts back the value from before the
 * typing began, says why, and keeps its form from submitting.
 */
export function NumberField({ parameter, value, onChange, empty, onInvalid }: NumberProps): ReactElement {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<Draft>();
  const range = `${parameter.min} ${parameter.max}`;
  const [seen, setSeen] = useState({ value, range });
  if (!Object.is(seen.value, value) || seen.range !== range) {
    setSeen({ value, range });
    setDraft(seen.range === range ? afterArrival(draft, value) : undefined);
  }
  const problem = draft?.problem;
  const isInvalid = problem !== undefined;

  useEffect(() => input.current?.setCustomValidity(problem ?? ''), [problem]);
  useEffect(() => {
    if (!isInvalid) return;
    onInvalid?.(true);
    return () => onInvalid?.(false);
  }, [isInvalid, onInvalid]);
  // The message follows the whole group of fields, so it may be out of view. Merely clearing the text scrolls nothing.
  const isMistyped = isInvalid && draft?.text !== '';
  useEffect(() => {
    if (!isMistyped) return;
    for (const element of [document.getElementById(`${id}-problem`), input.current])
      element?.scrollIntoView({ block: 'nearest' });
  }, [isMistyped, id]);
  useEffect(() => {
    const form = input.current?.form;
    const discard = (): void => setDraft(undefined);
    form?.addEventListener('reset', discard);
    return () => form?.removeEventListener('reset', discard);
  }, []);

  const edit = (text: string): void => {
    const { before, awaited } = draft ?? { before: numberOf(value), awaited: [] };
    let next: number | null;
    let fault: string | undefined;
    try {
      next =
        empty && text.trim() === ''
          ? null
          : readNumber(parameter, text.replace(/^(\d*),(\d{1,2})$/, '$1.$2'));
    } catch (error) {
      // A file may have stored a word, which is no number to go back to.
      next = Number.isNaN(before) ? parameter.default : before;
      fault = `${messageOf(error)} It stays ${next === null ? 'unset' : `at ${next}`}.`;
    }
    const isNew = !Object.is(next, awaited.length > 0 ? awaited.at(-1) : numberOf(value));
    setDraft({ text, problem: fault, before, awaited: isNew ? [...awaited, next] : awaited });
    if (fault && !isNew) return;
    if (next === null) empty?.onEmpty();
    else onChange(next);
  };
  const finish = (): void => setDraft(draft && isInvalid ? { ...draft, awaited: [] } : undefined);

  return (
    <>
      <div className="field">
        <label htmlFor={id} title={parameter.help}>
          {parameter.label}
        </label>
        <input
          id={id}
          ref={input}
          inputMode={parameter.kind === 'integer' ? 'numeric' : 'decimal'}
          autoComplete="off"
          title={parameter.help}
          value={draft?.text ?? String(value ?? '')}
          placeholder={empty?.placeholder}
          aria-invalid={isInvalid}
          aria-describedby={problem && `${id}-problem`}
          onChange={(event) => edit(event.target.value)}
          onBlur={finish}
          onKeyDown={({ key }) => key === 'Enter' && finish()}
        />
      </div>
      {problem && <Problem id={`${id}-problem`}>{problem}</Problem>}
    </>
  );
}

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
      if (parameter.kind !== 'choice')
        return <NumberField key={key} {...{ parameter, value }} onChange={change} />;
      return <ChoiceField key={key} parameter={parameter} value={String(value)} onChange={change} />;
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
      // A reset button sets the values itself, and the event only has number fields drop their text.
      onReset={(event) => event.preventDefault()}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      {children}
    </form>
  );
}
