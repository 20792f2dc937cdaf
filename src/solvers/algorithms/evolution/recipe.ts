// A recipe has one part of each kind. The parts are parameters, and the pseudocode follows from them.
import type { ChoiceParameter, GivenValues } from '../../../graph/parameters';
import { grouped } from '../../../graph/wording';
import { CROSSOVERS, type Crossover } from './parts/crossover';
import { MENDINGS, type Mending } from './parts/mending';
import { MUTATIONS, type Mutation } from './parts/mutation';
import type { Part } from './parts/part';
import { SELECTIONS, type Selection } from './parts/selection';
import { STARTS, type Start } from './parts/start';
import { SURVIVALS, type Survival } from './parts/survival';

export interface Recipe {
  readonly start: Start;
  readonly select: Selection;
  readonly cross: Crossover;
  readonly mutate: Mutation;
  readonly mend: Mending;
  readonly survive: Survival;
}

export type Slot = keyof Recipe;

const SLOTS: {
  readonly [Key in Slot]: { readonly label: string; readonly parts: Readonly<Record<string, Recipe[Key]>> };
} = {
  start: { label: 'Start', parts: STARTS },
  select: { label: 'Selection', parts: SELECTIONS },
  cross: { label: 'Crossover', parts: CROSSOVERS },
  mutate: { label: 'Mutation', parts: MUTATIONS },
  mend: { label: 'Mending', parts: MENDINGS },
  survive: { label: 'Survival', parts: SURVIVALS },
};

/** Where each thing stands in the pseudocode. */
export const LINES = { start: 0, select: 2, cross: 3, mutate: 4, mend: 5, score: 6, survive: 7, repair: 8 };

function bySlot<Value>(make: (slot: Slot) => Value): Record<Slot, Value> {
  const entries = (Object.keys(SLOTS) as Slot[]).map((slot) => [slot, make(slot)]);
  return Object.fromEntries(entries) as Record<Slot, Value>;
}

export function partParameters(defaults: Readonly<Record<Slot, string>>): Record<Slot, ChoiceParameter> {
  return bySlot((slot) => {
    const { label, parts } = SLOTS[slot];
    const choices = Object.keys(parts);
    return {
      ...{ kind: 'choice', label, default: defaults[slot], choices },
      help: `${label}: ${choices.join(', ')}.`,
      part: { line: LINES[slot], options: parts satisfies Readonly<Record<string, Part>> },
    };
  });
}

/** The values must have been read against `partParameters`. */
export const recipeOf = (values: GivenValues): Recipe =>
  bySlot((slot) => SLOTS[slot].parts[values[slot]]) as Recipe;

/** The parts' lines call the population N. */
export function pseudocodeOf(values: GivenValues): string[] {
  const { start, select, cross, mutate, mend, survive } = recipeOf(values);
  const [count, generations, penalty] = [values.population, values.generations, values.penalty].map((value) =>
    grouped(Number(value)),
  );
  const loop = [select, cross, mutate, mend].map(({ line }) => line);
  return [
    start.line,
    `repeat ${generations} times:`,
    ...[...loop, `fitness ← size − ${penalty} × invisible pairs`, survive.line].map((line) => `  ${line}`),
    'final repair: drop vertices of the fittest until it is valid',
    'return the largest valid set seen',
  ].map((line) => line.replace(/\bN\b/, count));
}

/** Every newborn is made valid. */
export const mends = ({ mend }: Recipe): boolean => mend.stages.length > 0;

/** No child can be smaller than a parent. */
export const neverShrinks = (recipe: Recipe): boolean =>
  !!recipe.cross.neverShrinks && !!recipe.mutate.neverShrinks && !mends(recipe);
