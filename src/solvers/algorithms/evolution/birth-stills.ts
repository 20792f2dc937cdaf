// One birth in slow motion, from the parents to survival.
import type { Graph } from '../../../graph/graph';
import { counted, signed, vertexCount } from '../../../graph/wording';
import { invisiblePairs } from '../../../visibility/check';
import { changeMarks, countedMarks, type Marks } from '../../../visibility/marks';
import type { Bench } from '../../playback/insets';
import type { Genome } from './genome';
import { cardOf } from './lineage';
import type { Told } from './parts/part';
import type { Birth, Individual } from './population';
import { LINES, mends, type Recipe } from './recipe';

/** How one run breeds. */
export interface Setting {
  readonly graph: Graph;
  readonly recipe: Recipe;
  readonly penalty: number;
}

/** One phase of a birth. */
export interface Phase {
  readonly title: string;
  readonly line: number;
  /** How many of the bench's later places are filled by then: the child, the mutant, the mended one. */
  readonly reached: number;
  tell(birth: Birth, child: Individual): Told;
}

export const scoredMarks = (graph: Graph, set: readonly number[]): Marks =>
  countedMarks(graph.n, set, invisiblePairs(graph, set));

/** The child at some stage, each vertex in the colour of the parent that it came from. */
function inherited({ parents, crossed, side }: Birth, genome: Genome): Marks {
  const [chosen, fromB] = [genome.members, side && new Set(side)];
  const [a, b] = parents.map((parent, i) =>
    chosen.filter((v) => crossed.gene(v) && parent.genome.gene(v) && (!fromB || Number(fromB.has(v)) === i)),
  );
  return { chosen, parents: [a, b] };
}

const changed = (birth: Birth, before: Genome, after: Genome): Marks => ({
  ...inherited(birth, after),
  ...changeMarks(before.members, after.members),
});

function parentsPhase({ select }: Recipe): Phase {
  const tell = ({ parents: [a, b] }: Birth): Told => ({
    caption:
      a === b
        ? `${select.caption} Both happen to be the same individual, with ${vertexCount(a.size)}.`
        : `${select.caption} Parent A, on the graph, has ${vertexCount(a.size)}; parent B has ${b.size}.`,
    marks: { parents: [a.genome.members, []] },
  });
  return { title: 'Parents', line: LINES.select, reached: 0, tell };
}

const OVERLAY: Phase = {
  title: 'Overlay',
  line: LINES.cross,
  reached: 0,
  tell: ({ parents: [a, b] }) => {
    const shared = a.genome.members.filter((v) => b.genome.gene(v)).length;
    return {
      caption: `Parent B is laid over parent A. They share ${vertexCount(shared)}; ${a.size - shared} ${a.size - shared === 1 ? 'is' : 'are'} only in A, and ${b.size - shared} only in B.`,
      marks: { parents: [a.genome.members, b.genome.members] },
    };
  },
};

function crossoverPhase({ graph, recipe: { cross } }: Setting): Phase {
  const tell = (birth: Birth): Told => {
    const { parents, crossed, side, isCopied } = birth;
    const { leaving = [], ...marks } = changed(birth, parents[0].genome.or(parents[1].genome), crossed);
    const shades = new Float32Array(side ? graph.n : 0);
    for (const v of side ?? []) shades[v] = 0.45;
    return {
      caption: isCopied
        ? `By chance there is no crossover, so the child is a copy of parent A with ${vertexCount(crossed.size)}.`
        : cross.caption(birth, leaving.length),
      marks: { ...marks, leaving, unchecked: true, ...(side && { shades }) },
      words: { leaving: 'not inherited', shades: 'parent B’s side' },
    };
  };
  return { title: 'Crossover', line: LINES.cross, reached: 1, tell };
}

function mutationPhase({ mutate }: Recipe): Phase {
  const tell = (birth: Birth): Told => {
    const { crossed, mutated } = birth;
    const marks = changed(birth, crossed, mutated);
    const { entering = [], leaving = [] } = marks;
    const isSame = mutated.equals(crossed);
    const what = isSame ? 'No mutation changes this child.' : mutate.caption(entering, leaving);
    const moves = mutate.moves && !isSame ? [[leaving[0], entering[0]] as const] : [];
    return {
      caption: `${what} It has ${vertexCount(mutated.size)}.`,
      marks: { ...marks, moves, unchecked: true },
    };
  };
  return { title: 'Mutation', line: LINES.mutate, reached: 2, tell };
}

/** Scores the mutant, which is the child unless it is mended. */
function fitnessPhase({ graph, recipe, penalty }: Setting): Phase {
  const isMended = mends(recipe);
  const tell = (birth: Birth, { fitness }: Individual): Told => {
    const { size, members } = birth.mutated;
    const marks = { ...inherited(birth, birth.mutated), ...scoredMarks(graph, members) };
    const pairs = counted(marks.pairTotal ?? 0, 'invisible pair');
    const caption = isMended
      ? `Before it is mended, the child has ${vertexCount(size)} and ${pairs}.`
      : `${vertexCount(size)} − ${penalty} × ${pairs} gives fitness ${signed(fitness)}.`;
    return { caption, marks };
  };
  return {
    title: isMended ? 'Check' : 'Fitness',
    line: isMended ? LINES.mend : LINES.score,
    reached: 2,
    tell,
  };
}

function mendingPhases({ mend }: Recipe): Phase[] {
  return mend.stages.map(({ title, caption }, i) => ({
    title,
    line: LINES.mend,
    reached: i === mend.stages.length - 1 ? 3 : 2,
    tell(birth, child) {
      const [before, after] = [birth.mutated, birth.repaired, child.genome].slice(i);
      const marks = changed(birth, before, after);
      return { caption: caption(marks.entering ?? [], marks.leaving ?? [], after.size), marks };
    },
  }));
}

/** All but the last, survival, which depends on the rest of the generation. */
export function birthPhases(setting: Setting): Phase[] {
  const { recipe } = setting;
  return [
    ...[parentsPhase(recipe), OVERLAY, crossoverPhase(setting), mutationPhase(recipe), fitnessPhase(setting)],
    ...mendingPhases(recipe),
  ];
}

export function survivalStill(
  { graph, recipe }: Setting,
  birth: Birth,
  child: Individual,
  lives: boolean,
): Told {
  const { members } = child.genome;
  const why = recipe.survive.captions[Number(!lives)];
  return {
    caption: `Its fitness is ${signed(child.fitness)}, ${why}. ${lives ? 'It survives' : 'It is culled'}.`,
    marks: lives
      ? { ...inherited(birth, child.genome), ...scoredMarks(graph, members) }
      : { hidden: members },
    words: { hidden: 'the culled child' },
  };
}

/** A birth from left to right, with so many of its places after the parents filled. */
export function benchOf(recipe: Recipe, birth: Birth, child: Individual, reached = 3): Bench {
  const { parents, crossed, mutated } = birth;
  const stages = [
    { title: 'Child', genome: crossed },
    { title: 'Mutant', genome: mutated },
    ...(mends(recipe) ? [{ title: 'Mended', genome: child.genome }] : []),
  ];
  return {
    id: child.id,
    parents: [cardOf(parents[0]), cardOf(parents[1])],
    sign: recipe.cross.sign,
    stages: stages.map(({ title, genome }, i) => {
      if (i >= reached) return { title };
      const {
        chosen = [],
        parents: from,
        entering,
        leaving,
      } = changed(birth, (stages[i - 1] ?? stages[0]).genome, genome);
      return { title, set: { chosen, from, gained: entering ?? [], lost: leaving ?? [] } };
    }),
  };
}
