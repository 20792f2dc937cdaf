import { useId, useState, type ReactElement } from 'react';
import { PAPER_ALGORITHMS } from '../../documents/comparison';
import { OWN } from '../../solvers/programs/program';
import { ALGORITHMS } from '../../solvers/registry';
import { attempt } from '../../state/app/tab-memory';
import type { Variant } from '../../visibility/variants';

/** A first-year student has no use for these, so they are one level down. */
const ADVANCED = ['ilp', 'auto', 'sat'];

export const ALGORITHM_GROUPS = [
  {
    title: 'From the paper by Stojanović and Pangeršič',
    has: (name: string) => PAPER_ALGORITHMS.includes(name),
  },
  {
    title: 'Beyond the paper',
    has: (name: string) => ![...PAPER_ALGORITHMS, OWN, ...ADVANCED].includes(name),
  },
  { title: 'Write one', has: (name: string) => name === OWN },
  { title: 'Advanced', has: (name: string) => ADVANCED.includes(name) },
].map(({ title, has }) => ({ title, algorithms: ALGORITHMS.filter(({ name }) => has(name)) }));

const MORE = 'more';

interface Props {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: string;
  /** Offers only those that support it. */
  readonly variant?: Variant;
  onChange(name: string): void;
}

export function AlgorithmSelect({ label, hideLabel, value, variant, onChange }: Props): ReactElement {
  const id = useId();
  const [isWhole, setWhole] = useState(false);
  const [isChoosing, setChoosing] = useState(false);
  const showsAll = isWhole || ADVANCED.includes(value);
  const choose = (select: HTMLSelectElement): void => {
    setChoosing(select.value === MORE);
    if (select.value !== MORE) return onChange(select.value);
    setWhole(true);
    // Where a page may not open the list, the field itself says what to do.
    requestAnimationFrame(() => attempt(() => select.showPicker()));
  };
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <select
        id={id}
        value={isChoosing ? MORE : value}
        onChange={({ target }) => choose(target)}
        onBlur={() => setChoosing(false)}
      >
        {ALGORITHM_GROUPS.slice(0, showsAll ? undefined : -1).map(({ title, algorithms }) => (
          <optgroup key={title} label={title}>
            {algorithms
              .filter(({ variants }) => !variant || variants.includes(variant))
              .map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
          </optgroup>
        ))}
        {(!showsAll || isChoosing) && (
          <option value={MORE}>{isChoosing ? 'Choose from the longer list…' : 'Advanced algorithms…'}</option>
        )}
      </select>
    </div>
  );
}
