// The host's side of what a program is handed.
import { distancesFrom, type DistanceRow } from '../../graph/distances';
import { neighboursOf, type Graph } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { oneLine } from '../../graph/text';
import { unpackPairs } from '../../visibility/check';
import type { Question } from './guest';
import type { HeldSet } from './held-set';
import type { Arguments } from './machine';

const LONGEST_SHUFFLE = 2 ** 22;
const LONGEST_LINE = 200;

/** A call that is a step of the animation. */
export type Act =
  | { readonly kind: 'add' | 'remove'; readonly vertex: number; readonly changes: boolean }
  | { readonly kind: 'canAdd'; readonly vertex: number; readonly answer: boolean }
  | { readonly kind: 'clear'; readonly before: readonly number[] }
  | { readonly kind: 'invisiblePairs' }
  | { readonly kind: 'print'; readonly text: string };

export interface World {
  readonly graph: Graph;
  readonly random: Random;
  readonly set: HeldSet;
  charge(units: number): void;
  tell(act: Act): void;
}

export type Answers = Readonly<Record<Question, (given: Arguments) => number | string>>;

export function answersFor({ graph, random, set, charge, tell }: World): Answers {
  const rows: DistanceRow[] = [];
  const below = (bound: number, value: number): number => {
    if (Number.isInteger(value) && value >= 0 && value < bound) return value;
    throw new TypeError('a number is out of range');
  };
  const vertexIn = (given: Arguments, at = 1): number => below(graph.n, given.number(at));
  const change = (kind: 'add' | 'remove') => (given: Arguments) => {
    const [vertex, { size }] = [vertexIn(given), set];
    set[kind](vertex);
    tell({ kind, vertex, changes: set.size !== size });
    return 0;
  };
  return {
    add: change('add'),
    remove: change('remove'),
    clear() {
      const before = set.list;
      set.reset();
      tell({ kind: 'clear', before });
      return 0;
    },
    canAdd(given) {
      const vertex = vertexIn(given);
      const answer = set.canAdd(vertex);
      tell({ kind: 'canAdd', vertex, answer });
      return Number(answer);
    },
    invisiblePairs() {
      const pairs = unpackPairs(set.invisiblePairs());
      tell({ kind: 'invisiblePairs' });
      return JSON.stringify(pairs);
    },
    has: (given) => Number(set.has(vertexIn(given))),
    size: () => set.size,
    members: () => (charge(graph.n / 4), `[${set.list}]`),
    neighbours: (given) => `[${neighboursOf(graph, vertexIn(given))}]`,
    distance(given) {
      const [u, v] = [vertexIn(given), vertexIn(given, 2)];
      if (!rows[u]) charge(graph.n + graph.m);
      const distance = (rows[u] ??= distancesFrom(graph, u))[v];
      return distance < graph.n ? distance : Infinity;
    },
    fraction: () => random.fraction(),
    order(given) {
      const length = below(LONGEST_SHUFFLE, given.number(1));
      charge(4 * length);
      return `[${random.shuffle(Array.from({ length }, (_, i) => i))}]`;
    },
    print(given) {
      const text = oneLine(given.text(1));
      tell({ kind: 'print', text: text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text });
      return 0;
    },
  };
}
