// Short programs to start from. A setting that names no program runs the first of its role, so those never change.
import type { Role } from '../../graph/parameters';

const GREEDY = `// Greedy
export default function search({ graph, set, random }) {
  for (const v of random.shuffle(graph.vertices)) {
    if (set.canAdd(v)) set.add(v);
  }
}
`;

const RESTARTS = `// Restarts
export default function search({ graph, set, random }) {
  for (let round = 1; round <= 20; round++) {
    set.clear();
    for (const v of random.shuffle(graph.vertices)) {
      if (set.canAdd(v)) set.add(v);
    }
    console.log('round', round, 'size', set.size);
  }
}
`;

const SWAPS = `// Swaps
export default function search({ graph, set, random }) {
  for (let round = 1; round <= 100; round++) {
    // Drop one vertex, and see what fits instead.
    const [out] = random.shuffle([...set]);
    if (out !== undefined) set.remove(out);
    for (const v of random.shuffle(graph.vertices)) {
      if (set.canAdd(v)) set.add(v);
    }
  }
}
`;

const COIN = `// A coin for each
export default function crossover({ a, b, set, random }) {
  // a and b are the parents. The set becomes the child.
  for (const v of [...a, ...b]) {
    if (random.fraction() < 0.5) set.add(v);
  }
}
`;

const WHAT_FITS = `// What fits
export default function crossover({ a, b, set, random }) {
  for (const v of random.shuffle([...a, ...b])) {
    if (set.canAdd(v)) set.add(v);
  }
}
`;

const FLIP = `// Flip one
export default function mutation({ graph, set, random }) {
  // The set starts as the child, and becomes the mutant.
  const v = random.below(graph.n);
  if (set.has(v)) set.remove(v);
  else set.add(v);
}
`;

const DROP_OR_ADD = `// Drop or add
export default function mutation({ graph, set, random }) {
  const [pair] = random.shuffle(set.invisiblePairs());
  if (pair) set.remove(pair[random.below(2)]);
  else set.add(random.below(graph.n));
}
`;

export const STARTERS: Readonly<Record<Role, readonly string[]>> = {
  search: [GREEDY, RESTARTS, SWAPS],
  crossover: [COIN, WHAT_FITS],
  mutation: [FLIP, DROP_OR_ADD],
};
