import { members } from '../../../graph/graph';
import { defineAlgorithm, type Steps } from '../../algorithm';
import { geneticPhases } from './birth-stills';
import { generationFrames, repairFrames } from './frames';
import { Genome } from './genome';
import { PairCounter } from './pair-counter';
import {
  fittest,
  GENERATIONS,
  POPULATION,
  randomGenes,
  twoDifferent,
  type Birth,
  type Individual,
} from './population';
import { afterDrops, repair, repaired } from './repair';

class Member implements Individual {
  readonly size: number;
  pairs = 0;
  fitness = 0;
  birth?: Birth;

  constructor(
    readonly id: number,
    readonly born: number,
    readonly genome: Genome,
    /** The parent or child whose genome it shares, if any, and so whose score. */
    public twin?: Member,
  ) {
    this.size = genome.size;
  }

  get genes(): Uint8Array {
    return this.genome.genes;
  }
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
    const counter = new PairCounter(graph);
    let id = 0;
    const bear = (genome: Genome, born: number, model?: Member): Member =>
      new Member(id++, born, genome, model?.genome === genome ? model : undefined);

    /** Twins must come after their models. */
    function* score(newborn: readonly Member[]): Steps {
      const pairs = yield* counter.count(newborn.filter(({ twin }) => !twin).map(({ genome }) => genome));
      let next = 0;
      for (const member of newborn) {
        member.pairs = member.twin ? member.twin.pairs : pairs[next++];
        member.fitness = member.size - penalty * member.pairs;
        member.twin = undefined; // or it would keep all its ancestors in memory
      }
    }

    /** The children, and then their mutants. */
    const breed = (population: readonly Member[], number: number): Member[] => {
      const children: Member[] = [];
      const mutants: Member[] = [];
      while (children.length < count) {
        // The two draws are independent. Drawing one individual twice is the only way for a child not to grow.
        const a = population[random.below(count)];
        const b = population[random.below(count)];
        const crossed = random.fraction() < parameters.crossover ? a.genome.or(b.genome) : a.genome;
        const child = bear(crossed, number, a);
        children.push(child);
        if (watcher) {
          const unchanged = crossed.equals(a.genome) || crossed.equals(b.genome);
          child.birth = { parents: [a, b], stages: [crossed.genes], unchanged };
        }
        if (random.fraction() >= parameters.mutation) continue;
        const places = twoDifferent(random, n);
        const mutant = bear(crossed.swap(places[0], places[1]), number, child);
        mutants.push(mutant);
        if (child.birth) mutant.birth = { ...child.birth, unchanged: mutant.genome === crossed };
      }
      return children.concat(mutants);
    };

    const founder = (): Member => bear(Genome.of(randomGenes(random, n, parameters.density)), 0);
    const frameOf = generationFrames({
      graph,
      lines: [0, 6],
      operators: ['OR', 'swap'],
      phases: geneticPhases(penalty),
      neverShrinks: true,
    });

    let population: Member[] = [];
    for (let number = 0; number <= generations; number++) {
      const previous = population;
      const newborn = number === 0 ? Array.from({ length: count }, founder) : breed(previous, number);
      yield* score(newborn);
      // Among equals the elder stays ahead, so only a newborn that beats the last of them can survive.
      const bar = previous.at(-1)?.fitness ?? -Infinity;
      population = fittest(previous.concat(newborn.filter(({ fitness }) => fitness > bar)), count);

      const [valid] = fittest(
        newborn.filter(({ pairs, size }) => pairs === 0 && size > standing.set.length),
        1,
      );
      const leader = members(population[0].genes);
      watcher?.show(() => [frameOf({ number, population, previous, newborn })]);
      yield {
        set: valid ? members(valid.genes) : undefined,
        unrepaired: { set: leader, invisiblePairs: population[0].pairs },
        salvage: () => repaired(graph, leader),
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
