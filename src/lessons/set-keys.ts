// The keys of the exercises about sets.
import type { GraphDocument } from '../documents/graph-document';
import { createGraph, edgesOf, hasEdge, verticesOf, type Graph, type Pair } from '../graph/graph';
import { createRandom } from '../graph/random';
import { counted, vertexCount } from '../graph/wording';
import { WorkMeter } from '../graph/work-meter';
import type { Job, Result } from '../solvers/job';
import { runsProgram } from '../solvers/programs/program';
import { findAlgorithm } from '../solvers/registry';
import { Run } from '../solvers/run';
import { addableVertices } from '../visibility/addable';
import { invisiblePairs, isValid, pairCount, unpackPairs } from '../visibility/check';
import { explainPair } from '../visibility/explain';
import { VARIANTS, type Variant } from '../visibility/variants';
import {
  impossible,
  MOST_STEPS,
  NOTHING_NEEDED,
  possible,
  unknown,
  within,
  type Key,
  type Work,
} from './key';

const RIVAL_STEPS = 300;
const RANDOM_TRIES = 60;

export const withEdge = (graph: Graph, edge: Pair): Graph => createGraph(graph.n, [...edgesOf(graph), edge]);

/** The graph, variant and set of an exercise, with the count of the work done on its key. */
export class Setting {
  readonly graph: Graph;
  readonly variant: Variant;
  readonly set: readonly number[];
  readonly labels: readonly string[];
  private readonly meter = new WorkMeter();

  constructor({ graph, variant, set, labels }: GraphDocument) {
    this.graph = graph;
    this.variant = variant;
    this.set = set;
    this.labels = labels;
  }

  get symbol(): string {
    return VARIANTS[this.variant].symbol;
  }

  /** Counts the work of one check of a set of that size. */
  *checked(size: number): Work<void> {
    const { n, m } = this.graph;
    if (this.meter.isFull(500 + 2 * (VARIANTS[this.variant].mustSee[0] ? n : size + 1) * (n + m))) yield;
  }

  *solve(job: Partial<Job> = {}): Work<Result> {
    const whole = { algorithm: 'auto', variant: this.variant, seed: 1, stepLimit: MOST_STEPS, ...job };
    const run = new Run(this.graph, findAlgorithm(whole.algorithm), whole);
    while (!run.advance(0).ended) {
      if (job.target !== undefined && run.result().upper.value < job.target) break;
      yield;
    }
    return run.result();
  }
}

export function* reachKey(setting: Setting, size: number): Work<Key> {
  const { set, upper, noValidSet } = yield* setting.solve({ target: size });
  if (noValidSet) return impossible('No set is valid on this graph.');
  if (set.length >= size) return possible(`There is a valid set of ${set.length}.`, set);
  if (upper.value < size) return impossible(`No valid set has more than ${vertexCount(upper.value)}.`);
  return unknown(`find a valid set of ${size}; the best had ${set.length}`);
}

export function* largestKey(setting: Setting): Work<Key> {
  const { set, upper, optimal, noValidSet } = yield* setting.solve();
  if (noValidSet) return impossible('No set is valid on this graph.');
  if (!optimal)
    return unknown(`prove ${setting.symbol}, which lies between ${set.length} and ${upper.value}`);
  return { ...possible(`${setting.symbol} = ${set.length}.`, set), target: set.length };
}

/** A maximal set of fewer than `mu`, or null if there is none: first by chance, and then by trying every set. */
function* smallMaximal(setting: Setting, mu: number): Work<readonly number[] | null> {
  const { graph, variant } = setting;
  const random = createRandom(1);
  for (let tries = 0; tries < RANDOM_TRIES && isValid(graph, [], variant); tries++) {
    const set: number[] = [];
    for (
      let open;
      (open = addableVertices(graph, set, variant)).length > 0;
      yield* setting.checked(set.length)
    )
      set.push(open[random.below(open.length)]);
    if (set.length < mu) return set.sort((a, b) => a - b);
  }
  const { subsetsObey } = VARIANTS[variant];
  function* extend(set: readonly number[]): Work<readonly number[] | null> {
    yield* setting.checked(3 * set.length);
    if (set.length >= mu) return null;
    if (isValid(graph, set, variant) && addableVertices(graph, set, variant).length === 0) return set;
    for (const v of addableVertices(graph, set, subsetsObey).filter((w) => w > (set.at(-1) ?? -1))) {
      const found = yield* extend([...set, v]);
      if (found) return found;
    }
    return null;
  }
  return yield* extend([]);
}

export function* maximalKey(setting: Setting): Work<Key> {
  const key = yield* largestKey(setting);
  const { target } = key;
  if (target === undefined) return key;
  const set = yield* within(smallMaximal(setting, target));
  if (set === null) return impossible(`Every maximal set has ${setting.symbol} = ${target} vertices.`);
  return {
    ...(set
      ? possible(`${setting.symbol} = ${target}, and there is a maximal set of ${set.length}.`, set)
      : unknown('find such a set')),
    target,
  };
}

