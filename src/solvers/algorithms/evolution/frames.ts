import { members, type Graph } from '../../../graph/graph';
import { counted, grouped, signed, vertexCount } from '../../../graph/wording';
import type { Marks } from '../../../visibility/marks';
import { named, type Frame, type Pick, type Still } from '../../playback/frame';
import type { Bench, Births } from '../../playback/insets';
import { scoredMarks, stageMarks, type Phase } from './birth-stills';
import { ancestryOf, cardOf, closestParent, createForgetter, findKin, sameGenes } from './lineage';
import { frequencies, type Birth, type Individual } from './population';
import { afterDrops, type Drop } from './repair';

/** The first generations play phase by phase, for this many seconds each. */
const PHASE_SECONDS = [undefined, 2.2, 1.4, 0.8];

/** How one algorithm breeds. */
export interface Breeding {
  readonly graph: Graph;
  /** The pseudocode lines of the first population and of selection. */
  readonly lines: readonly [start: number, selection: number];
  readonly operators: Bench['operators'];
  readonly phases: readonly Phase[];
  /** No child is smaller than its parent. */
  readonly neverShrinks?: boolean;
}

export interface Generation {
  readonly number: number;
  /** Fittest first. */
  readonly population: readonly Individual[];
  readonly previous: readonly Individual[];
  readonly newborn: readonly Individual[];
}

function benchOf(
  { operators }: Breeding,
  child: Individual,
  { parents: [a, b], stages }: Birth,
  reached: Phase['bench'],
): Bench {
  return {
    operators,
    parents: [cardOf(a), cardOf(b)],
    crossed: reached === 'parents' ? undefined : stages[0],
    child: reached === 'child' || reached === 'scored' ? cardOf(child, true) : undefined,
    scored: reached === 'scored',
  };
}

/** The birth that shows most: the parents both give something, each later stage does something, the child survives. */
function exampleOf({ newborn, population }: Generation): Individual | undefined {
  const survivors = new Set(population);
  let [best, most] = [newborn.at(0), -1];
  for (const child of newborn) {
    if (!child.birth) continue;
    const { parents, stages } = child.birth;
    const mixes = parents.every(({ genes }) => !sameGenes(genes, stages[0]));
    const changes = stages.filter((genes, i) => !sameGenes(genes, stages[i + 1] ?? child.genes)).length;
    const worth = 3 * Number(mixes) + 4 * changes + Number(survivors.has(child));
    if (worth > most) [best, most] = [child, worth];
  }
  return best;
}

function phasesOf(
  breeding: Breeding,
  { number, population, previous }: Omit<Generation, 'newborn'>,
  child: Individual,
  birth: Birth,
): Frame['phases'] {
  const { graph, phases, lines } = breeding;
  const draw = (i: number): Still => {
    const cards = previous.map((individual) => cardOf(individual));
    const phase = phases.at(i);
    const bench = benchOf(breeding, child, birth, phase?.bench ?? 'scored');
    if (phase) {
      const { title, line, tell } = phase;
      return { title, line, ...tell(graph, birth, child), inset: { kind: 'population', cards, bench } };
    }
    const survives = population.includes(child);
    const last = previous.length - 1;
    const rank = survives
      ? Math.min(last, previous.filter(({ fitness }) => fitness > child.fitness).length)
      : last + 1;
    const fate = survives
      ? 'earns it a place in the population, and the least fit is pushed off the end'
      : `is not enough: the last survivor of this generation has ${signed(population[last].fitness)}. It falls off the end`;
    return {
      title: 'Selection',
      line: lines[1],
      caption: `Its fitness of ${signed(child.fitness)} ${fate}.`,
      marks: survives ? scoredMarks(graph, members(child.genes)) : { hidden: members(child.genes) },
      words: { hidden: 'the discarded child' },
      inset: { kind: 'population', cards, bench: { ...bench, rank } },
    };
  };
  const titles = [...phases.map(({ title }) => title), 'Selection'];
  return { count: titles.length, whole: 'this generation', titles, seconds: PHASE_SECONDS[number], draw };
}

function statsOf({ number, population, newborn }: Generation): Frame['stats'] {
  const mean = (key: 'fitness' | 'size' | 'pairs'): number =>
    population.reduce((sum, individual) => sum + individual[key], 0) / population.length;
  const most = (key: 'size' | 'pairs'): number => Math.max(...newborn.map((individual) => individual[key]));
  const spread = frequencies(population).reduce((sum, p) => sum + 2 * p * (1 - p), 0);
  return {
    x: number,
    best: population[0].fitness,
    mean: mean('fitness'),
    size: population[0].size,
    meanSize: mean('size'),
    meanPairs: mean('pairs'),
    mostSize: most('size'),
    mostPairs: most('pairs'),
    // The mean number of genes in which two individuals differ.
    diversity: spread / (1 - 1 / population.length) || 0,
  };
}

const describe = ({ size, pairs, fitness }: Individual): string =>
  `${vertexCount(size)} and ${counted(pairs, 'invisible pair')}, so fitness ${signed(fitness)}`;

