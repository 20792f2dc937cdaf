// One birth in slow motion, from the parents to selection.
import { members, type Graph } from '../../../graph/graph';
import { counted, signed, vertexCount } from '../../../graph/wording';
import { invisiblePairs } from '../../../visibility/check';
import { changeMarks, countedMarks, type Marks } from '../../../visibility/marks';
import { allNamed, named, type Still } from '../../playback/frame';
import type { Birth, Individual } from './population';

export const scoredMarks = (graph: Graph, set: readonly number[]): Marks =>
  countedMarks(graph.n, set, invisiblePairs(graph, set));

/** The later set, with what changed. One vertex out and one in is a move. */
export function stageMarks(before: Uint8Array, after: Uint8Array): Marks {
  const chosen = members(after);
  const { entering = [], leaving = [] } = changeMarks(members(before), chosen);
  const moves = entering.length === 1 && leaving.length === 1 ? [[leaving[0], entering[0]] as const] : [];
  return { chosen, entering, leaving, moves };
}

/** One phase of a birth. `bench` says how far the birth has got: to its parents, its crossing, its child or its score. */
export interface Phase {
  readonly title: string;
  readonly line: number;
  readonly bench: 'parents' | 'crossed' | 'child' | 'scored';
  tell(graph: Graph, birth: Birth, child: Individual): Pick<Still, 'caption' | 'marks' | 'words'>;
}

const PARENTS: Phase = {
  title: 'Parents',
  line: 2,
  bench: 'parents',
  tell: (_, { parents: [a, b] }) => ({
    caption:
      a === b
        ? `The same individual, with ${vertexCount(a.size)}, happens to be drawn as both parents.`
        : `Two parents are drawn at random. Parent A, on the graph, has ${vertexCount(a.size)}; parent B has ${b.size}.`,
    marks: { parents: [members(a.genes), []] },
  }),
};

const OVERLAY: Phase = {
  title: 'Overlay',
  line: 3,
  bench: 'parents',
  tell: (_, { parents: [a, b] }) => {
    const shared = members(a.genes).filter((v) => b.genes[v]).length;
    return {
      caption: `Parent B is laid over parent A. They share ${vertexCount(shared)}; ${a.size - shared} ${a.size - shared === 1 ? 'is' : 'are'} only in A, and ${b.size - shared} only in B.`,
      marks: { parents: [members(a.genes), members(b.genes)] },
    };
  },
};

const unionOf = ({ parents: [a, b] }: Birth): Uint8Array => a.genes.map((gene, v) => gene | b.genes[v]);

export const geneticPhases = (penalty: number): Phase[] => [
  PARENTS,
  OVERLAY,
  {
    title: 'Crossover',
    line: 3,
    bench: 'crossed',
    tell: (_, birth) => {
      const chosen = members(birth.stages[0]);
      const caption =
        chosen.length === members(unionOf(birth)).length
          ? `OR keeps every vertex of both parents, so the child has ${chosen.length}: never fewer than either parent.`
          : `Crossover is skipped this time, so the child is a copy of parent A with ${vertexCount(chosen.length)}.`;
      return { caption, marks: { chosen, unchecked: true } };
    },
  },
  {
    title: 'Mutation',
    line: 4,
    bench: 'child',
    tell: (_, { stages: [crossed] }, { genes, size }) => {
      const marks = stageMarks(crossed, genes);
      const [move] = marks.moves ?? [];
      const caption = move
        ? `Two genes are swapped, which moves a vertex from ${named(move[0])} to ${named(move[1])}. A swap always keeps the size, here ${size}.`
        : `No mutation changes this child, so it keeps its ${vertexCount(size)}.`;
      return { caption, marks: { ...marks, unchecked: true } };
    },
  },
  {
    title: 'Fitness',
    line: 5,
    bench: 'scored',
    tell: (graph, _, { genes, size, pairs, fitness }) => ({
      caption: `${vertexCount(size)} − ${penalty} × ${counted(pairs, 'invisible pair')} gives fitness ${signed(fitness)}.`,
      marks: scoredMarks(graph, members(genes)),
    }),
  },
];

const some = (vertices: readonly number[] = []): string => allNamed(vertices) || 'nothing';

export const MEMETIC_PHASES: Phase[] = [
  PARENTS,
  OVERLAY,
  {
    title: 'Crossover',
    line: 3,
    bench: 'crossed',
    tell: (_, birth) => {
      const { chosen = [], leaving = [] } = stageMarks(unionOf(birth), birth.stages[0]);
      return {
        caption: `Where the parents differ, a coin decides. So the child can lose vertices too: it passes over ${leaving.length} and keeps ${chosen.length}.`,
        marks: { chosen, leaving, unchecked: true },
        words: { leaving: 'not inherited' },
      };
    },
  },
  {
    title: 'Mutation',
    line: 4,
    bench: 'crossed',
    tell: (_, { stages: [crossed, flipped] }) => {
      const marks = { ...stageMarks(crossed, flipped), moves: [], unchecked: true };
      return {
        caption: `Mutation flips genes at random: it adds ${some(marks.entering)} and drops ${some(marks.leaving)}.`,
        marks,
      };
    },
  },
  {
    title: 'Fitness',
    line: 5,
    bench: 'crossed',
    tell: (graph, { stages: [, flipped] }) => {
      const marks = scoredMarks(graph, members(flipped));
      const pairs = counted(marks.pairTotal ?? 0, 'invisible pair');
      return {
        caption: `As it stands, the child has ${vertexCount(members(flipped).length)} and ${pairs}.`,
        marks,
      };
    },
  },
  {
    title: 'Repair',
    line: 6,
    bench: 'crossed',
    tell: (_, { stages: [, flipped, repaired] }) => {
      const marks = stageMarks(flipped, repaired);
      return { caption: `Repair drops ${some(marks.leaving)}, and no invisible pair is left.`, marks };
    },
  },
  {
    title: 'Fill',
    line: 7,
    bench: 'scored',
    tell: (_, { stages: [, , repaired] }, { genes, size }) => {
      const marks = stageMarks(repaired, genes);
      return {
        caption: `Filling adds ${some(marks.entering)}. The child is valid, so its fitness is its size, ${size}.`,
        marks,
      };
    },
  },
];
