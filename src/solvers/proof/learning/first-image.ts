// Of a set and its mirror images, only the first in dictionary order need be looked at.
import type { Work } from '../../../visibility/convex/convexity';
import type { Formula } from './formula';
import { no, yes } from './literal';

/** So many symmetries are used, and each compares so many vertices. More would cost more than they save. */
const MOST_SYMMETRIES = 400;
const MOST_COMPARED = 12;

/** Asks that where a set first differs from an image of it, in that order of the vertices, it is the set that holds the vertex. */
export function* askForFirstImage(
  formula: Formula,
  generators: readonly Int32Array[],
  order: readonly number[],
): Work<void> {
  const symmetries = generators.slice(0, MOST_SYMMETRIES);
  const known = new Set(symmetries.map(fingerprint));
  for (const symmetry of symmetries) {
    compare(formula, symmetry, order);
    for (const generator of generators) {
      if (symmetries.length >= MOST_SYMMETRIES) break;
      const product = symmetry.map((v) => generator[v]);
      if (known.size < known.add(fingerprint(product)).size) symmetries.push(product);
      yield 10 * product.length;
    }
    yield 2000;
  }
}

/** Two symmetries that share one only cost the use of the second. */
function fingerprint(symmetry: Int32Array): number {
  return symmetry.reduce((hash, v) => Math.imul(hash ^ (hash >>> 13), 0x9e3779b1) + v, 0);
}

function compare(formula: Formula, symmetry: Int32Array, order: readonly number[]): void {
  /** Empty at first, and then the literal that says that the two have differed. */
  let differed: number[] = [];
  let left = MOST_COMPARED;
  for (const v of order) {
    const image = symmetry[v];
    if (image === v) continue;
    formula.add([...differed, no(image), yes(v)]);
    if (--left === 0) return;
    const alike = formula.newVariable();
    formula.add([...differed, yes(v), yes(alike)]);
    formula.add([...differed, no(image), yes(alike)]);
    differed = [no(alike)];
  }
}
