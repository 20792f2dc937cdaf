// The definitions, spelled out over every shortest path. Shares no logic with the product.
import { edgesOf } from '../graph/graph';

/** paths[u][v] lists every shortest u–v path; it is empty across components. */
export function allShortestPaths(graph) {
  const around = Array.from({ length: graph.n }, () => []);
  for (const [u, v] of edgesOf(graph)) {
    around[u].push(v);
    around[v].push(u);
  }
  return around.map((_, source) => {
    const found = around.map(() => []);
    let walks = [[source]];
    while (walks.length > 0) {
      for (const walk of walks) found[walk.at(-1)].push(walk);
      walks = walks.flatMap((walk) =>
        around[walk.at(-1)].filter((w) => found[w].length === 0).map((w) => [...walk, w]),
      );
    }
    return found;
  });
}

const MUST_SEE = {
  mutual: (a, b) => a && b,
  'general-position': (a, b) => a && b,
  outer: (a, b) => a || b,
  dual: (a, b) => a === b,
  total: () => true,
};

function* failingPairs(paths, set, variant) {
  const isClear = (path) => path.slice(1, -1).every((w) => !set.includes(w));
  for (let u = 0; u < paths.length; u++) {
    for (let v = u + 1; v < paths.length; v++) {
      if (!MUST_SEE[variant](set.includes(u), set.includes(v))) continue;
      const fine = variant === 'general-position' ? paths[u][v].every(isClear) : paths[u][v].some(isClear);
      if (!fine) yield [u, v];
    }
  }
}

export const naivePairs = (graph, set, variant = 'mutual') => [
  ...failingPairs(allShortestPaths(graph), set, variant),
];

export const naiveIsValid = (graph, set, variant = 'mutual') => naivePairs(graph, set, variant).length === 0;

/** Every valid set, by trying all 2ⁿ. */
export function naiveSets(graph, variant = 'mutual') {
  const paths = allShortestPaths(graph);
  const sets = [];
  for (let mask = 0; mask < 2 ** graph.n; mask++) {
    const set = [...paths.keys()].filter((v) => (mask >> v) & 1);
    if (failingPairs(paths, set, variant).next().done) sets.push(set);
  }
  return sets;
}

export const naiveMu = (graph, variant = 'mutual') =>
  naiveSets(graph, variant).reduce((best, set) => Math.max(best, set.length), 0);
