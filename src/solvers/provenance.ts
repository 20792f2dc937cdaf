import type { Breeding } from './algorithm';

/** Where the result of an evolution came from. */
export interface Provenance {
  /** The first generation, a later one, or the final repair. */
  readonly origin: 'start' | 'bred' | 'repair';
  /** The size of the largest valid individual; 0 if there was none. */
  readonly largestValid: number;
  /** The result of the same run with no generations. */
  readonly withoutGenerations: number;
}

/** Each follows a size. */
export const ORIGINS: Readonly<Record<Provenance['origin'], string>> = {
  start: 'there from the start',
  bred: 'bred',
  repair: 'made by the final repair',
};

export function provenanceOf(size: number, { first, largest, withoutGenerations }: Breeding): Provenance {
  const origin = size > largest ? 'repair' : size > first ? 'bred' : 'start';
  return { origin, largestValid: largest, withoutGenerations };
}

/** In a sentence or two about "it", the result. */
export function originWords({ origin, largestValid, withoutGenerations }: Provenance): string {
  const bred =
    largestValid > 0 ? `the largest valid individual had ${largestValid}` : 'no valid set was bred';
  return {
    start: 'It was there in the first generation, and no child beat it.',
    bred: `It was bred. Without any generations this seed gives ${withoutGenerations}.`,
    repair: `The final repair made it: ${bred}. Without any generations this seed gives ${withoutGenerations}.`,
  }[origin];
}
