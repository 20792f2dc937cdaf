import { members, membership, verticesOf } from '../../../graph/graph';
import { IncrementalVisibility } from '../../../visibility/incremental';
import { defineAlgorithm, type Steps } from '../../algorithm';
import { MEMETIC_PHASES } from './birth-stills';
import { generationFrames } from './frames';
import { sameGenes } from './lineage';
import { createNursery, fittest, GENERATIONS, POPULATION, twoDifferent, type Individual } from './population';
import { afterDrops, repair } from './repair';

/** The best `count`. Newcomers win ties and copies go last, so the population keeps moving. */
function survivors(candidates: readonly Individual[], count: number): Individual[] {
  const seen = new Set<string>();
  const distinct: Individual[] = [];
  const copies: Individual[] = [];
  for (const individual of fittest(candidates, Infinity)) {
    const key = members(individual.genes).join();
    (seen.has(key) ? copies : distinct).push(individual);
    seen.add(key);
  }
  return fittest([...distinct, ...copies].slice(0, count), count);
}

export const memetic = defineAlgorithm({
  name: 'memetic',
  title: 'Memetic',
  summary: 'The genetic algorithm mended: uniform crossover, flip mutation, and repair of every child.',
  variants: ['mutual'],
  tellsAll: true,
  effort: 'generations',
  parameters: {
    population: POPULATION,
    generations: GENERATIONS,
    flips: {
      kind: 'integer',
      label: 'Flips',
      default: 2,
      min: 0,
      max: 1000,
      help: 'The most genes that one mutation flips.',
    },
  },
  pseudocode: [
    'start with N random maximal sets',
    'repeat T times:',
    '  pick N pairs of parents at random',
    '  child ← each gene from parent A or B',
    '  flip a few random genes',
    '  count the invisible pairs',
    '  repair: drop the vertex in most invisible pairs',
    '  fill: add vertices while the set stays valid',
    '  keep the best N different sets',
    'return the largest set',
  ],
  *run({ graph, parameters: { population: count, generations, flips }, random, standing, watcher }) {
    const { n } = graph;
    if (n === 0) return;
    const bear = createNursery();
    const state = new IncrementalVisibility(graph);
    const order = verticesOf(graph);

    function* toggle(v: number): Steps {
      for (const pause of state.toggle(v)) yield pause ?? {};
    }

    /** Grows a valid set, in random order, until it is maximal. */
    function* fill(genes: Uint8Array): Steps<Uint8Array> {
      for (const v of state.members.filter((member) => !genes[member])) yield* toggle(v);
      for (const v of members(genes)) if (!state.has(v)) yield* toggle(v);
      for (const v of random.shuffle(order))
        if (!state.has(v) && state.costOfAdding(v) === 0) yield* toggle(v);
      return membership(n, state.members);
    }

    function* breed(population: readonly Individual[], number: number): Steps<Individual> {
      const [a, b] = twoDifferent(random, count).map((i) => population[i]);
      const crossed = a.genes.map((gene, v) => (gene === b.genes[v] ? gene : random.below(2)));
      const flipped = crossed.slice();
      const flipCount = random.below(flips + 1);
      for (let i = 0; i < flipCount; i++) flipped[random.below(n)] ^= 1;
      const set = random.shuffle(members(flipped)); // so that repair breaks its ties at random
      const repaired = membership(n, afterDrops(set, yield* repair(graph, set)));
      const child = bear(yield* fill(repaired), number);
      if (watcher) {
        const unchanged = [a, b].some(({ genes }) => sameGenes(genes, child.genes));
        child.birth = { parents: [a, b], stages: [crossed, flipped, repaired], unchanged };
      }
      return child;
    }

    const frameOf = generationFrames({
      graph,
      lines: [0, 8],
      operators: ['mix', 'mend'],
      phases: MEMETIC_PHASES,
    });

    let population: Individual[] = [];
    for (let number = 0; number <= generations; number++) {
      const previous = population;
      const newborn: Individual[] = [];
      while (newborn.length < count) {
        const child = number > 0 ? yield* breed(previous, number) : bear(yield* fill(new Uint8Array(n)), 0);
        newborn.push(child);
        if (child.size > standing.set.length || state.isDue(standing.set.length * graph.m))
          yield { set: members(child.genes) };
      }
      population = survivors([...newborn, ...previous], count);
      watcher?.show(() => [frameOf({ number, population, previous, newborn })]);
      yield { done: number / (generations + 1), phase: 'Evolving' };
    }
  },
});
