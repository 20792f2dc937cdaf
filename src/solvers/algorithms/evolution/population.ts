import type { Random } from '../../../graph/random';
import type { Printed } from '../../programs/halt';
import type { Genome } from './genome';

export class Individual {
  readonly size: number;
  /** Its invisible pairs and its fitness. It is taken to be valid until it is scored. */
  pairs = 0;
  fitness: number;
  /** Kept only while the run is watched. */
  birth?: Birth;

  constructor(
    readonly id: number,
    /** The generation in which it was made. */
    readonly born: number,
    readonly genome: Genome,
    /** Until it is scored: the parent or child whose genome it shares, if any, and so whose score. */
    public twin?: Individual,
  ) {
    this.fitness = this.size = genome.size;
  }
}

export type Parents = readonly [a: Individual, b: Individual];

/** A child's genes after each part has had its turn. A part that does nothing hands on what it got. */
export interface Birth {
  readonly parents: Parents;
  /** By chance there was no crossover, so the child began as a copy of parent A. */
  readonly isCopied: boolean;
  /** Where a crossover cuts the graph in two, the side that comes from parent B. */
  readonly side?: readonly number[];
  readonly crossed: Genome;
  readonly mutated: Genome;
  readonly repaired: Genome;
  /** Its genes are those of a parent or, for a mutant whose child lives on, those of that child. */
  readonly unchanged: boolean;
  /** What the user's own parts had printed in this birth: after the crossover, and after the mutation. */
  readonly printed: readonly (readonly Printed[])[];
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
export function fittest(candidates: readonly Individual[], count: number): Individual[] {
  return candidates.toSorted((a, b) => b.fitness - a.fitness).slice(0, count);
}

/** For each individual, the first with the same genes, which may be itself. */
export function originalsOf(individuals: readonly Individual[]): Individual[] {
  const byHash = new Map<number, Individual[]>();
  return individuals.map((individual) => {
    const { genome } = individual;
    const known = byHash.get(genome.hash) ?? [];
    const original = known.find((other) => other.genome.equals(genome));
    if (!original) byHash.set(genome.hash, [...known, individual]);
    return original ?? individual;
  });
}

/** For each vertex, the share of the population that chooses it. */
export function frequencies(population: readonly Individual[]): Float64Array {
  const counts = new Float64Array(population[0].genome.genes.length);
  for (const { genome } of population) {
    const { genes } = genome;
    for (let v = 0; v < counts.length; v++) counts[v] += genes[v];
  }
  return counts.map((count) => count / population.length);
}
