import { numberLabels, type Diagram, type LabelledGraph } from '../diagram';
import { naturalLayout } from '../drawing/layouts';
import { InputError } from '../errors';
import { checkSize, type Limits } from '../limits';
import { readValues, type GivenValues } from '../parameters';
import { splitList } from '../text';
import { complete, completeBipartite, cycle, path } from './basic';
import { cylinder, grid, king, rook, torus } from './boards';
import { erdosRenyi } from './erdos-renyi';
import type { Family, Known } from './family';
import { floor, maze, rooms, warehouse } from './floors';
import { hypercube } from './hypercube';
import { hexagonal, triangular } from './lattices';
import { mycielskian } from './mycielskian';
import { petersen } from './petersen';
import { tree } from './tree';

/** In the order of menus and help. */
export const FAMILIES: readonly Family[] = [
  grid,
  torus,
  cylinder,
  king,
  rook,
  hexagonal,
  triangular,
  path,
  cycle,
  tree,
  complete,
  completeBipartite,
  hypercube,
  petersen,
  mycielskian,
  erdosRenyi,
  floor,
  warehouse,
  rooms,
  maze,
];

export function findFamily(name: string): Family {
  const family = FAMILIES.find((known) => known.name === name.trim().toLowerCase());
  if (family) return family;
  throw new InputError(
    `Unknown family "${name}"; choose from ${FAMILIES.map((known) => known.name).join(', ')}.`,
  );
}

/** "grid:ROWS,COLUMNS". */
export function specPattern(family: Family): string {
  const slots = Object.entries(family.parameters).map(([key, parameter]) => {
    if (parameter.kind === 'choice') return parameter.choices.join('|');
    return key.toUpperCase();
  });
  return `${family.name}:${slots.join(',').replace(/,SEED$/, '[,SEED]')}`;
}

export function writeSpec(family: Family, given: GivenValues): string {
  return `${family.name}:${Object.values(readValues(family.title, family.parameters, given)).join(',')}`;
}

/** A spec gives every parameter in order; only a trailing seed may be left out. */
export function readSpec(spec: string): { family: Family; values: GivenValues } {
  const [name, ...rest] = spec.split(':');
  const family = findFamily(name);
  const keys = Object.keys(family.parameters);
  const given = rest.length > 0 ? splitList(rest.join(':')) : [];
  if (given.length > keys.length || keys.slice(given.length).some((key) => key !== 'seed')) {
    throw new InputError(`"${spec}" should have the form ${specPattern(family)}.`);
  }
  const named = Object.fromEntries(given.map((value, i) => [keys[i], value]));
  return { family, values: readValues(family.title, family.parameters, named) };
}

export interface Member extends LabelledGraph {
  readonly name: string;
  /** With every parameter spelled out. */
  readonly spec: string;
  readonly known: Known | null;
}

export function generateFamily(spec: string, limits: Limits): Member {
  const { family, values } = readSpec(spec);
  const { n, m } = family.size(values);
  checkSize(limits, n, m);
  const built = family.build(values, limits);
  const labelled = 'graph' in built ? built : { graph: built, labels: numberLabels(n) };
  const known = family.known?.(values, labelled.graph) ?? null;
  return {
    name: family.describe(values),
    spec: writeSpec(family, values),
    ...labelled,
    known,
  };
}

export function drawFamily(spec: string, limits: Limits): Member & Diagram {
  const { family, values } = readSpec(spec);
  const member = generateFamily(spec, limits);
  return {
    ...member,
    positions: member.positions ?? family.draw?.(values, member.graph) ?? naturalLayout(member.graph),
  };
}
