// The frames of an evolution: one for each generation, and then one for each drop of the final repair.
import type { Graph } from '../../../graph/graph';
import { counted, grouped, vertexCount } from '../../../graph/wording';
import type { Marks } from '../../../visibility/marks';
import { named, type Frame, type Still } from '../../playback/frame';
import type { PopulationInset } from '../../playback/insets';
import { benchOf, birthPhases, scoredMarks, survivalStill, type Phase, type Setting } from './birth-stills';
import { generationStill, type Generation, type Kept } from './generation-still';
import { cardsOf, createForgetter } from './lineage';
import { frequencies, type Birth, type Individual } from './population';
import { LINES } from './recipe';
import { afterDrops, type Drop } from './repair';

/** The first generations play phase by phase, for this many seconds each. */
const PHASE_SECONDS = [undefined, 2.2, 1.4, 0.8];

/** The birth that shows most: the parents both give something, each later stage does something, the child survives. */
function exampleOf({ newborn, population }: Generation): Individual | undefined {
  const survivors = new Set(population);
  let [best, most] = [newborn.at(0), -1];
  for (const child of newborn) {
    if (!child.birth) continue;
    const { parents, crossed, mutated, repaired } = child.birth;
    const mixes = parents.every(({ genome }) => !genome.equals(crossed));
    const stages = [crossed, mutated, repaired];
    const changes = stages.filter((genome, i) => !genome.equals(stages[i + 1] ?? child.genome)).length;
    const worth = 3 * Number(mixes) + 4 * changes + Number(survivors.has(child));
    if (worth > most) [best, most] = [child, worth];
  }
  return best;
}

function phasesOf(
  setting: Setting,
  phases: readonly Phase[],
  { number, population, previous, span }: Kept,
  child: Individual,
  birth: Birth,
): Frame['phases'] {
  const draw = (i: number): Still => {
    const phase = phases.at(i);
    const lives = population.includes(child);
    const { marks, ...told } = phase ? phase.tell(birth, child) : survivalStill(setting, birth, child, lives);
    const bench = benchOf(setting.recipe, birth, child, phase?.reached);
    const cards = phase ? cardsOf(previous) : cardsOf(population, number);
    return {
      ...{ ...told, title: phase?.title ?? 'Survival', line: phase?.line ?? LINES.survive },
      marks: { ...marks, nameless: true },
      printed: birth.printed.slice(0, phase?.reached).at(-1) ?? [],
      inset: {
        ...{ kind: 'population', cards, span, bench: { ...bench, isCulled: !phase && !lives } },
        shown: phase ? undefined : cards.find(({ id }) => id === child.id),
      },
    };
  };
  const seconds = PHASE_SECONDS[number];
  return { count: phases.length + 1, whole: 'this generation', follows: 'one birth', seconds, draw };
}

function statsOf({ number, population, newborn }: Generation, valid: number): Frame['stats'] {
  const mean = (key: 'fitness' | 'size' | 'pairs'): number =>
    population.reduce((sum, individual) => sum + individual[key], 0) / population.length;
  const most = (key: 'size' | 'pairs'): number => Math.max(...newborn.map((individual) => individual[key]));
  const spread = frequencies(population).reduce((sum, p) => sum + 2 * p * (1 - p), 0);
  return {
    x: number,
    best: population[0].fitness,
    mean: mean('fitness'),
    size: population[0].size,
    valid,
    meanSize: mean('size'),
    meanPairs: mean('pairs'),
    mostSize: most('size'),
    mostPairs: most('pairs'),
    // The mean number of genes in which two individuals differ.
    diversity: spread / (1 - 1 / population.length) || 0,
  };
}

/** Gives the function that makes each generation's frame. `valid` is the size of the largest valid individual so far. */
export function generationFrames(setting: Setting): (generation: Generation, valid: number) => Frame {
  const { n } = setting.graph;
  const [forget, phases] = [createForgetter(n), birthPhases(setting)];
  let span = 0;
  return (generation, valid) => {
    const { newborn, number, population, previous } = generation;
    const newcomers = population.filter(({ born }) => born === number);
    forget(newcomers);
    span = Math.max(span, ...population.map(({ size }) => size));
    const example = number > 0 ? exampleOf(generation) : undefined;
    const births = example && {
      count: newborn.length,
      survived: newcomers.length,
      points: Uint32Array.from(newborn.flatMap(({ size, pairs }) => [size, pairs])),
    };
    // It keeps no reference to the newborn that died, apart from the example.
    const kept: Kept = { number, population, previous, span, births, example };
    return {
      chapter: 'Evolve',
      bytes: 8 * (population.length + newborn.length) + (newcomers.length + 3) * (n + 300),
      improved: number === 0 || population[0].fitness > previous[0].fitness,
      reaches: valid,
      invalid: population[0].pairs > 0 ? population[0].size : 0,
      stats: statsOf(generation, valid),
      fittest: population[0].id,
      draw: generationStill.bind(null, setting, kept),
      phases: example?.birth && phasesOf(setting, phases, kept, example, example.birth),
    };
  };
}

export function repairFrames(
  graph: Graph,
  population: readonly Individual[],
  drops: readonly Drop[],
): Frame[] {
  const set = population[0].genome.members;
  const stillAfter = (count: number, more: Marks, told: string): Still => {
    const marks = scoredMarks(graph, afterDrops(set, drops.slice(0, count)));
    const [size, pairs] = [set.length - count, marks.pairTotal ?? 0];
    const cards = cardsOf(population);
    const span = Math.max(...cards.map((card) => card.size));
    const inset: PopulationInset = {
      kind: 'population',
      cards,
      span,
      shown: cards[0],
      repaired: { size, pairs },
    };
    return {
      line: LINES.repair,
      title: 'Final repair',
      caption: `${told} The set has ${vertexCount(size)} and ${counted(pairs, 'invisible pair')}.`,
      marks: { ...marks, ...more, nameless: true },
      inset,
    };
  };
  return drops.map(({ vertex, pairs }, i) => {
    const told = `Repair drops vertex ${named(vertex)}, which is in most invisible pairs (${grouped(pairs)}).`;
    const [left, isLast] = [set.length - i - 1, i === drops.length - 1];
    return {
      chapter: 'Repair',
      closing: true,
      reaches: isLast ? left : undefined,
      invalid: isLast ? 0 : left,
      draw: () => stillAfter(i + 1, { leaving: [vertex] }, told),
      drawCounted: () => stillAfter(i, { focus: [vertex] }, told),
    };
  });
}
