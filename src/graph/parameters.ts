import { InputError } from './errors';
import { grouped, listed } from './wording';

interface Described {
  readonly label: string;
  /** One sentence for forms and `--help`. */
  readonly help?: string;
  /** It has an effect only while other parameters have these values. */
  readonly needs?: GivenValues;
}

export interface NumberParameter extends Described {
  readonly kind: 'integer' | 'real';
  readonly default: number;
  readonly min: number;
  readonly max: number;
}

export interface ChoiceParameter extends Described {
  readonly kind: 'choice';
  readonly default: string;
  readonly choices: readonly string[];
  /** Where the choice is of a part of an algorithm: its line in the pseudocode, and the words for each choice. */
  readonly part?: {
    readonly line: number;
    readonly options: Readonly<Record<string, { readonly title: string; readonly effect: string }>>;
  };
}

/** What a user's program stands in for: a whole algorithm, or a part of the genetic one. */
export const ROLES = ['search', 'crossover', 'mutation'] as const;
export type Role = (typeof ROLES)[number];

/** In characters. */
export const LONGEST_PROGRAM = 20_000;

/** Its value is the text of a program. */
export interface ProgramParameter extends Described {
  readonly kind: 'program';
  readonly default: string;
  readonly role: Role;
}

/** One setting of a family or an algorithm. Forms, help text and validation all follow from it. */
export type Parameter = NumberParameter | ChoiceParameter | ProgramParameter;
export type ParameterTable = Readonly<Record<string, Parameter>>;

/** Values as they arrive from a form, a flag or a file; any may be missing or wrong. */
export type GivenValues = Readonly<Record<string, number | string>>;
export type ValuesOf<Table extends ParameterTable> = {
  readonly [Key in keyof Table]: Table[Key]['default'] extends number
    ? number
    : Table[Key]['default'] extends string
      ? string
      : number | string;
};

/** The parameters that choose a part, with their keys. */
export const partsOf = (
  table: ParameterTable,
): [string, ChoiceParameter & Required<Pick<ChoiceParameter, 'part'>>][] =>
  Object.entries(table).flatMap(([key, parameter]) =>
    parameter.kind === 'choice' && parameter.part ? [[key, { ...parameter, part: parameter.part }]] : [],
  );

/** Every way to change one part from its default, short of writing a program. */
export const singleChanges = (table: ParameterTable): { key: string; choice: string; title: string }[] =>
  partsOf(table).flatMap(([key, { choices, default: usual, part }]) =>
    choices
      .filter((choice) => choice !== usual && programsOf(table, { [key]: choice }).length === 0)
      .map((choice) => ({ key, choice, title: part.options[choice].title })),
  );

/** The programs that are in use, each with its key and its text. */
export const programsOf = (
  table: ParameterTable,
  values: GivenValues = {},
): [string, ProgramParameter, string][] =>
  Object.entries(inUse(table, values)).flatMap(([key, parameter]) =>
    parameter.kind === 'program' ? [[key, parameter, String(values[key] ?? parameter.default)]] : [],
  );

/** The parameters that have an effect, given the values of the rest. */
export function inUse(table: ParameterTable, values: GivenValues = {}): ParameterTable {
  const holds = ([key, value]: [string, number | string]): boolean =>
    (values[key] ?? table[key].default) === value;
  return Object.fromEntries(
    Object.entries(table).filter(([, { needs = {} }]) => Object.entries(needs).every(holds)),
  );
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function readNumber(parameter: NumberParameter, given: number | string): number {
  const { label, kind, min, max } = parameter;
  const value = typeof given === 'number' || DECIMAL.test(given.trim()) ? Number(given) : NaN;
  if (value >= min && value <= max && (kind === 'real' || Number.isInteger(value))) return value;
  const range = `${kind === 'integer' ? 'a whole number' : 'a number'} from ${grouped(min)} to ${grouped(max)}`;
  throw new InputError(`${label} must be ${range}${given === '' ? '' : `, not ${given}`}.`);
}

export function readProgram(text: string): string {
  if (text.length <= LONGEST_PROGRAM) return text;
  throw new InputError(
    `A program may have ${grouped(LONGEST_PROGRAM)} characters, and this has ${grouped(text.length)}.`,
  );
}

function readValue(parameter: Parameter, given: number | string): number | string {
  if (parameter.kind === 'program') return readProgram(String(given));
  if (parameter.kind !== 'choice') return readNumber(parameter, given);
  const choice = parameter.choices.find((name) => name === String(given).trim().toLowerCase());
  if (choice !== undefined) return choice;
  throw new InputError(`${parameter.label} must be one of ${parameter.choices.join(', ')}, not ${given}.`);
}

/** Fills in defaults and validates. `owner` names the family or algorithm in messages. */
export function readValues<Table extends ParameterTable>(
  owner: string,
  table: Table,
  given: GivenValues,
): ValuesOf<Table> {
  for (const key in given) {
    if (Object.hasOwn(table, key)) continue;
    throw new InputError(
      `${owner} has no parameter "${key}"; it has ${listed(Object.keys(table)) || 'none'}.`,
    );
  }
  const values: Record<string, number | string> = {};
  for (const key in table)
    values[key] = key in given ? readValue(table[key], given[key]) : table[key].default;
  return values as ValuesOf<Table>;
}
