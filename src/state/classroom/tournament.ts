// Running the programs of an exercise: a student's on the samples, and a class's in a tournament. Only a click starts either.
import { createDocument, type GraphDocument } from '../../documents/graph-document';
import { questionOf } from '../../documents/hand-in';
import type { Pile } from '../../documents/pile';
import { entryOf, type Entrant, type Score, type Tournament } from '../../documents/tournament';
import { InputError, messageOf } from '../../graph/errors';
import type { Graph } from '../../graph/graph';
import { MOST_TABLED_VERTICES, tooLargeFor } from '../../graph/limits';
import { PAPER_ENTRANTS, settingOf, specsIn, type ProgramExercise } from '../../lessons/programs';
import { askPool, CORES } from '../../workers/pool';
import { runInWorker } from '../../workers/task';
import type { Saved } from '../storage/saved';

/** Rejects with the line that is at fault. */
export async function documentsOf(graphs: string): Promise<GraphDocument[]> {
  const documents: GraphDocument[] = [];
  for (const spec of specsIn(graphs)) {
    const member = await askPool((api) => api.generate(spec));
    if (member.graph.n > MOST_TABLED_VERTICES)
      throw new InputError(`${spec}: ${tooLargeFor('A program', MOST_TABLED_VERTICES, member.graph.n)}`);
    documents.push(createDocument(member.name, member, member.spec));
  }
  return documents;
}

/** A score with its set, which has passed the check. */
export type Scored = Score & { readonly set: readonly number[] };

/** Null if it was stopped. A program that is refused has failed; a worker that fails is no fault of the program. */
export async function score(
  entrant: Entrant,
  { task: { goal } }: ProgramExercise,
  [graph, seed]: readonly [Graph, number],
  signal: AbortSignal,
): Promise<Scored | null> {
  const job = { ...settingOf(entrant, goal.work), variant: 'mutual', seed } as const;
  try {
    const result = signal.aborted ? null : await runInWorker(graph, job, { signal });
    return result && !signal.aborted ? { size: result.set.length, set: result.set, halt: result.halt } : null;
  } catch (error) {
    if (entrant.program === undefined || !(error instanceof InputError)) throw error;
    return { size: 0, set: [], halt: { cause: 'error', message: messageOf(error), role: 'search' } };
  }
}

/**
 * Runs each entrant that has not yet run on these terms, and saves it when all its runs are in. So a stop or a reload
 * loses only those under way, and a late hand-in costs only its own runs.
 */
export async function runTournament(
  pile: Saved<Pile>,
  exercise: ProgramExercise,
  { graphs, seeds }: Omit<Tournament, 'entries'>,
  entrants: readonly Entrant[],
  { signal, onProgress }: { readonly signal: AbortSignal; onProgress(done: number): void },
): Promise<void> {
  const documents = await documentsOf(graphs);
  if (documents.length === 0) throw new InputError('List at least one graph.');
  const rounds = documents.flatMap(({ graph }) =>
    Array.from({ length: seeds }, (_, i) => [graph, i + 1] as const),
  );
  const stored = (): Tournament | undefined => {
    const tournament = pile.value.tournaments?.[questionOf(exercise)];
    return tournament?.graphs === graphs && tournament.seeds === seeds ? tournament : undefined;
  };
  const distinct = new Map(
    [...PAPER_ENTRANTS, ...entrants].map((one) => [JSON.stringify([one.algorithm, one.program]), one]),
  );
  const todo = [...distinct.values()].filter((one) => !entryOf(stored(), one));
  const queue = todo.values();
  let done = 0;
  const enter = async (entrant: Entrant): Promise<void> => {
    const all: Score[] = [];
    for (const round of [[exercise.document.graph, 1] as const, ...rounds]) {
      const one = await score(entrant, exercise, round, signal);
      if (!one) return;
      all.push({ size: one.size, halt: one.halt });
      onProgress(++done / (todo.length * (rounds.length + 1)));
    }
    const [{ algorithm, program }, [trial, ...scores]] = [entrant, all];
    const entries = [...(stored()?.entries ?? []), { algorithm, program, trial, scores }];
    pile.change({
      tournaments: { ...pile.value.tournaments, [questionOf(exercise)]: { graphs, seeds, entries } },
    });
  };
  // An entrant whose worker fails is left for the next go, and holds up no other.
  const faults: unknown[] = [];
  const work = async (): Promise<void> => {
    for (const entrant of queue) await enter(entrant).catch((error: unknown) => faults.push(error));
  };
  await Promise.all(Array.from({ length: CORES }, work));
  if (faults.length > 0) throw faults[0];
}
