import { InputError } from '../graph/errors';
import { readSpec, writeSpec } from '../graph/families/registry';
import { listed } from '../graph/wording';
import { groupOf, type Subject } from './subject';

const upTo = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i + 1));
const copies = (count: number, spec: string): string[] => upTo(count, () => spec);
const boards = (family: string, sizes: string): string[] =>
  sizes.split(' ').map((size) => `${family}:${size.replace('x', ',')}`);

function trees(n: number, each: number): string[] {
  const kinds = ['random', 'balanced', 'caterpillar', 'binary', 'spider'];
  return [
    `tree:star,${n}`,
    `tree:path,${n}`,
    ...kinds.flatMap((kind) => upTo(each, (seed) => `tree:${kind},${n},${seed}`)),
  ];
}

const mycielskians = (n: number, each: number): string[] =>
  ['path', 'cycle', 'star'].flatMap((base) => copies(each, `mycielskian:${base},${n}`));

const randomGraphs = (n: number, chances: readonly number[], each: number): string[] =>
  chances.flatMap((p) => upTo(each, (seed) => `erdos-renyi:${n},${p},${seed}`));

/** The classes, sizes and numbers of the paper's 646 graphs, and then the tori that it lists and never ran. */
function paper(): string[] {
  return [
    ...copies(15, 'complete:10'),
    ...[...copies(3, 'grid:4,4'), ...copies(6, 'grid:4,5'), ...copies(6, 'grid:5,4')],
    ...mycielskians(10, 30),
    ...trees(10, 15),
    ...['petersen:5,1', 'petersen:5,2'],
    ...randomGraphs(10, [0.2, 0.4, 0.6, 0.8], 15),
    ...copies(15, 'complete:100'),
    ...boards(
      'grid',
      '4x25 4x25 4x25 4x25 4x29 4x29 4x30 4x30 30x4 30x4 5x20 7x15 9x9 10x9 10x10 10x10 10x11 10x11 10x12 11x8',
    ),
    ...mycielskians(100, 30),
    ...trees(100, 20),
    ...[45, 46, 47, 48, 49].flatMap((n) => upTo(n >> 1, (k) => `petersen:${n},${k}`)).slice(0, 100),
    ...randomGraphs(100, [0.05, 0.1, 0.2, 0.4], 15),
    ...boards('torus', '3x3 3x4 4x4 4x5 5x5 4x25 9x9 10x10 12x12 15x15'),
  ];
}

function quick(): string[] {
  return [
    ...[10, 100].flatMap((n) => [`complete:${n}`, ...mycielskians(n, 1), ...trees(n, 1)]),
    ...boards('grid', '4x4 4x5 4x25 7x15 10x10'),
    ...boards('torus', '4x4 12x12'),
    ...['petersen:5,1', 'petersen:5,2', 'petersen:45,2', 'petersen:45,7'],
    ...randomGraphs(10, [0.2, 0.4, 0.6, 0.8], 1),
    ...randomGraphs(100, [0.05, 0.1, 0.2, 0.4], 1),
  ];
}

function thousand(): string[] {
  return [
    ...boards('grid', '4x250 4x300 5x200 8x125 12x99 14x81 16x61 23x47 29x29 30x30 31x31 48x21'),
    ...upTo(24, (k) => `petersen:475,${k}`),
    ...randomGraphs(1000, [0.01, 0.02, 0.03], 5),
  ];
}

export const SUITES = [
  { name: 'quick', title: 'Quick version of the paper', specs: quick },
  { name: 'paper', title: 'The paper’s 646, and ten tori', specs: paper },
  { name: 'n1000', title: 'About 1,000 vertices', specs: thousand },
] as const;

function subjectsOf(specs: readonly string[]): Subject[] {
  const seen = new Map<string, number>();
  return specs.map((spec) => {
    const copy = seen.get(spec) ?? 0;
    seen.set(spec, copy + 1);
    const name = copy === 0 ? spec : `${spec} #${copy + 1}`;
    return { name, spec, copy, group: groupOf(spec, readSpec(spec).family.title) };
  });
}

export function suiteSubjects(name: string): Subject[] {
  const suite = SUITES.find((known) => known.name === name);
  if (!suite)
    throw new InputError(`Unknown suite "${name}"; there are ${listed(SUITES.map((known) => known.name))}.`);
  return subjectsOf(suite.specs());
}

export interface Sweep {
  readonly spec: string;
  /** The parameters that take each value in turn; several keep a grid square, say. */
  readonly keys: readonly string[];
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

const LONGEST_SWEEP = 1000;

export function sweepSubjects({ spec, keys, from, to, step }: Sweep): Subject[] {
  if (!(step > 0 && from <= to))
    throw new InputError('A sweep needs a positive step, and an end that is not below its start.');
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (count > LONGEST_SWEEP)
    throw new InputError(`The sweep has ${count} graphs; the limit is ${LONGEST_SWEEP}.`);
  const { family, values } = readSpec(spec);
  return subjectsOf(
    upTo(count, (i) => {
      const value = Number((from + (i - 1) * step).toPrecision(12));
      return writeSpec(family, { ...values, ...Object.fromEntries(keys.map((key) => [key, value])) });
    }),
  );
}
