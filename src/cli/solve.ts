import { InputError } from '../graph/errors';
import { readValues, type GivenValues } from '../graph/parameters';
import { duration, vertexCount } from '../graph/wording';
import { SEED, STEP_LIMIT, TIME_LIMIT, type Job, type Result } from '../solvers/job';
import { loadAlgorithm } from '../solvers/registry';
import { checkVariant, Run } from '../solvers/run';
import { interval } from '../visibility/interval';
import { readVariant } from '../visibility/variants';
import { answerEach, INPUT_FLAGS, writeSet, type Input } from './input';
import { SLICE_MS, whileInterruptible } from './interrupt';
import { POSITIVE, type Command, type Options } from './options';
import { printable, showProgress, write } from './output';

function readParameters(options: Options): GivenValues {
  const entries = options.all('param').map((setting) => {
    const at = setting.indexOf('=');
    if (at < 1) throw new InputError(`--param needs KEY=VALUE, not "${setting}".`);
    return [setting.slice(0, at), setting.slice(at + 1)] as const;
  });
  return Object.fromEntries(entries);
}

function toJson({ graph, labels }: Input, result: Result): string {
  const { job, set, upper, optimal, ms, steps, ending, unrepaired, noValidSet } = result;
  const name = (v: number): string => labels[v];
  return JSON.stringify({
    n: graph.n,
    m: graph.m,
    algorithm: job.algorithm,
    variant: job.variant,
    seed: job.seed,
    size: set.length,
    set: set.map(name),
    upperBound: upper.value,
    optimal,
    ms: Math.round(ms * 1000) / 1000,
    steps,
    ending,
    boundKind: upper.kind,
    noValidSet: noValidSet || undefined,
    unrepaired: unrepaired && {
      size: unrepaired.set.length,
      set: unrepaired.set.map(name),
      invisiblePairs: unrepaired.invisiblePairs,
      valid: unrepaired.invisiblePairs === 0,
    },
  });
}

function toText({ labels }: Input, { job, set, upper, optimal, ms, unrepaired, noValidSet }: Result): string {
  const range = interval(job.variant, set.length, upper.value);
  const lines = [
    `${optimal ? `${range}, proved` : `found ${set.length}; ${range}`} (${job.algorithm}, seed ${job.seed}, ${duration(ms)})`,
    noValidSet ? 'no set is valid, not even the empty one' : `set: ${printable(writeSet(set, labels))}`,
  ];
  if (unrepaired?.invisiblePairs) {
    lines.push(
      `unrepaired: ${vertexCount(unrepaired.set.length)}, not valid (invisible pairs: ${unrepaired.invisiblePairs})`,
    );
  }
  return lines.join('\n');
}

function advanceVisibly(run: Run): boolean {
  const { job, set, upper, done, phase } = run.advance(SLICE_MS).result();
  showProgress(done, `${interval(job.variant, set.length, upper.value)}  ${phase ?? ''}`);
  return !run.ended;
}

export const solve: Command = {
  name: 'solve',
  operands: '[FILE|-]',
  summary: 'find a large set in each graph, and prove it largest where possible',
  flags: [...INPUT_FLAGS, 'algorithm', 'variant', 'seed', 'time-limit', 'steps', 'target', 'param', 'json'],
  async run(options) {
    const algorithm = await loadAlgorithm(options.text('algorithm') ?? 'auto');
    const job: Job = {
      algorithm: algorithm.name,
      variant: readVariant(options.text('variant') ?? 'mutual'),
      seed: options.number('seed', SEED) ?? SEED.default,
      parameters: readValues(algorithm.title, algorithm.parameters, readParameters(options)),
      timeLimit: options.number('time-limit', TIME_LIMIT),
      stepLimit: options.number('steps', STEP_LIMIT),
      target: options.number('target', { ...POSITIVE, min: 0 }),
    };
    checkVariant(algorithm, job);
    const show = options.has('json') ? toJson : toText;
    await answerEach(options, async (input) => {
      const run = new Run(input.graph, algorithm, job).advance(SLICE_MS);
      if (!run.ended && (await whileInterruptible(() => advanceVisibly(run)))) run.stop();
      write(`${show(input, run.result())}\n`);
    });
    return 0;
  },
};
