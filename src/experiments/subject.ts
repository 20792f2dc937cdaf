import type { Graph } from '../graph/graph';

/** One graph of an experiment: a family member, or a graph from a file. Plain data. */
export interface Subject {
  readonly name: string;
  /** Its class in the tables, such as "Grids". */
  readonly group: string;
  readonly spec?: string;
  readonly graph?: Graph;
  readonly labels?: readonly string[];
  /** Which copy of a repeated graph this is. Copies get seeds of their own. */
  readonly copy?: number;
}

const GROUPS: readonly (readonly [RegExp, string])[] = [
  [/mycielskian/, 'Mycielskian'],
  [/(^|[^a-z])tree/, 'Trees'],
  [/bipartite/, 'Complete bipartite'],
  [/(^|[^a-z])complete/, 'Complete'],
  [/(^|[^a-z])grid/, 'Grids'],
  [/(^|[^a-z])tor(us|i(?![a-z]))/, 'Tori'],
  [/petersen/, 'Petersen'],
  [/erdos|^er_/, 'Erdős–Rényi'],
];

/** The class that a spec or a file's name suggests. It only arranges tables; no solver sees it. */
export function groupOf(name: string, otherwise = 'Other'): string {
  const last = name.toLowerCase().split(/[\\/]/).at(-1) ?? '';
  return GROUPS.find(([pattern]) => pattern.test(last))?.[1] ?? otherwise;
}

/** The paper's size classes are nominal: its "n10" reaches 21 vertices and its "n100" 201. */
export function sizeClassOf(n: number): string {
  return n <= 31 ? 'n10' : n <= 316 ? 'n100' : 'n1000';
}
