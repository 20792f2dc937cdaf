import { degree, membership, neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import { MOST_TABLED_VERTICES } from '../../../graph/limits';
import type { Random } from '../../../graph/random';
import { cutVertices, simplicialVertices } from '../../../graph/structure';
import { WorkMeter } from '../../../graph/work-meter';
import type { Variant } from '../../../visibility/variants';
import type { Context } from '../../algorithm';
import { reporting, type Finds } from './find';
import { growthSearch } from './growth';
import { orbitSearch } from './orbit-search';
import { outskirtsSearch } from './outskirts';
import { refillSearch } from './refill';
import { RuleSwaps } from './rule-swaps';
import { ROAMING, SwapSearch } from './swaps';
import type { Teller } from './teller';

/** The steps in a turn: long in the opening rounds and for a strategy that has matched the record, else short. */
const LONG_TURN = 8;
const SHORT_TURN = 2;
const OPENING_ROUNDS = 5;
/** Growth shows its worth only at the end of a pass, so its turns are always long. */
const GROWTH_TURN = 20;
/** Where filling from the outskirts leads, it leads by far. */
const MAP_TURN = 40;
/** The swap search starts afresh after this many fruitless moves for each vertex. */
const PATIENCE = 2000;
/** A graph counts as a map from this many vertices, up to this many edges for each. */
const SMALLEST_MAP = 300;
const DENSEST_MAP = 4;

/** Searches a connected graph without end, with strategies that take turns. */
export function* searchComponent(graph: Graph, random: Random, teller?: Teller): Finds<never> {
  const vertices = verticesOf(graph);
  const hub = vertices.reduce((a, b) => (degree(graph, b) > degree(graph, a) ? b : a));
  const [around, simplicial] = [[...neighboursOf(graph, hub)], simplicialVertices(graph)];
  yield { set: around.length > simplicial.length ? around : simplicial, stage: 'start' };

  if (graph.n > MOST_TABLED_VERTICES) return yield* searchLarge(graph, 'mutual', random);

  const isMap = graph.n >= SMALLEST_MAP && graph.m <= DENSEST_MAP * graph.n;

  // Some largest set avoids every cut vertex.
  const isCut = membership(graph.n, cutVertices(graph));
  const candidates = vertices.filter((v) => !isCut[v]);
  return yield* takeTurns([
    { finds: swapSearch(graph, candidates, random, teller), shortestTurn: SHORT_TURN },
    { finds: growthSearch(graph, random, teller), shortestTurn: GROWTH_TURN },
    { finds: orbitSearch(graph, 'mutual', candidates, random, teller), shortestTurn: SHORT_TURN },
    // It comes in late, and with no dead end later still, so as not to hold up what swaps settle, such as a plain grid.
    {
      finds: outskirtsSearch(graph, 'mutual', random),
      shortestTurn: SHORT_TURN,
      longTurn: MAP_TURN,
      from: isMap ? Math.max(OPENING_ROUNDS, isCut.includes(1) ? 0 : graph.n / 100) : Infinity,
    },
  ]);
}

/** The same for the other variants, in a graph where the empty set is valid. */
export function* searchVariant(context: Context<unknown>, teller?: Teller): Finds<never> {
  const { graph, variant, random } = context;
  yield { set: simplicialVertices(graph), stage: 'start' };
  if (graph.n > MOST_TABLED_VERTICES) return yield* searchLarge(graph, variant, random);
  return yield* takeTurns([
    { finds: refillSearch(context, teller?.within({ stage: 'refill' })), shortestTurn: SHORT_TURN },
    { finds: ruleSearch(context, teller?.within({ stage: 'rules' })), shortestTurn: SHORT_TURN },
    { finds: orbitSearch(graph, variant, verticesOf(graph), random, teller), shortestTurn: SHORT_TURN },
  ]);
}

function* searchLarge(graph: Graph, variant: Variant, random: Random): Finds<never> {
  for (;;) yield* outskirtsSearch(graph, variant, random);
}

function* takeTurns(
  all: readonly { finds: Finds; shortestTurn: number; longTurn?: number; from?: number }[],
): Finds<never> {
  let record = 0;
  const strategies = new Set(all.map((strategy) => ({ ...strategy, best: 0 })));
  for (let round = 0; ; round++) {
    for (const strategy of strategies) {
      const age = round - (strategy.from ?? 0);
      if (age < 0) continue;
      const isFavoured = age < OPENING_ROUNDS || strategy.best === record;
      for (
        let left = Math.max(strategy.shortestTurn, isFavoured ? (strategy.longTurn ?? LONG_TURN) : 0);
        left > 0;
        left--
      ) {
        const next = strategy.finds.next();
        if (next.done) {
          strategies.delete(strategy);
          break;
        }
        strategy.best = Math.max(strategy.best, next.value.set.length);
        record = Math.max(record, strategy.best);
        yield next.value;
      }
    }
  }
}

function* swapSearch(graph: Graph, candidates: readonly number[], random: Random, teller?: Teller): Finds {
  for (;;) {
    const swaps = new SwapSearch(graph, candidates, ROAMING, random, teller);
    const attempt = reporting(swaps.run(PATIENCE * graph.n), swaps, 'swaps');
    // On a tiny graph a whole attempt is less than a step, and must still make one.
    yield attempt.next().value ?? { set: swaps.best, stage: 'swaps' };
    yield* attempt;
  }
}

function* ruleSearch({ graph, variant, random }: Context<unknown>, teller?: Teller): Finds {
  const singles = verticesOf(graph).map((v) => [v]);
  if (!RuleSwaps.suits(graph, variant, singles)) return;
  const swaps = new RuleSwaps(graph, variant, singles, random);
  for (const meter = new WorkMeter(); ;) {
    const before = teller && swaps.isReady && teller.wants() && swaps.chosen();
    const work = swaps.move();
    const after = before && swaps.chosen();
    if (before && after && after.length > before.length)
      teller.change(before, after, 'Add a vertex', 'The vertex that breaks the fewest rules comes in.');
    else if (before && after && after.length < before.length)
      teller.change(
        before,
        after,
        'Mend a rule',
        'A vertex of a broken rule goes out, and broken rules gain weight.',
      );
    if (meter.isFull(work)) yield { set: swaps.best, stage: 'rules' };
  }
}
