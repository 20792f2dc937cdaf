// What the rest of the product knows of a user's program. The first bundle holds this file, so it imports only types.
import type { GivenValues, NumberParameter } from '../../graph/parameters';

/** The name of the algorithm that runs a program, and of the choice of a part that does. */
export const OWN = 'own';

export const WORK: NumberParameter = {
  kind: 'integer',
  label: 'Work budget',
  default: 300,
  min: 1,
  max: 1_000_000_000,
  help: 'Work is counted and not timed, so a budget gives the same result on every machine.',
};

export interface Setting {
  readonly algorithm: string;
  readonly parameters?: GivenValues;
}

/** Whether running it would run a program. A choice is read in any case and spacing, so this reads it so too. */
export const runsProgram = ({ algorithm, parameters = {} }: Setting): boolean =>
  [algorithm, ...Object.values(parameters)].some((value) => String(value).trim().toLowerCase() === OWN);

/** A program is named by the comment that it starts with. */
export const nameOf = (source: string): string =>
  /^\s*\/(?:\/(.*)|\*(.*?)\*\/)/.exec(source)?.slice(1).join('').trim().slice(0, 40) || 'Unnamed program';

/** The same program under another name. Its lines keep their numbers. */
export const renamed = (source: string, name: string): string =>
  `/* ${name.replace(/[*\s]+/g, ' ')} */ ${source}`;
