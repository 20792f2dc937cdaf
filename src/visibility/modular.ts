/**
 * True counts of paths overflow, so they are kept modulo a prime. An invisible pair always counts 0; a visible one does
 * about once in a billion. A power of two would not do: counts that double at each 4-cycle would vanish.
 */
export const PRIME = 2 ** 30 - 35;
const RECIPROCAL = 1 / PRIME;

/** The quotient from floating point is off by at most one, and the low 32 bits give the rest exactly. */
export function multiply(a: number, b: number): number {
  const rest = (Math.imul(a, b) - Math.imul((a * b * RECIPROCAL) | 0, PRIME)) | 0;
  return rest < 0 ? rest + PRIME : rest >= PRIME ? rest - PRIME : rest;
}

export function add(a: number, b: number): number {
  const sum = (a + b - PRIME) | 0;
  return sum + ((sum >> 31) & PRIME);
}
