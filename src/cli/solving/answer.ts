// One graph's run and its lines of output, the same in every thread.
import { duration, vertexCount } from '../../graph/wording';
import { solutionOf } from '../../library/answers';
import type { Algorithm } from '../../solvers/algorithm';
import { exact } from '../../solvers/algorithms/exact';
import type { Job, Result } from '../../solvers/job';
import { haltWords } from '../../solvers/programs/halt';
import { MOST_TINY_VERTICES } from '../../solvers/proof/branching/tiny';
import { originWords } from '../../solvers/provenance';
import { Run } from '../../solvers/run';
import { interval } from '../../visibility/interval';
import { writeSet, type Input } from '../input';
import { printable } from '../output';

/** What to do with each graph. Plain data. */
export interface Task {
  readonly job: Job;
  readonly json: boolean;
}

export type Question = Pick<Input, 'graph' | 'labels' | 'format'>;

/**
 * graph6 and sparse6 come by the million. Unless steps or a target are set, `auto` leaves the tiny ones to `exact`,
 * which tries every set in less time than `auto` takes to look for a bound that could be drawn.
 */
export function isForExact({ graph, format }: Question, job: Job): boolean {
  const isPlainAuto = job.algorithm === 'auto' && job.stepLimit === undefined && job.target === undefined;
  return isPlainAuto && graph.n <= MOST_TINY_VERTICES && (format === 'graph6' || format === 'sparse6');
}

/** Gives the function that starts the run for each graph. */
export function runsOf(algorithm: Algorithm, job: Job): (question: Question) => Run {
  const forExact = { ...job, parameters: undefined, timeLimit: undefined };
  return (question) =>
    isForExact(question, job)
      ? new Run(question.graph, exact, forExact)
      : new Run(question.graph, algorithm, job);
}

/** Small graphs share their labels, so these are quoted only once. */
const quotedLabels = new WeakMap<readonly string[], string[]>();

function toJsonList(set: readonly number[], labels: readonly string[]): string {
  let quoted = quotedLabels.get(labels);
  if (!quoted) quotedLabels.set(labels, (quoted = labels.map((label) => JSON.stringify(label))));
  let list = '';
  for (let i = 0; i < set.length; i++) list += i > 0 ? `,${quoted[set[i]]}` : quoted[set[i]];
  return `[${list}]`;
}

/** The usual fields are written out by hand, since JSON.stringify takes longer than solving a tiny graph. */
function toJson(question: Question, result: Result): string {
  const { job, set, upper, optimal, ms, steps, ending } = result;
  const { graph, labels } = question;
  if (result.noValidSet || result.partnered || result.unrepaired || result.provenance || result.printed)
    return `${JSON.stringify(solutionOf(question, result))}\n`;
  return (
    `{"n":${graph.n},"m":${graph.m},"algorithm":"${job.algorithm}","variant":"${job.variant}","seed":${job.seed},` +
    `"size":${set.length},"set":${toJsonList(set, labels)},"upperBound":${upper.value},"optimal":${optimal},` +
    `"ms":${Math.round(ms * 1000) / 1000},"steps":${steps},"ending":"${ending}","boundKind":"${upper.kind}"}\n`
  );
}

function toText({ labels }: Question, result: Result): string {
  const { job, set, upper, optimal, ms, unrepaired, noValidSet, partnered, printed = [], halt } = result;
  const range = interval(job.variant, set.length, upper.value);
  const by = `${job.algorithm}, seed ${job.seed}${partnered ? ' and partners' : ''}`;
  const verdict = `${optimal ? `${range}, proved` : `found ${set.length}; ${range}`} (${by}, ${duration(ms)})\n`;
  const found = noValidSet
    ? 'no set is valid, not even the empty one'
    : `set: ${printable(writeSet(set, labels))}`;
  const flawed = unrepaired?.invisiblePairs
    ? `unrepaired: ${vertexCount(unrepaired.set.length)}, not valid (invisible pairs: ${unrepaired.invisiblePairs})\n`
    : '';
  const origin = flawed && result.provenance ? `origin: ${originWords(result.provenance)}\n` : '';
  const output = printed.map(({ text }) => `printed: ${text}\n`).join('');
  const spent = halt?.cause === 'budget' ? `halted: ${haltWords(halt)}\n` : '';
  return `${output}${verdict}${found}\n${flawed}${origin}${spent}`;
}

export function answerText({ json }: Task, question: Question, result: Result): string {
  return (json ? toJson : toText)(question, result);
}

export function progressText({ job, set, upper, phase }: Result): string {
  return `${interval(job.variant, set.length, upper.value)}  ${phase ?? ''}`;
}
