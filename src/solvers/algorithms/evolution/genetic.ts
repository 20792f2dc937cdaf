import { members } from '../../../graph/graph';
import { defineAlgorithm, drain, type Steps } from '../../algorithm';
import { geneticPhases } from './birth-slides';
import { generationFrames, repairFrames } from './frames';
import { sameGenes } from './lineage';
import { PairCounter } from './pair-counter';
import {
  createNursery,
  fittest,
  GENERATIONS,
  POPULATION,
  randomGenes,
  twoDifferent,
  type Individual,
} from './population';
import { afterDrops, repair } from './repair';

/** Returns a parent's own genes when the other adds nothing, which saves scoring them again. */
function or(a: Uint8Array, b: Uint8Array): Uint8Array {
  let child = a;
  for (let v = 0; v < a.length; v++) {
    if (b[v] <= a[v]) continue;
    if (child === a) child = a.slice();
    child[v] = 1;
  }
  return child;
}

function swap(genes: Uint8Array, [i, j]: readonly [number, number]): Uint8Array {
  if (genes[i] === genes[j]) return genes;
  const swapped = genes.slice();
  [swapped[i], swapped[j]] = [genes[j], genes[i]];
  return swapped;
}

const chance = (label: string, help: string) =>
  ({ kind: 'real', label, default: 1, min: 0, max: 1, help }) as const;

export const genetic = defineAlgorithm({
  name: 'genetic',
  title: 'Genetic',
  summary:
    'Breeds sets by OR crossover and swap mutation, penalising invisible pairs (Algorithm 2 of Stojanović and Pangeršič).',
  variants: ['mutual'],
  tellsAll: true,
  effort: 'generations',
  parameters: {
    population: POPULATION,
    generations: GENERATIONS,
    penalty: {
      kind: 'real',
      label: 'Penalty M',
      default: 10,
      min: 0,
      max: 1e6,
      help: 'The cost of an invisible pair.',
    },
    crossover: chance('Crossover chance', 'How often two parents are crossed; otherwise one is copied.'),
    mutation: chance('Mutation chance', 'How often a child also gives a mutant.'),
    density: {
      ...chance('Starting density', 'The share of vertices chosen at the start; the paper uses 0.5.'),
      default: 0.5,
    },
  },
  pseudocode: [
    'start with N random bit strings',
    'repeat T times:',
    '  pick N pairs of parents at random',
    '  child ← parent A OR parent B',
    '  mutant ← child with two genes swapped',
    '  fitness ← size − M × invisible pairs',
    '  keep the best N of old, children, mutants',
    'repair: drop the vertex in most invisible pairs',
    'return the largest valid set seen',
  ],
  *run({ graph, parameters, random, standing, watcher }) {
    const { n } = graph;
    if (n === 0) return;
    const { population: count, generations, penalty } = parameters;
    const bear = createNursery();
    const counter = new PairCounter(graph);

    function* score(newborn: readonly Individual[], elders: readonly Individual[]): Steps {
      const pairsOf = new Map(elders.map(({ genes, pairs }) => [genes, pairs]));
      const unknown = [...new Set(newborn.map(({ genes }) => genes))].filter((genes) => !pairsOf.has(genes));
      (yield* counter.count(unknown)).forEach((pairs, i) => pairsOf.set(unknown[i], pairs));
      for (const individual of newborn) {
        individual.pairs = pairsOf.get(individual.genes) ?? 0;
        individual.fitness = individual.size - penalty * individual.pairs;
      }
    }

    /** A child, and its mutant if it has one. */
    const breed = (population: readonly Individual[], number: number): Individual[] => {
      // The two draws are independent. Drawing one individual twice is the only way for a child not to grow.
      const parents = [population[random.below(count)], population[random.below(count)]] as const;
      const isCrossed = random.fraction() < parameters.crossover;
      const crossed = isCrossed ? or(parents[0].genes, parents[1].genes) : parents[0].genes;
      const brood = [bear(crossed, number)];
      if (random.fraction() < parameters.mutation)
        brood.push(bear(swap(crossed, twoDifferent(random, n)), number));
      for (const own of watcher ? brood : []) {
        const unchanged =
          own === brood[0] ? parents.some(({ genes }) => sameGenes(genes, crossed)) : own.genes === crossed;
        own.birth = { parents, stages: [crossed], unchanged };
      }
      return brood;
    };

    const founder = (): Individual => bear(randomGenes(random, n, parameters.density), 0);
    const frameOf = generationFrames({
      graph,
      lines: [0, 6],
      operators: ['OR', 'swap'],
      phases: geneticPhases(penalty),
    });

    let population: Individual[] = [];
    for (let number = 0; number <= generations; number++) {
      const previous = population;
      const broods = previous.map(() => breed(previous, number));
      const newborn = number === 0 ? Array.from({ length: count }, founder) : broods.map(([child]) => child);
      for (const [, mutant] of broods) if (mutant) newborn.push(mutant);
      yield* score(newborn, previous);
      population = fittest([...previous, ...newborn], count);

      const [valid] = fittest(
        newborn.filter(({ pairs, size }) => pairs === 0 && size > standing.set.length),
        1,
      );
      const leader = members(population[0].genes);
      watcher?.show(() => [frameOf({ number, population, previous, newborn })]);
      yield {
        set: valid ? members(valid.genes) : undefined,
        unrepaired: { set: leader, invisiblePairs: population[0].pairs },
        salvage: () => afterDrops(leader, drain(repair(graph, leader))),
        done: number / (generations + 1),
        phase: 'Evolving',
      };
    }

    const leader = members(population[0].genes);
    const drops = yield* repair(graph, leader);
    watcher?.show(() => repairFrames(graph, population, drops, 7));
    yield { set: afterDrops(leader, drops) };
  },
});
