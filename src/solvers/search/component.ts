import { membership, verticesOf, type Graph } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { cutVertices } from '../../graph/structure';
import { findAutomorphisms } from '../../graph/symmetry/automorphisms';
import { orbitsOf } from '../../graph/symmetry/orbits';
import { OrbitSwaps } from './orbit-swaps';
import { SubgroupSampler, type Permutation } from './subgroups';
import { SwapSearch } from './swaps';

/** The best set of one stage of the search after a step. */
export interface Find {
  readonly set: readonly number[];
  readonly stage: 'start' | 'swaps' | 'symmetry' | 'orbits' | 'polish';
}

type Finds<Return = void> = Generator<Find, Return>;

const WORK_PER_STEP = 600_000;
const MOST_ORBITS = 160;

/** Searches a connected graph without end. */
export function* searchComponent(graph: Graph, random: Random): Finds {
  const isCut = membership(graph.n, cutVertices(graph));
  const candidates = verticesOf(graph).filter((v) => !isCut[v]);
  const swaps = new SwapSearch(graph, candidates, random);
  yield* reporting(swaps.run(8), swaps, 'swaps');
  const generators = yield* reporting(findAutomorphisms(graph), swaps, 'symmetry');
  if (generators.length === 0) return yield* reporting(swaps.run(Infinity), swaps, 'swaps');
  const sampler = new SubgroupSampler(generators, random);
  let best = 0;
  for (;;) {
    for (let steps = 0, work = 0; steps < 8;) {
      const subgroup: Permutation[] = sampler.draw();
      const orbits = orbitsOf(graph.n, subgroup).filter((orbit) => !isCut[orbit[0]]);
      const fits = orbits.length <= MOST_ORBITS && orbits.length * graph.m < 2e6;
      const trial = new OrbitSwaps(graph, fits ? orbits : [], random);
      work += 300 * graph.n;
      do {
        if (fits) trial.move();
        work += trial.prices.work + 500;
        trial.prices.work = 0;
        if (work < WORK_PER_STEP) continue;
        work = 0;
        steps++;
        yield { set: trial.best, stage: 'orbits' };
      } while (fits && trial.moves < (trial.best.length >= best * 0.93 ? 20 : 5) * orbits.length);
      yield { set: trial.best, stage: 'orbits' };
      best = Math.max(best, trial.best.length);
      if (trial.best.length > swaps.best.length)
        yield* reporting(swaps.startFrom(trial.best), swaps, 'polish');
    }
    yield* reporting(swaps.run(6), swaps, 'swaps');
  }
}

/** Passes on the steps of some work, each with the searcher's best set. */
function* reporting<Return>(
  work: Generator<undefined, Return>,
  searcher: { readonly best: readonly number[] },
  stage: Find['stage'],
): Finds<Return> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    yield { set: searcher.best, stage };
  }
}
