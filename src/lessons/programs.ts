// The exercise that asks for a program: what is run, and how the runs are marked and ranked. It runs nothing itself.
import { PAPER_ALGORITHMS } from '../documents/comparison';
import type { Exercise, GoalOf } from '../documents/deck';
import { DEFAULT_SOLVER, type GraphDocument } from '../documents/graph-document';
import type { Answer } from '../documents/hand-in';
import type { Entrant, Entry, Score, Tournament } from '../documents/tournament';
import { mean } from '../experiments/statistics';
import { InputError } from '../graph/errors';
import { counted, grouped } from '../graph/wording';
import { haltWords, isFault, type Halt } from '../solvers/programs/halt';
import { OWN, type Setting } from '../solvers/programs/program';
import { STARTERS } from '../solvers/programs/starters';
import type { Finding } from './key';

export type ProgramExercise = Exercise & { readonly task: { readonly goal: GoalOf<'program'> } };

export const asksForProgram = (exercise: Exercise): exercise is ProgramExercise =>
  'samples' in exercise.task.goal;

export const PAPER_ENTRANTS: readonly Entrant[] = PAPER_ALGORITHMS.map((algorithm) => ({ algorithm }));

/** About a hundred vertices each, and none of them in a lesson. */
export const FIRST_GRAPHS = [
  ...['grid:8,12', 'torus:9,11', 'cylinder:6,16', 'king:10,10', 'hexagonal:6,6', 'triangular:10,10'],
  ...['petersen:50,7', 'tree:random,100,3', 'erdos-renyi:100,0.05,7', 'mycielskian:cycle,49'],
].join('\n');

const MOST_GRAPHS = 50;

export function specsIn(graphs: string): string[] {
  const specs = [...new Set(graphs.split('\n').map((line) => line.trim()))].filter(Boolean);
  if (specs.length > MOST_GRAPHS)
    throw new InputError(`At most ${MOST_GRAPHS} graphs can be listed, not ${specs.length}.`);
  return specs;
}

/** What a student starts from. */
export const starterOf = ({ solver }: GraphDocument): string =>
  String(solver.parameters[OWN]?.program ?? STARTERS.search[0]);

export const programAnswer = (program: string): Answer => ({ set: [], pairs: [], program });

/** The paper's three run with their own settings, and a program with the exercise's budget. */
export const settingOf = ({ algorithm, program }: Entrant, work: number): Required<Setting> => ({
  algorithm,
  parameters: program === undefined ? {} : { program, work },
});

/** The document, set to run that program with seed 1. */
export function withProgram(document: GraphDocument, program: string, work?: number): GraphDocument {
  const parameters = { [OWN]: { program, ...(work && { work }) } };
  return { ...document, solver: { ...DEFAULT_SOLVER, algorithm: OWN, parameters } };
}

/** A program that has used up its budget without ever holding a vertex is taken to hang. */
export function causeOf({ size, halt }: Score): Halt | undefined {
  if (halt?.cause !== 'budget' || size > 0) return isFault(halt) ? halt : undefined;
  return {
    ...halt,
    cause: 'hang',
    message: `${halt.message} It never chose a vertex: is this an endless loop?`,
  };
}

const CAUSES: Readonly<Record<Halt['cause'], string>> = {
  syntax: 'Syntax error',
  error: 'Error',
  memory: 'Out of memory',
  hang: 'Hangs',
  budget: 'Out of work',
};

const causeWords = (halt: Halt): string => `${CAUSES[halt.cause]}. ${haltWords(halt)}`;

/** From the program's run on the exercise's own graph. */
export function markTrial({ size: wanted }: GoalOf<'program'>, trial: Score): Finding {
  const cause = causeOf(trial);
  if (cause) return { outcome: 'wrong', note: causeWords(cause).replace(/\.$/, '') };
  const note = `It finds a valid set of ${trial.size}`;
  return trial.size >= wanted
    ? { outcome: 'right', note }
    : { outcome: 'wrong', note: `${note}, and ${wanted} are needed` };
}

export interface Standing<Who> {
  readonly who: Who;
  readonly entry: Entry;
  /** Entrants that are level share a rank. */
  readonly rank: number;
  /** The mean, over all runs, of its size as a share of the largest that anyone found on that graph. */
  readonly share: number;
  /** The mean size on each graph. */
  readonly sizes: readonly number[];
  /** What went wrong, if anything, and how often. */
  readonly remark: string;
}

function remarkOn({ scores }: Entry): string {
  const causes = scores.flatMap((score) => causeOf(score) ?? []);
  const spent = scores.filter(({ halt }) => halt?.cause === 'budget').length;
  const inRuns = (count: number): string =>
    count === scores.length ? 'in every run' : `in ${grouped(count)} of ${counted(scores.length, 'run')}`;
  if (causes.length > 0)
    return `${CAUSES[causes[0].cause]} ${inRuns(causes.length)}. ${haltWords(causes[0])}`;
  return spent > 0 ? `Searched for as long as its budget allowed, ${inRuns(spent)}.` : '';
}

/** Best first. A run that failed counts with the largest valid set that it held before. */
export function leaderboard<Who>(
  { seeds }: Tournament,
  entered: readonly (readonly [Who, Entry])[],
): Standing<Who>[] {
  const graphs = Math.floor((entered.at(0)?.[1].scores.length ?? 0) / seeds);
  const byGraph = ({ scores }: Entry): number[][] =>
    Array.from({ length: graphs }, (_, g) =>
      scores.slice(g * seeds, (g + 1) * seeds).map(({ size }) => size),
    );
  const all = entered.map(([, entry]) => byGraph(entry));
  const best = Array.from({ length: graphs }, (_, g) =>
    all.reduce((most, own) => Math.max(most, ...own[g]), 1),
  );
  const rows = entered.map(([who, entry], i) => {
    const sizes = all[i].map(mean);
    // Rounded as it is shown, so that equal scores have equal ranks.
    const share = Number(mean(sizes.map((size, g) => size / best[g])).toFixed(3));
    return { who, entry, sizes, share, remark: remarkOn(entry) };
  });
  return rows
    .map((row) => ({ ...row, rank: 1 + rows.filter(({ share }) => share > row.share).length }))
    .sort((a, b) => a.rank - b.rank);
}
