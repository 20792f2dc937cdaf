// A totalizer: a tree of counters, each of which adds up the two below it. Its shape decides how long a proof
// takes, since a learnt clause can speak only of the regions that it counts.
import type { Work } from '../../../visibility/convex/convexity';
import type { Formula } from './formula';
import { not, yes } from './literal';
import type { Region } from './regions';

export interface Count {
  readonly vertices: readonly number[];
  /** Literal i is true only if more than i of the vertices are chosen. */
  readonly atLeast: readonly number[];
  readonly halves?: readonly [Count, Count];
}

/** Counts a region up to `most`, and each of its paths up to `mostOnPath`. */
export function* count(formula: Formula, region: Region, most: number, mostOnPath = most): Work<Count> {
  const { vertices } = region;
  if (region.halves) {
    const a = yield* count(formula, region.halves[0], most, mostOnPath);
    const b = yield* count(formula, region.halves[1], most, mostOnPath);
    return { vertices, atLeast: yield* sum(formula, vertices, a.atLeast, b.atLeast, most), halves: [a, b] };
  }
  let atLeast = vertices.slice(0, 1).map(yes);
  for (let i = 1; i < vertices.length; i++)
    atLeast = yield* sum(formula, vertices.slice(0, i + 1), atLeast, [yes(vertices[i])], mostOnPath, true);
  return { vertices, atLeast };
}

/** An `exact` sum is also true whenever it can be. */
function* sum(
  formula: Formula,
  vertices: readonly number[],
  a: readonly number[],
  b: readonly number[],
  most: number,
  exact = false,
): Work<number[]> {
  const total = Array.from({ length: Math.min(most, a.length + b.length) }, (_, i) =>
    yes(formula.newVariable({ vertices, size: i + 1 })),
  );
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length && i + j <= total.length; j++) {
      if (i + j < total.length) formula.add([not(total[i + j]), ...a.slice(i, i + 1), ...b.slice(j, j + 1)]);
      if (exact && i + j > 0)
        formula.add([total[i + j - 1], ...(i ? [not(a[i - 1])] : []), ...(j ? [not(b[j - 1])] : [])]);
    }
    yield 60 * (b.length + 1);
  }
  for (let i = 1; i < total.length; i++) formula.add([not(total[i]), total[i - 1]]);
  return total;
}
