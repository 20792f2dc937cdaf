import { setTimeout } from 'node:timers/promises';
import { asTeam, takesPartners } from '../../solvers/team';
import { closeInput, readInput, type Batch, type Input } from '../input';
import { catchInterruption, interruption } from '../interrupt';
import type { Options } from '../options';
import { showProgress, write } from '../output';
import { answerText, isForExact, progressText, type Task } from './answer';
import { Split } from './split';
import { Threads } from './threads';

/** A first graph waits this long for the input to end. After that it is taken for the start of a stream. */
const PEEK_MS = 250;

/** The input's only graph, or else all its batches. */
async function peek(batches: AsyncGenerator<Batch>): Promise<{ only: Input } | AsyncIterator<Batch>> {
  const read = [batches.next()];
  const first = await read[0];
  if (!first.done && (first.value.lines?.texts.filter(Boolean).length ?? 1) === 1) {
    read.push(batches.next());
    const hasEnded = read[1].then(({ done }) => done).catch(() => false);
    if (await Promise.race([hasEnded, setTimeout(PEEK_MS, false, { ref: false })])) {
      const [only] = first.value;
      return { only };
    }
  }
  return { next: () => read.shift() ?? batches.next() };
}

/** Splits many graphs over that many threads, and puts them all to work on a single one where that helps. */
export async function solveWithJobs(
  options: Options,
  task: Task,
  jobs: number,
  answerHere: (input: Input) => Promise<void> | void,
): Promise<void> {
  catchInterruption();
  const threads = new Threads(task);
  try {
    const input = await peek(readInput(options));
    if (!('only' in input)) return await new Split(threads, jobs, input).run();
    const { only } = input;
    if (!takesPartners(task.job) || isForExact(only, task.job)) return await answerHere(only);
    const result = await asTeam(threads.run, jobs)(only.graph, task.job, {
      signal: interruption,
      onProgress: (standing) => showProgress(standing.done, progressText(standing)),
    });
    if (result) write(answerText(task, only, result));
  } finally {
    closeInput();
    await threads.end();
  }
}
