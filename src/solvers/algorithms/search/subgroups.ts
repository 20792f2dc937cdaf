import type { Random } from '../../../graph/random';

/** Maps v to `permutation[v]`. */
export type Permutation = Int32Array;

/** First a, then b. */
function compose(a: Permutation, b: Permutation): Permutation {
  const product = new Int32Array(a.length);
  for (let v = 0; v < a.length; v++) product[v] = b[a[v]];
  return product;
}

function cyclesOf(permutation: Permutation): number[][] {
  const visited = new Uint8Array(permutation.length);
  const cycles: number[][] = [];
  for (let start = 0; start < permutation.length; start++) {
    if (visited[start]) continue;
    const cycle: number[] = [];
    for (let v = start; !visited[v]; v = permutation[v]) {
      visited[v] = 1;
      cycle.push(v);
    }
    cycles.push(cycle);
  }
  return cycles;
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

/** A permutation in cycle form, which makes its order and its powers cheap. */
class Cycles {
  /** A BigInt, since the order of a permutation of thousands of twins can pass 2⁵³. */
  readonly order: bigint = 1n;
  private readonly cycles: number[][];

  constructor(private readonly permutation: Permutation) {
    this.cycles = cyclesOf(permutation);
    for (const length of new Set(this.cycles.map((cycle) => cycle.length))) {
      this.order *= BigInt(length / gcd(length, Number(this.order % BigInt(length))));
    }
  }

  power(exponent: bigint): Permutation {
    const power = new Int32Array(this.permutation.length);
    const shifts: number[] = [];
    for (const cycle of this.cycles) {
      const shift = (shifts[cycle.length] ??= Number(exponent % BigInt(cycle.length)));
      for (let i = 0; i < cycle.length; i++) power[cycle[i]] = cycle[(i + shift) % cycle.length];
    }
    return power;
  }
}

const LARGEST_ORDER = 64;
const POOL_SIZE = 12;
const WARM_UP = 60;

/** Draws small subgroups, each as a list of generators, from the group that the given permutations generate. */
export class SubgroupSampler {
  /** Generators that are multiplied into each other at each draw: the product replacement method. */
  private readonly pool: Permutation[];
  /** The running product of the pool's new members, which is closer to uniform than any one of them. */
  private accumulated: Permutation;

  constructor(
    generators: readonly Permutation[],
    private readonly random: Random,
  ) {
    const identity = generators[0].map((_, v) => v);
    this.accumulated = identity;
    this.pool = Array.from({ length: POOL_SIZE }, (_, i) =>
      generators
        .filter((_, k) => k % POOL_SIZE === i || random.below(POOL_SIZE) === 0)
        .reduce(compose, identity),
    );
    for (let i = 0; i < WARM_UP; i++) this.element();
  }

  /** A cyclic group, two involutions, or an involution with elements that commute with it. */
  draw(): Permutation[] {
    const kind = this.random.below(4);
    if (kind === 0) return [this.smallPower(this.element())];
    const involution = this.involution();
    if (kind === 1) return [involution, this.involution()];
    return [
      involution,
      ...Array.from({ length: kind - 1 }, () => this.smallPower(this.commutingWith(involution))),
    ];
  }

  private element(): Permutation {
    const { pool, random } = this;
    const i = random.below(pool.length);
    pool[i] = compose(pool[i], pool[(i + 1 + random.below(pool.length - 1)) % pool.length]);
    return (this.accumulated = compose(this.accumulated, pool[i]));
  }

  /** A power whose order is a random small divisor of the element's. */
  private smallPower(element: Permutation): Permutation {
    const cycles = new Cycles(element);
    const divisors: bigint[] = [];
    for (let d = 2n; d <= LARGEST_ORDER; d++) if (cycles.order % d === 0n) divisors.push(d);
    if (divisors.length === 0) return element;
    return cycles.power(cycles.order / divisors[this.random.below(divisors.length)]);
  }

  /** An element of order 2 or, if a few tries give none, any small one. */
  private involution(): Permutation {
    for (let tries = 0; tries < 4; tries++) {
      const cycles = new Cycles(this.element());
      if (cycles.order % 2n === 0n) return cycles.power(cycles.order / 2n);
    }
    return this.smallPower(this.element());
  }

  /** A random element that commutes with the involution t, from the commutator of t and a random g (Bray's method). */
  private commutingWith(t: Permutation): Permutation {
    const g = this.element();
    const conjugate = new Int32Array(g.length);
    for (let v = 0; v < g.length; v++) conjugate[g[v]] = g[t[v]];
    const commutator = new Cycles(compose(t, conjugate));
    const half = commutator.power(commutator.order / 2n);
    return commutator.order % 2n === 0n ? half : compose(g, half);
  }
}
