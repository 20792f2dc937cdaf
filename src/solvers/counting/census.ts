import { firstOf, sizeOf } from '../../graph/bits';
import { InputError } from '../../graph/errors';
import { verticesOf, type Graph } from '../../graph/graph';
import { simplicialVertices } from '../../graph/structure';
import type { WorkMeter } from '../../graph/work-meter';
import { VARIANTS, type Variant } from '../../visibility/variants';
import { dualDuty, IMPOSSIBLE, NO_DUTY } from '../proof/branching/dual-duties';
import { tabulate } from '../proof/branching/geodesics';
import { Position } from '../proof/branching/position';
import { walk } from '../proof/branching/walk';

/** A set of this size has over 2⁵³ subsets of half its size. */
const TOO_MANY_SUBSETS = 57;

/** Pascal's triangle, as far as it is exact. */
const BINOMIALS = [[1]];
for (let n = 1; n < TOO_MANY_SUBSETS; n++) {
  BINOMIALS.push([...BINOMIALS[n - 1], 0].map((above, k) => above + (BINOMIALS[n - 1][k - 1] ?? 0)));
}

function tooMany(): InputError {
  return new InputError('The graph has too many sets to count exactly: over 2^53 of one size.');
}

/** Counts by size, with some sets of the largest size. */
export class Ledger {
  readonly counts: number[] = [];
  largest: (readonly number[])[] = [];

  constructor(readonly keep: number) {}

  add(set: readonly number[]): void {
    this.addCount(set.length, 1);
    this.addExample(set);
  }

  addCount(size: number, count: number): void {
    const { counts } = this;
    if (count === 0) return;
    while (counts.length <= size) counts.push(0);
    counts[size] += count;
    if (counts[size] > Number.MAX_SAFE_INTEGER) throw tooMany();
  }

  wantsExample(size: number): boolean {
    const held = this.largest[0]?.length ?? -1;
    return this.keep > 0 && (size > held || (size === held && this.largest.length < this.keep));
  }

  addExample(set: readonly number[]): void {
    if (!this.wantsExample(set.length)) return;
    if (set.length === this.largest[0]?.length) this.largest.push(set);
    else this.largest = [set];
  }
}

/** Enters every valid set of a connected graph in the ledger. It yields the share that is done. */
export function* countConnected(
  graph: Graph,
  variant: Variant,
  ledger: Ledger,
  meter: WorkMeter,
): Generator<number, void> {
  // Any set of simplicial vertices is valid, in every variant.
  if (simplicialVertices(graph).length >= TOO_MANY_SUBSETS) throw tooMany();
  ledger.add([]);
  const tabulating = tabulate(graph, variant);
  let next = tabulating.next();
  for (; !next.done; next = tabulating.next()) yield 0;
  if (next.value) return yield* countTabled(new Position(next.value, meter), ledger);
  let first = 0;
  for (const set of walk(graph, variant, verticesOf(graph), () => 1)) {
    if (!set) yield first / graph.n;
    else {
      if (set.length >= TOO_MANY_SUBSETS && VARIANTS[variant].closedUnderSubsets) throw tooMany();
      ledger.add(set);
      first = set[0];
    }
  }
}

function* countTabled(position: Position, ledger: Ledger): Generator<number, void> {
  const { words, meter } = position;
  const { closedUnderSubsets } = VARIANTS[position.tables.variant];
  /** For each depth, how many candidates it began with, and how many it had before the latest choice. */
  const began = new Int32Array(position.n + 1);
  const had = new Int32Array(position.n + 1);
  began[0] = sizeOf(position.candidates[0], 0, words);
  /** Whether the branch just left could take all its candidates at once, and any subset of them. */
  let tookAll = false;
  for (;;) {
    if (meter.isFull(40)) yield shareDone(position, began);
    const { depth } = position;
    const candidates = position.candidates[depth];
    const left = sizeOf(candidates, 0, words);
    const duty = closedUnderSubsets ? NO_DUTY : dualDuty(position);
    if (tookAll) {
      for (let more = 1; more <= left; more++) ledger.addCount(depth + more, BINOMIALS[left][more]);
      tookAll = left + 1 === began[depth];
    } else if (left > 0 && duty !== IMPOSSIBLE) {
      had[depth] = left;
      position.push(duty === NO_DUTY ? firstOf(candidates, 0, words) : duty);
      began[depth + 1] = sizeOf(position.candidates[depth + 1], 0, words);
      if (!closedUnderSubsets || began[depth + 1] > 1) position.complete();
      if (!closedUnderSubsets && dualDuty(position) !== NO_DUTY) continue;
      if (depth + 1 >= TOO_MANY_SUBSETS && (closedUnderSubsets || blindsNone(position))) throw tooMany();
      ledger.addCount(depth + 1, 1);
      if (ledger.wantsExample(depth + 1)) ledger.addExample(position.set());
      continue;
    } else tookAll = began[depth] === 0 && (closedUnderSubsets || blindsNone(position));
    if (depth === 0) return;
    position.pop();
    tookAll &&= began[depth] === had[depth - 1] - 1;
  }
}

/** Whether all pairs see each other, which makes every subset of the chosen vertices a dual set. */
function blindsNone({ n, sightlines }: Position): boolean {
  const { trail, length, clear } = sightlines;
  return trail.subarray(0, length).every((pair) => clear[(pair >> 16) * n + (pair & 0xffff)] > 0);
}

/** Supposes that the size of a branch goes with the eighth power of the number of its candidates. */
function shareDone({ depth, candidates, words }: Position, began: Int32Array): number {
  const square = (x: number): number => x * x;
  const weight = (count: number): number => square(square(square(count)));
  let done = 0;
  let share = 1;
  for (let level = 0; level < depth; level++) {
    const left = sizeOf(candidates[level], 0, words);
    done += share * (1 - weight(left) / weight(began[level]));
    share *= (weight(left) - weight(left - 1)) / weight(began[level]);
  }
  return done;
}
