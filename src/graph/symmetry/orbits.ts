/** The orbits of a growing group of permutations, as a union–find forest. */
export class OrbitForest {
  /** A smaller vertex of the same orbit, or the vertex itself if it is the smallest. */
  private readonly parent: Int32Array;

  constructor(n: number) {
    this.parent = new Int32Array(n).map((_, v) => v);
  }

  /** The smallest vertex of v's orbit. */
  root(v: number): number {
    const { parent } = this;
    for (; parent[v] !== v; v = parent[v]) parent[v] = parent[parent[v]];
    return v;
  }

  addGenerator(permutation: ArrayLike<number>): void {
    for (let v = 0; v < permutation.length; v++) {
      if (permutation[v] === v) continue;
      const [a, b] = [this.root(v), this.root(permutation[v])];
      this.parent[Math.max(a, b)] = Math.min(a, b);
    }
  }
}

/** The orbits of the group that the permutations generate: each ascending, in the order of their smallest vertices. */
export function orbitsOf(n: number, generators: readonly ArrayLike<number>[]): number[][] {
  const forest = new OrbitForest(n);
  for (const generator of generators) forest.addGenerator(generator);
  const byRoot: number[][] = [];
  for (let v = 0; v < n; v++) (byRoot[forest.root(v)] ??= []).push(v);
  return byRoot.filter(() => true);
}
