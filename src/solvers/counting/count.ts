import { InputError } from '../../graph/errors';
import { inducedSubgraph, type Graph } from '../../graph/graph';
import { MOST_TABLED_VERTICES, tooLargeFor } from '../../graph/limits';
import { components } from '../../graph/structure';
import { WorkMeter } from '../../graph/work-meter';
import { isValid } from '../../visibility/check';
import { VARIANTS, type Variant } from '../../visibility/variants';
import { countConnected, Ledger } from './census';

export interface Tally {
  /** The number of valid sets by size from 0, with no trailing zeros. */
  counts: number[];
  /** Up to `keep` sets of the largest size so far. */
  largest: number[][];
  /** A rough share of the work that is done, from 0 to 1. */
  done: number;
}

/** Counts the valid sets of each size, exactly. It yields what it has so far every few milliseconds. */
export function* countSets(graph: Graph, variant: Variant, keep: number): Generator<Tally, Tally> {
  if (graph.n > MOST_TABLED_VERTICES)
    throw new InputError(
      `${tooLargeFor('Counting', MOST_TABLED_VERTICES, graph.n)} For a large set, solve with auto.`,
    );
  const { onlyChosenPairs, spansComponents } = VARIANTS[variant];
  const parts = components(graph);
  let total = new Ledger(keep);
  if (parts.length > 1 && !onlyChosenPairs) {
    // Nothing sees across components, so a valid set is empty or is one of just two components.
    for (const set of [[], ...(parts.length === 2 ? parts : [])])
      if (isValid(graph, set, variant)) total.add(set);
    return tallyOf(total, 1);
  }
  total.add([]);
  const meter = new WorkMeter();
  let counted = 0;
  for (const vertices of parts) {
    const ledger = new Ledger(keep);
    const joined = (): Ledger => (spansComponents ? both : either)(total, ledger, vertices);
    for (const done of countConnected(inducedSubgraph(graph, vertices), variant, ledger, meter)) {
      yield tallyOf(joined(), (counted + done * vertices.length) / graph.n);
    }
    total = joined();
    counted += vertices.length;
    if (meter.isFull(4 * (graph.n + 10 * keep))) yield tallyOf(total, counted / graph.n);
  }
  return tallyOf(total, 1);
}

/** The sets of the earlier components, and those of one more, whose vertex i is `vertices[i]`. */
function either(earlier: Ledger, part: Ledger, vertices: readonly number[]): Ledger {
  const sum = new Ledger(earlier.keep);
  earlier.counts.forEach((count, size) => sum.addCount(size, count));
  part.counts.forEach((count, size) => size > 0 && sum.addCount(size, count));
  for (const set of earlier.largest) sum.addExample(set);
  for (const set of part.largest) if (set.length > 0) sum.addExample(set.map((v) => vertices[v]));
  return sum;
}

/** Every union of a set of the earlier components with a set of one more. */
function both(earlier: Ledger, part: Ledger, vertices: readonly number[]): Ledger {
  const product = new Ledger(earlier.keep);
  earlier.counts.forEach((a, i) => part.counts.forEach((b, j) => product.addCount(i + j, a * b)));
  for (const set of earlier.largest) {
    for (const more of part.largest.slice(0, product.keep - product.largest.length)) {
      product.addExample([...set, ...more.map((v) => vertices[v])]);
    }
  }
  return product;
}

function tallyOf({ counts, largest }: Ledger, done: number): Tally {
  return { counts: [...counts], largest: largest.map((set) => set.toSorted((a, b) => a - b)), done };
}