/** It keeps no reference to the newborn that died, apart from one example. */
function generationStill(
  breeding: Breeding,
  { number, population }: Omit<Generation, 'newborn'>,
  births: Births | undefined,
  example: Individual | undefined,
  pick?: Pick,
): Still {
  const { graph, lines } = breeding;
  const isNew = ({ born }: Individual): boolean => born === number && number > 0;
  const newcomer = population.find((individual) => isNew(individual) && !individual.birth?.unchanged);
  const asked = pick?.id ?? null;
  const picked = asked === null ? undefined : findKin([...population, ...(example ? [example] : [])], asked);
  // Where no newcomer survives, the graph shows one that did not, so that it never stands still.
  const shown = picked ?? (pick?.traced ? undefined : (newcomer ?? example)) ?? population[0];
  const rank = population.indexOf(shown) + 1;
  const isCulled = rank === 0 && shown === example;
  const parent = isNew(shown) || pick?.traced ? closestParent(shown) : undefined;
  const before = isCulled ? shown.birth?.stages.at(-1) : parent?.genes;
  const featured = isNew(shown) ? shown : example;

  const tally = births
    ? `of ${counted(births.count, 'birth')}, ${births.unchanged} changed nothing and ${births.survived} survived.`
    : `${population.length} random individuals.`;
  const copiesLead = population.slice(0, rank - 1).some(isNew);
  let subject =
    rank === 1
      ? 'The fittest'
      : picked
        ? `Number ${rank}`
        : `The best newcomer${copiesLead ? ' that is no copy' : `, number ${rank},`}`;
  if (rank === 0)
    subject = isCulled
      ? 'This child, which was culled,'
      : `This one, born in generation ${grouped(shown.born)},`;
  const leader = rank === 1 || picked ? '' : ` The fittest has ${signed(population[0].fitness)}.`;
  const least = population.reduce((size, other) => Math.min(size, other.size), Infinity);
  const isStuck = breeding.neverShrinks && number > 0 && !picked && population[0].pairs > 0;
  const outlook = isStuck ? ` No child shrinks, so sizes stay at ${least} or more.` : leader;
  const culled = featured && !population.includes(featured) ? cardOf(featured) : undefined;
  return {
    line: lines[number === 0 ? 0 : 1],
    title: `Generation ${grouped(number)}${isCulled ? ': a culled child' : rank === 1 ? ': the fittest' : shown === newcomer ? ': a newcomer' : ''}`,
    caption: `Generation ${grouped(number)}: ${tally} ${subject} has ${describe(shown)}.${outlook}`,
    marks: { ...(before && stageMarks(before, shown.genes)), ...scoredMarks(graph, members(shown.genes)) },
    words: { entering: 'gained', leaving: 'lost' },
    inset: {
      kind: 'population',
      cards: population.map((individual) => cardOf(individual, isNew(individual))),
      shown: cardOf(shown),
      births,
      culled,
      bench: featured?.birth && benchOf(breeding, featured, featured.birth, 'scored'),
      ancestry: pick?.traced ? ancestryOf(shown) : undefined,
    },
  };
}

/** Gives the function that makes each generation's frame. */
export function generationFrames(breeding: Breeding): (generation: Generation) => Frame {
  const { n } = breeding.graph;
  const forget = createForgetter(n);
  return (generation) => {
    const { newborn, ...kept } = generation;
    const { number, population, previous } = kept;
    const newcomers = population.filter(({ born }) => born === number);
    forget(newcomers);
    const example = number > 0 ? exampleOf(generation) : undefined;
    const births = example && {
      count: newborn.length,
      survived: newcomers.length,
      unchanged: newborn.filter(({ birth }) => birth?.unchanged).length,
      points: Uint32Array.from(newborn.flatMap(({ size, pairs }) => [size, pairs])),
    };
    return {
      chapter: 'Evolve',
      bytes: 8 * (population.length + newborn.length) + (newcomers.length + 3) * (n + 300),
      improved: number === 0 || population[0].fitness > previous[0].fitness,
      reaches: Math.max(...newborn.map(({ size, pairs }) => (pairs === 0 ? size : 0))),
      stats: statsOf(generation),
      fittest: population[0].id,
      draw: generationStill.bind(null, breeding, kept, births, example),
      phases: example?.birth && phasesOf(breeding, kept, example, example.birth),
    };
  };
}

export function repairFrames(
  graph: Graph,
  population: readonly Individual[],
  drops: readonly Drop[],
  line: number,
): Frame[] {
  const set = members(population[0].genes);
  return drops.map(({ vertex, pairs }, i) => {
    const marksAfter = (count: number): Marks => scoredMarks(graph, afterDrops(set, drops.slice(0, count)));
    const stillWith = (marks: Marks, size: number, outcome: string): Still => ({
      line,
      title: 'Repair the fittest',
      caption: `Repair drops vertex ${named(vertex)}, which is in most invisible pairs (${grouped(pairs)}). ${outcome}`,
      marks,
      inset: {
        kind: 'population',
        cards: population.map((individual) => cardOf(individual)),
        shown: { ...cardOf(population[0]), size, pairs: marks.pairTotal ?? 0 },
      },
    });
    const left = set.length - i - 1;
    return {
      chapter: 'Repair',
      closing: true,
      reaches: i === drops.length - 1 ? left : undefined,
      draw: () => {
        const marks = marksAfter(i + 1);
        const outcome = `That leaves ${vertexCount(left)} and ${counted(marks.pairTotal ?? 0, 'invisible pair')}.`;
        return stillWith({ ...marks, leaving: [vertex] }, left, outcome);
      },
      drawCounted: () =>
        stillWith({ ...marksAfter(i), focus: [vertex] }, left + 1, `That will leave ${vertexCount(left)}.`),
    };
  });
}
