import type { NumberParameter } from '../../../graph/parameters';
import type { Random } from '../../../graph/random';

export interface Individual {
  readonly id: number;
  /** The generation in which it was made. */
  readonly born: number;
  /** 1 for each chosen vertex. Never changed after birth, so individuals may share them. */
  readonly genes: Uint8Array;
  readonly size: number;
  /** Its invisible pairs and its fitness, set when it is scored. */
  pairs: number;
  fitness: number;
  /** Kept only while the run is watched. */
  birth?: Birth;
}

export interface Birth {
  readonly parents: readonly [Individual, Individual];
  /** The genes after crossover and, where more follows, after mutation and after repair. */
  readonly stages: readonly Uint8Array[];
  /** Its genes are those of a parent, or its mutation did nothing. */
  readonly unchanged: boolean;
}

/** Hands out individuals with fresh ids. */
export function createNursery(): (genes: Uint8Array, born: number) => Individual {
  let id = 0;
  return (genes, born) => {
    let size = 0;
    for (let v = 0; v < genes.length; v++) size += genes[v];
    return { id: id++, born, genes, size, pairs: 0, fitness: size };
  };
}

export function randomGenes(random: Random, n: number, density: number): Uint8Array {
  return new Uint8Array(n).map(() => Number(random.fraction() < density));
}

/** Two different numbers below `count`, when there are two. */
export function twoDifferent(random: Random, count: number): [number, number] {
  const first = random.below(count);
  return [first, (first + 1 + random.below(count - 1)) % count];
}

/** The best `count`, fittest first; among equals the earlier stays ahead. */
export function fittest<Kind extends Individual>(candidates: readonly Kind[], count: number): Kind[] {
  return candidates.toSorted((a, b) => b.fitness - a.fitness).slice(0, count);
}

/** The genes in which two individuals differ. */
export function differences(a: Uint8Array, b: Uint8Array): number[] {
  return [...a.keys()].filter((v) => a[v] !== b[v]);
}

/** For each vertex, the share of the population that chooses it. */
export function frequencies(population: readonly { readonly genes: Uint8Array }[]): Float64Array {
  const counts = new Float64Array(population[0].genes.length);
  for (const { genes } of population) for (let v = 0; v < counts.length; v++) counts[v] += genes[v];
  return counts.map((count) => count / population.length);
}

export const POPULATION: NumberParameter = {
  kind: 'integer',
  label: 'Population',
  default: 50,
  min: 2,
  max: 1000,
  help: 'How many individuals survive each generation.',
};

export const GENERATIONS: NumberParameter = {
  kind: 'integer',
  label: 'Generations',
  default: 100,
  min: 0,
  max: 1_000_000,
  help: 'How many rounds of breeding to run.',
};
