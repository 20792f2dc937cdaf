import { useId, type ReactElement, type ReactNode } from 'react';

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: string;
}

export interface Field<Value> {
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
