import { InputError } from '../graph/errors';
import type { GivenValues } from '../graph/parameters';
import { jobOf, TARGET } from '../library/settings';
import { SEED, STEP_LIMIT, TIME_LIMIT, type Result } from '../solvers/job';
import { refuseFault } from '../solvers/programs/halt';
import type { Run } from '../solvers/run';
import { readVariant } from '../visibility/variants';
import { answerEach, INPUT_FLAGS, type Input } from './input';
import { SLICE_MS, whileInterruptible } from './interrupt';
import { JOBS, type Command, type Options } from './options';
import { showProgress, write } from './output';
import { withFiles } from './programs';
import { answerText, progressText, runsOf } from './solving/answer';
import { solveWithJobs } from './solving/jobs';

function readParameters(options: Options): GivenValues {
  const entries = options.all('param').map((setting) => {
    const at = setting.indexOf('=');
    if (at < 1) throw new InputError(`--param needs KEY=VALUE, not "${setting}".`);
    return [setting.slice(0, at), setting.slice(at + 1)] as const;
  });
  return Object.fromEntries(entries);
}

async function finishVisibly(run: Run): Promise<Result> {
  const isInterrupted = await whileInterruptible(() => {
    const result = run.advance(SLICE_MS).result();
    showProgress(result.done, progressText(result));
    return !run.ended;
  });
  return (isInterrupted ? run.stop() : run).result();
}

export const solve: Command = {
  name: 'solve',
  operands: '[FILE|-]',
  summary: 'find a large set in each graph, and prove it largest where possible',
  flags: [
    ...INPUT_FLAGS,
    'algorithm',
    'variant',
    'seed',
    'time-limit',
    'steps',
    'target',
    'param',
    'jobs',
    'json',
  ],
  async run(options) {
    const [algorithm, job] = await jobOf({
      ...withFiles(options.text('algorithm') ?? 'auto', readParameters(options)),
      variant: readVariant(options.text('variant') ?? 'mutual'),
      seed: options.number('seed', SEED),
      timeLimit: options.number('time-limit', TIME_LIMIT),
      steps: options.number('steps', STEP_LIMIT),
      target: options.number('target', TARGET),
    });
    const task = { job, json: options.has('json') };
    const start = runsOf(algorithm, job);
    const tell = (input: Input, result: Result): void => {
      write(answerText(task, input, result));
      refuseFault(result.halt);
    };
    // A quick answer makes no promise, as there may be millions.
    const answer = (input: Input): Promise<void> | void => {
      const run = start(input).advance(SLICE_MS);
      if (run.ended) return tell(input, run.result());
      return finishVisibly(run).then((result) => tell(input, result));
    };
    const jobs = options.number('jobs', JOBS) ?? 1;
    await (jobs === 1 ? answerEach(options, answer) : solveWithJobs(options, task, jobs, answer));
    return 0;
  },
};
