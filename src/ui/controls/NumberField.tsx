import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { messageOf } from '../../graph/errors';
import { readNumber, type NumberParameter } from '../../graph/parameters';
import { Problem } from './fields';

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
