import { degree, membership, neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { cutVertices, simplicialVertices } from '../../../graph/structure';
import { reporting, type Finds } from './find';
import { growthSearch } from './growth';
import { orbitSearch } from './orbit-search';
import { ROAMING, SwapSearch } from './swaps';
import type { Teller } from './teller';

/** The steps in a turn: long in the opening rounds and for a strategy that has matched the record, else short. */
const LONG_TURN = 8;
const SHORT_TURN = 2;
const OPENING_ROUNDS = 5;
/** Growth shows its worth only at the end of a pass, so its turns are always long. */
const GROWTH_TURN = 20;
/** The swap search starts afresh after this many fruitless moves for each vertex. */
const PATIENCE = 2000;

/** Searches a connected graph without end, with three strategies that take turns. */
export function* searchComponent(graph: Graph, random: Random, teller?: Teller): Finds<never> {
  const vertices = verticesOf(graph);
  const hub = vertices.reduce((a, b) => (degree(graph, b) > degree(graph, a) ? b : a));
  const [around, simplicial] = [[...neighboursOf(graph, hub)], simplicialVertices(graph)];
  yield { set: around.length > simplicial.length ? around : simplicial, stage: 'start' };

  // Some largest set avoids every cut vertex.
  const isCut = membership(graph.n, cutVertices(graph));
  const candidates = vertices.filter((v) => !isCut[v]);
  let record = 0;
  const strategies = new Set([
    { finds: swapSearch(graph, candidates, random, teller), best: 0, shortestTurn: SHORT_TURN },
    { finds: growthSearch(graph, random, teller), best: 0, shortestTurn: GROWTH_TURN },
    { finds: orbitSearch(graph, candidates, random, teller), best: 0, shortestTurn: SHORT_TURN },
  ]);
  for (let round = 0; ; round++) {
    for (const strategy of strategies) {
      const isFavoured = round < OPENING_ROUNDS || strategy.best === record;
      for (let left = Math.max(strategy.shortestTurn, isFavoured ? LONG_TURN : 0); left > 0; left--) {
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
    yield* reporting(swaps.run(PATIENCE * graph.n), swaps, 'swaps');
  }
}
