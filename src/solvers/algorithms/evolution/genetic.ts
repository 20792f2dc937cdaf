import { members, type Graph } from '../../../graph/graph';
import { counted, vertexCount } from '../../../graph/wording';
import { defineAlgorithm, drain, type Report, type Steps } from '../../algorithm';
import { named, type Frame, type Slide } from '../../playback/frame';
import { generationFrame, parentsPhase, phase, repairFrames, signed, strip } from './frames';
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

interface Birth {
  readonly parents: readonly [Individual, Individual];
  readonly crossed: boolean;
  readonly child: Individual;
  readonly mutation?: { readonly swapped: readonly [number, number]; readonly mutant: Individual };
}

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

function birthPhases(graph: Graph, { parents, crossed, child, mutation }: Birth, penalty: number): Slide[] {
  const [a, b] = parents;
  const last = mutation?.mutant ?? child;
  const lastStrip = strip(mutation ? 'Mutant' : 'Child', last.genes, child.genes);
  const crossover = crossed
    ? `OR keeps every vertex of both parents, so the child has ${child.size}: never fewer than either parent.`
    : `Crossover is skipped this time, so the child is a copy of parent A with ${vertexCount(child.size)}.`;
  const swapped = mutation
    ? `Genes ${mutation.swapped.map(named).join(' and ')} are swapped${lastStrip.changed.length > 0 ? '' : ', but they were equal'}; a swap always keeps the size, here ${last.size}.`
    : 'This child is not mutated.';
  const sum = `${vertexCount(last.size)} − ${penalty} × ${counted(last.pairs, 'invisible pair')} gives fitness ${signed(last.fitness)}.`;
  return [
    parentsPhase(graph, 2, parents),
    phase(graph, 'Crossover', 3, crossover, [
      strip('Parent A', a.genes),
      strip('Parent B', b.genes),
      strip('Child', child.genes, a.genes),
    ]),
    phase(graph, 'Mutation', 4, swapped, mutation ? [strip('Child', child.genes), lastStrip] : [lastStrip]),
    phase(graph, 'Fitness', 5, sum, [strip(lastStrip.title, last.genes)]),
  ];
}

const chance = (label: string, help: string) =>
  ({ kind: 'real', label, default: 1, min: 0, max: 1, help }) as const;

export const genetic = defineAlgorithm({
  name: 'genetic',
  title: 'Genetic',
  summary:
    'Breeds sets by OR crossover and swap mutation, penalising invisible pairs (Algorithm 2 of Stojanović and Pangeršič).',
  variants: ['mutual'],
  drawsFrames: true,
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
  *run({ graph, parameters, random, standing, watch }) {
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

    const breed = (population: readonly Individual[], number: number): Birth => {
      // The two draws are independent. Drawing one individual twice is the only way for a child not to grow.
      const parents = [population[random.below(count)], population[random.below(count)]] as const;
      const crossed = random.fraction() < parameters.crossover;
      const child = bear(
        crossed ? or(parents[0].genes, parents[1].genes) : parents[0].genes,
        number,
        'offspring',
      );
      if (random.fraction() >= parameters.mutation) return { parents, crossed, child };
      const swapped = twoDifferent(random, n);
      return {
        parents,
        crossed,
        child,
        mutation: { swapped, mutant: bear(swap(child.genes, swapped), number, 'mutant') },
      };
    };

    const founder = (): Individual => bear(randomGenes(random, n, parameters.density), 0, 'offspring');

    let population: Individual[] = [];
    let frame: Frame | undefined;
    for (let number = 0; number <= generations; number++) {
      const previous = population;
      const births = previous.map(() => breed(previous, number));
      const newborn =
        number === 0 ? Array.from({ length: count }, founder) : births.map(({ child }) => child);
      for (const { mutation } of births) if (mutation) newborn.push(mutation.mutant);
      yield* score(newborn, previous);
      population = fittest([...previous, ...newborn], count);

      const [valid] = fittest(
        newborn.filter(({ pairs, size }) => pairs === 0 && size > standing.set.length),
        1,
      );
      const leader = members(population[0].genes);
      const report: Report = {
        set: valid ? members(valid.genes) : undefined,
        unrepaired: { set: leader, invisiblePairs: population[0].pairs },
        salvage: () => afterDrops(leader, drain(repair(graph, leader))),
        done: number / (generations + 1),
        phase: 'Evolving',
      };
      if (watch) {
        // The fittest births all have one parent twice over, so a typical one explains more.
        const example = births.find(({ parents: [a, b] }) => a !== b) ?? births.at(0);
        const closeUp = example && birthPhases.bind(null, graph, example, penalty);
        frame = generationFrame(graph, { number, population, previous, lines: [0, 6], closeUp });
      }
      yield { ...report, frames: frame && [frame] };
    }

    const leader = members(population[0].genes);
    const drops = yield* repair(graph, leader);
    yield {
      set: afterDrops(leader, drops),
      frames: frame && repairFrames(graph, leader, drops, 7, frame),
    };
  },
});
