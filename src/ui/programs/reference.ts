// What a program can use. Completion, the hints on hover and the list under the editor all read this.
import type { Role } from '../../graph/parameters';

export interface Entry {
  /** As it is written, with what it takes. */
  readonly usage: string;
  readonly meaning: string;
}

const entries = (rows: Readonly<Record<string, string>>): Entry[] =>
  Object.entries(rows).map(([usage, meaning]) => ({ usage, meaning }));

const COMMON = entries({
  'graph.n': 'The number of vertices. They are the numbers 0 to n − 1.',
  'graph.vertices': 'A new list of all the vertices.',
  'graph.neighbours(v)': 'A list of the neighbours of v. Its length is the degree.',
  'graph.distance(u, v)': 'The length of a shortest path; Infinity if there is none.',
  'set.add(v)': 'Chooses v, even if that makes the set invalid.',
  'set.remove(v)': 'Unchooses v.',
  'set.has(v)': 'Whether v is chosen.',
  'set.canAdd(v)': 'Whether v is not chosen, and the set with v is valid.',
  'set.clear()': 'Unchooses everything.',
  'set.size': 'How many vertices are chosen.',
  'set.invisiblePairs()': 'A list of the pairs [u, v] that cannot see each other.',
  '[...set]': 'A list of the chosen vertices.',
  'random.below(k)': 'A whole number from 0 to k − 1.',
  'random.fraction()': 'A number from 0 up to 1.',
  'random.shuffle(list)': 'Puts the list in random order, and gives it back.',
  'console.log(value)': 'Prints a line, which is shown at its step.',
});

export const REFERENCE: Readonly<
  Record<Role, { readonly about: string; readonly entries: readonly Entry[] }>
> = {
  search: {
    about:
      'The set starts empty. The result is the largest valid set that it ever holds, so nothing need be returned.',
    entries: COMMON,
  },
  crossover: {
    about: 'The set starts empty. What it holds when the function ends is the child.',
    entries: [...entries({ 'a, b': 'The two parents, each a list of vertices.' }), ...COMMON],
  },
  mutation: {
    about: 'The set starts as the child. What it holds when the function ends is the mutant.',
    entries: COMMON,
  },
};

/** The members of `graph`, `set`, `random` or `console`, each with its bare name. */
export const membersOf = (owner: string): (Entry & { readonly name: string })[] =>
  COMMON.filter(({ usage }) => usage.startsWith(`${owner}.`)).map((entry) => ({
    ...entry,
    name: entry.usage.split(/[.(]/)[1],
  }));
