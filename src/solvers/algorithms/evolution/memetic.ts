import { members, membership, verticesOf, type Graph } from '../../../graph/graph';
import { counted, vertexCount } from '../../../graph/wording';
import { IncrementalVisibility } from '../../../visibility/incremental';
import { defineAlgorithm, type Steps } from '../../algorithm';
import type { Slide } from '../../playback/frame';
import { generationFrame, parentsPhase, phase, strip } from './frames';
import {
  createNursery,
  differences,
  fittest,
  GENERATIONS,
  POPULATION,
  twoDifferent,
  type Individual,
} from './population';
import { afterDrops, repair } from './repair';

/** A child's genes after each stage. */
interface Birth {
  readonly parents: readonly [Individual, Individual];
  readonly crossed: Uint8Array;
  readonly flipped: Uint8Array;
  readonly repaired: Uint8Array;
  readonly child: Individual;
}

function birthPhases(graph: Graph, { parents, crossed, flipped, repaired, child }: Birth): Slide[] {
  const [a, b] = parents;
  const changes = (x: Uint8Array, y: Uint8Array): number => differences(x, y).length;
  const crossover = `Each gene comes from one parent or the other, so the child can lose vertices too: it has ${members(crossed).length}.`;
  const mutation = `Mutation flips ${counted(changes(crossed, flipped), 'gene')}, which leaves ${vertexCount(members(flipped).length)}.`;
  const mending = `Repair drops ${vertexCount(changes(flipped, repaired))}, and no invisible pair is left.`;
  const filling = `${vertexCount(changes(repaired, child.genes))} can be added; the child is valid, so its fitness is its size, ${child.size}.`;
  return [
    parentsPhase(graph, 2, parents),
    phase(graph, 'Crossover', 3, crossover, [
      strip('Parent A', a.genes),
      strip('Parent B', b.genes),
      strip('Child', crossed, a.genes),
    ]),
    phase(graph, 'Mutation', 4, mutation, [strip('Child', crossed), strip('Mutant', flipped, crossed)]),
    phase(graph, 'Repair', 5, mending, [strip('Mutant', flipped), strip('Repaired', repaired, flipped)]),
    phase(graph, 'Fill', 6, filling, [strip('Repaired', repaired), strip('Filled', child.genes, repaired)]),
  ];
}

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
  drawsFrames: true,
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
    '  repair: drop the vertex in most invisible pairs',
    '  fill: add vertices while the set stays valid',
    '  keep the best N different sets',
    'return the largest set',
  ],
  *run({ graph, parameters: { population: count, generations, flips }, random, standing, watch }) {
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

    function* breed(population: readonly Individual[], number: number): Steps<Birth> {
      const [a, b] = twoDifferent(random, count).map((i) => population[i]);
      const crossed = a.genes.map((gene, v) => (gene === b.genes[v] ? gene : random.below(2)));
      const flipped = crossed.slice();
      const flipCount = random.below(flips + 1);
      for (let i = 0; i < flipCount; i++) flipped[random.below(n)] ^= 1;
      const set = random.shuffle(members(flipped)); // so that repair breaks its ties at random
      const repaired = membership(n, afterDrops(set, yield* repair(graph, set)));
      const child = bear(yield* fill(repaired), number, flipCount > 0 ? 'mutant' : 'offspring');
      return { parents: [a, b], crossed, flipped, repaired, child };
    }

    let population: Individual[] = [];
    for (let number = 0; number <= generations; number++) {
      const previous = population;
      const newborn: Individual[] = [];
      let example: Birth | undefined;
      while (newborn.length < count) {
        const birth = number > 0 ? yield* breed(previous, number) : undefined;
        const child = birth?.child ?? bear(yield* fill(new Uint8Array(n)), 0, 'offspring');
        newborn.push(child);
        if (child.size > (example?.child.size ?? 0)) example = birth;
        if (child.size > standing.set.length || state.isDue(standing.set.length * graph.m))
          yield { set: members(child.genes) };
      }
      population = survivors([...newborn, ...previous], count);
      const closeUp = example && birthPhases.bind(null, graph, example);
      yield {
        done: number / (generations + 1),
        phase: 'Evolving',
        frames: watch
          ? [generationFrame(graph, { number, population, previous, lines: [0, 7], closeUp })]
          : undefined,
      };
    }
  },
});
