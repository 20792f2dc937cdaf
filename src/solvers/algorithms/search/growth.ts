// In a long, thin graph the best set is often one pattern repeated with no gap, and swaps all over the graph leave
// gaps that lie too far apart to close. Growing the set from one end packs each stretch before the next is opened.
import { degree, neighboursOf, type Graph } from '../../../graph/graph';
import type { Random } from '../../../graph/random';
import { reporting, type Finds } from './find';
import { FOCUSED, SwapSearch } from './swaps';
import type { Teller } from './teller';

/** A graph is long and thin if it has at least this many layers, of at most this mean size. */
const FEWEST_LAYERS = 32;
const WIDEST_LAYERS = 8;
/** Only vertices of the newest layers may enter. */
const OPEN_LAYERS = 16;
/** How many moves are tried for each vertex of a new layer. */
const PATIENCE = 16;
/** A hub has more than this many times the mean degree. */
const HUB_FACTOR = 3;

/** Grows one set after another along a connected graph. Ends if the graph is not long and thin. */
export function* growthSearch(graph: Graph, random: Random, teller?: Teller): Finds {
  for (;;) {
    const [farthest] = layersFrom(graph, random.below(graph.n)).slice(-1);
    const layers = layersFrom(graph, farthest[0]);
    if (layers.length < Math.max(FEWEST_LAYERS, graph.n / WIDEST_LAYERS)) return;
    const swaps = new SwapSearch(graph, [], FOCUSED, random, teller?.within({ stage: 'growth' }));
    yield* reporting(grow(swaps, layers), swaps, 'growth');
    yield { set: swaps.best, stage: 'growth' };
  }
}

function* grow(swaps: SwapSearch, layers: readonly number[][]): Generator<undefined, void> {
  for (let end = 1; end <= layers.length; end++) {
    swaps.candidates = layers.slice(Math.max(0, end - OPEN_LAYERS), end).flat();
    yield* swaps.startFrom(swaps.best);
    yield* swaps.run(PATIENCE * layers[end - 1].length);
  }
}

/** Breadth-first layers that go round the hubs, through which any graph would look short. */
function layersFrom(graph: Graph, start: number): number[][] {
  const hubDegree = (HUB_FACTOR * 2 * graph.m) / graph.n;
  const reached = new Uint8Array(graph.n);
  reached[start] = 1;
  const layers = [[start]];
  for (const layer of layers) {
    const next: number[] = [];
    for (const u of layer) {
      for (const w of neighboursOf(graph, u)) {
        if (!reached[w] && degree(graph, w) <= hubDegree) next.push(w);
        reached[w] = 1;
      }
    }
    if (next.length > 0) layers.push(next);
  }
  return layers;
}
