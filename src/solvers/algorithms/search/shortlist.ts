import { neighboursOf, type Graph } from '../../../graph/graph';
import type { Orbits } from './orbit-prices';
import type { Permutation } from './subgroups';

const MOST_SUBGROUPS = 2000;
/** On a large graph the list is shorter, so that its generators hold no more entries than a few times this. */
const MOST_ENTRIES = 1_000_000;
/** A subgroup that has not been tried is assumed to fall short of the record by this share. */
const UNTRIED_SHORTFALL = 0.06;
/** Falling short of the record by this share makes a subgroup wait eight times as long. */
const SHORTFALL_SCALE = 0.1;

/** A subgroup that stands for all those whose orbits look alike. */
export interface Entry {
  readonly generators: readonly Permutation[];
  readonly orbitCount: number;
  tries: number;
  /** The size of the largest set that its orbits have given. */
  best: number;
}

/** Decides which subgroup to search next. Few orbits, few tries and a good result so far all count in its favour. */
export class Shortlist {
  private readonly entries = new Map<number, Entry>();
  private readonly capacity: number;

  constructor(
    private readonly graph: Graph,
    /** How much longer a subgroup waits once it has been tried so many times. */
    private readonly waitAfter: (tries: number) => number,
  ) {
    this.capacity = Math.min(MOST_SUBGROUPS, MOST_ENTRIES / graph.n);
  }

  offer(generators: readonly Permutation[], orbits: Orbits): void {
    const key = fingerprint(this.graph, orbits);
    if (this.entries.has(key) || this.entries.size >= this.capacity) return;
    this.entries.set(key, { generators, orbitCount: orbits.length, tries: 0, best: 0 });
  }

  /** `record` is the best result of any subgroup. Also forgets the least promising one if the list is full. */
  next(record: number): Entry | undefined {
    let [first, last] = [0, 0];
    let [least, most] = [Infinity, -Infinity];
    for (const [key, { orbitCount, tries, best }] of this.entries) {
      const shortfall = tries === 0 ? UNTRIED_SHORTFALL : 1 - best / Math.max(1, record);
      const doubt = 1 + shortfall / SHORTFALL_SCALE;
      const delay = orbitCount * this.waitAfter(tries) * doubt * doubt * doubt;
      if (delay < least) [first, least] = [key, delay];
      if (delay > most) [last, most] = [key, delay];
    }
    if (this.entries.size >= this.capacity) this.entries.delete(last);
    return this.entries.get(first);
  }
}

/** A hash of the orbits' sizes and of how they are joined. Conjugate subgroups, which are equally good, share it. */
function fingerprint(graph: Graph, orbits: Orbits): number {
  const orbitOf = new Int32Array(graph.n).fill(-1);
  orbits.forEach((orbit, index) => orbit.forEach((v) => (orbitOf[v] = index)));
  let total = 0;
  orbits.forEach((orbit, index) => {
    const edgesTo = new Map<number, number>();
    for (const w of neighboursOf(graph, orbit[0]))
      edgesTo.set(orbitOf[w], 1 + (edgesTo.get(orbitOf[w]) ?? 0));
    let hash = orbit.length;
    for (const [other, edges] of edgesTo)
      hash += mix(mix(other === index || other < 0 ? 0 : orbits[other].length) + edges);
    total = (total + mix(hash)) | 0;
  });
  return total;
}

function mix(value: number): number {
  const x = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  return x ^ (x >>> 15);
}
