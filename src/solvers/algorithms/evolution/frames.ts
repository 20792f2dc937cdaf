import { members, type Graph } from '../../../graph/graph';
import { counted, grouped, vertexCount } from '../../../graph/wording';
import { invisiblePairs } from '../../../visibility/check';
import { setMarks, type Marks } from '../../../visibility/marks';
import { named, type Frame, type GeneStrip, type PopulationRow, type Slide } from '../../playback/frame';
import { differences, frequencies, type Individual } from './population';
import { afterDrops, type Drop } from './repair';

function marksOf(graph: Graph, set: readonly number[]): Marks {
  return setMarks(set, invisiblePairs(graph, set));
}

function rowsOf(population: readonly Individual[], generation: number): PopulationRow[] {
  return population.map(({ id, born, origin, genes, size, pairs, fitness }) => {
    return { id, genes, size, pairs, fitness, origin: born === generation && born > 0 ? origin : 'survivor' };
  });
}

export const signed = (value: number): string => grouped(value).replace('-', '−');

export function strip(title: string, genes: Uint8Array, before = genes): GeneStrip {
  return { title, genes, changed: differences(genes, before) };
}

/** A phase of a generation. The graph shows the last strip, pointing at the genes that changed. */
export function phase(
  graph: Graph,
  title: string,
  line: number,
  caption: string,
  strips: GeneStrip[],
): Slide {
  const { genes, changed } = strips[strips.length - 1];
  return { title, line, caption, strips, marks: { ...marksOf(graph, members(genes)), focus: changed } };
}

export function parentsPhase(graph: Graph, line: number, [a, b]: readonly Individual[]): Slide {
  const differing = counted(differences(a.genes, b.genes).length, 'gene');
  const caption =
    a === b
      ? `The same individual, with ${vertexCount(a.size)}, happens to be drawn as both parents.`
      : `Two parents are drawn at random: A has ${vertexCount(a.size)}, B (on the graph) has ${b.size}, and they differ in ${differing}.`;
  return phase(graph, 'Parents', line, caption, [
    strip('Parent A', a.genes),
    strip('Parent B', b.genes, a.genes),
  ]);
}

export interface Generation {
  readonly number: number;
  /** Fittest first. */
  readonly population: readonly Individual[];
  readonly previous: readonly Individual[];
  /** The pseudocode lines of the first population and of survival. */
  readonly lines: readonly [start: number, survival: number];
  /** The phases that made one of the newcomers. */
  readonly closeUp?: () => Slide[];
}

export function generationFrame(
  graph: Graph,
  { number, population, previous, lines, closeUp }: Generation,
): Frame {
  const [best] = population;
  const improved = number === 0 || best.fitness > previous[0].fitness;
  const newcomers = population.filter(({ born }) => born === number);
  const stats = {
    x: number,
    best: best.fitness,
    mean: population.reduce((sum, { fitness }) => sum + fitness, 0) / population.length,
    size: best.size,
    pairs: best.pairs,
    // The mean number of genes in which two individuals differ.
    diversity:
      frequencies(population).reduce((sum, p) => sum + 2 * p * (1 - p), 0) / (1 - 1 / population.length) || 0,
  };
  const draw = (row: number): Slide => {
    const rank = Math.min(row, population.length - 1);
    const { genes, size, pairs, fitness } = population[rank];
    const valid = population.filter((individual) => individual.pairs === 0).length;
    return {
      line: lines[number === 0 ? 0 : 1],
      caption: `Generation ${grouped(number)}: ${rank === 0 ? 'the fittest' : `number ${rank + 1}`} has ${vertexCount(size)} and ${counted(pairs, 'invisible pair')}, so fitness ${signed(fitness)}; ${valid} of ${population.length} are valid.`,
      marks: marksOf(graph, members(genes)),
      population: rowsOf(population, number),
    };
  };
  const survival = (): Slide => {
    const mutants = newcomers.filter(({ origin }) => origin === 'mutant').length;
    return {
      ...draw(0),
      title: 'Survival',
      caption: `The best ${population.length} survive: ${population.length - newcomers.length} from before, ${newcomers.length - mutants} offspring and ${counted(mutants, 'mutant')}.`,
    };
  };
  const bytes = 8 * population.length + (newcomers.length + 3) * (graph.n + 300);
  return {
    chapter: 'Evolve',
    bytes,
    improved,
    stats,
    draw,
    phases: closeUp && (() => [...closeUp(), survival()]),
  };
}

export function repairFrames(
  graph: Graph,
  set: readonly number[],
  drops: readonly Drop[],
  line: number,
  last: Frame,
): Frame[] {
  return drops.map(({ vertex, pairs }, i) => ({
    chapter: 'Repair',
    draw: () => {
      const marks = marksOf(graph, afterDrops(set, drops.slice(0, i)));
      const total = marks.pairTotal ?? 0;
      const share =
        total === 1
          ? 'the last invisible pair'
          : `${grouped(pairs)} of the ${grouped(total)} invisible pairs`;
      const caption = `Repair drops vertex ${named(vertex)}, an end of ${share}, which leaves ${vertexCount(set.length - i - 1)}.`;
      return { line, caption, marks: { ...marks, focus: [vertex] }, population: last.draw(0).population };
    },
  }));
}