/** What is left after the fewest removals; null if no subset is valid. Some end or blocker of each invisible pair must go. */
function* fewestRemovals(setting: Setting): Work<readonly number[] | null> {
  const { graph, variant } = setting;
  function* mend(
    set: readonly number[],
    most: number,
    kept: readonly number[],
  ): Work<readonly number[] | null> {
    yield* setting.checked(set.length + 8);
    const pairs = unpackPairs(invisiblePairs(graph, set, variant), 0, 8);
    if (pairs.length === 0) return set;
    const culpritsOf = (pair: Pair): number[] =>
      [...pair, ...explainPair(graph, set, variant, pair).blockers].filter(
        (v) => set.includes(v) && !kept.includes(v),
      );
    const culprits = most > 0 ? pairs.map(culpritsOf).reduce((a, b) => (b.length < a.length ? b : a)) : [];
    for (const [i, v] of culprits.entries()) {
      const found = yield* mend(
        set.filter((w) => w !== v),
        most - 1,
        [...kept, ...culprits.slice(0, i)],
      );
      if (found) return found;
    }
    return null;
  }
  for (let most = 1; most <= setting.set.length; most++) {
    const found = yield* mend(setting.set, most, []);
    if (found) return found;
  }
  return null;
}

function* mendingEdge(setting: Setting): Work<Pair | null> {
  const { graph, set, variant } = setting;
  for (const v of verticesOf(graph)) {
    for (let u = 0; u < v; u++) {
      if (hasEdge(graph, u, v)) continue;
      if (isValid(withEdge(graph, [u, v]), set, variant)) return [u, v];
      yield* setting.checked(set.length + 8);
    }
  }
  return null;
}

/** Chooses an inner vertex of each clear path in turn. */
function* hidingSet(
  setting: Setting,
  pair: Pair,
  set: readonly number[],
  atMost: number,
): Work<readonly number[] | null> {
  yield* setting.checked(2);
  if (set.length > atMost) return null;
  const { visible, clearPath } = explainPair(setting.graph, set, setting.variant, pair);
  if (!visible) return set.toSorted((a, b) => a - b);
  for (const v of clearPath.slice(1, -1)) {
    const found = yield* hidingSet(setting, pair, [...set, v], atMost);
    if (found) return found;
  }
  return null;
}

export function* beatKey(setting: Setting, algorithm: string, forAuthor: boolean): Work<Key> {
  const { title, variants, defaultSeconds, load } = findAlgorithm(algorithm);
  if (load || runsProgram({ algorithm }) || !variants.includes(setting.variant))
    return impossible(`${title} cannot be the rival here.`);
  const { set, optimal } = yield* setting.solve({
    algorithm,
    stepLimit: defaultSeconds && RIVAL_STEPS,
  });
  const target = set.length + (optimal ? 0 : 1);
  const key = forAuthor ? yield* reachKey(setting, target) : NOTHING_NEEDED;
  return { ...key, reason: `${title} finds ${set.length}. ${key.reason}`, target, rival: set.length };
}

export function* hideKey(setting: Setting, pair: Pair, atMost: number): Work<Key> {
  const found = yield* within(hidingSet(setting, pair, pair, atMost));
  if (found === null) return impossible(`No set of ${atMost} or fewer hides that pair.`);
  return found ? possible(`A set of ${found.length} does it.`, found) : unknown('find such a set');
}

const ALREADY_VALID = impossible('The chosen set has no invisible pair. Choose a set that is not valid.');

export function* pairsKey(setting: Setting): Work<Key> {
  const { graph, set, variant } = setting;
  const pairs = invisiblePairs(graph, set, variant);
  yield* setting.checked(set.length);
  if (pairs.length === 0) return ALREADY_VALID;
  return possible(
    `The set has ${counted(pairCount(pairs), 'invisible pair')}.`,
    set,
    unpackPairs(pairs, 0, 1000),
  );
}

export function* edgeKey(setting: Setting): Work<Key> {
  const { graph, set, variant, labels } = setting;
  if (isValid(graph, set, variant)) return ALREADY_VALID;
  const edge = yield* within(mendingEdge(setting));
  if (edge === null) return impossible('No single edge makes this set valid.');
  return edge
    ? possible(`The edge ${edge.map((v) => labels[v]).join(' – ')} does it.`, set, [edge])
    : unknown('try every edge');
}

export function* removeKey(setting: Setting): Work<Key> {
  const { graph, set, variant } = setting;
  if (isValid(graph, set, variant)) return ALREADY_VALID;
  const rest = yield* within(fewestRemovals(setting));
  if (rest === null) return impossible('No part of this set is valid.');
  if (!rest) return unknown('find the fewest removals');
  const target = set.length - rest.length;
  return { ...possible(`It takes ${counted(target, 'removal')}.`, rest), target };
}
