import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Outcome } from '../experiments/measure';
import { DEFAULT_PLAN, RUNS, type Plan } from '../experiments/plan';
import { CSV_COLUMNS, csvCells, rowsOf, type Row } from '../experiments/rows';
import { groupOf, type Subject } from '../experiments/subject';
import { suiteSubjects } from '../experiments/suites';
import { quotedIn } from '../experiments/published';
import { ratioTable, tableToMarkdown, timeTable } from '../experiments/tables';
import { writeCsv } from '../formats/cells/csv-cell';
import { InputError, messageOf } from '../graph/errors';
import { splitList } from '../graph/text';
import { duration } from '../graph/wording';
import { SEED, STEP_LIMIT } from '../solvers/job';
import { runsProgram } from '../solvers/programs/program';
import { readFile } from './input';
import { catchInterruption, interruption } from './interrupt';
import { JOBS, type Command, type Options } from './options';
import { flush, showProgress, warn, write } from './output';
import { withFiles } from './programs';

/** Whatever cannot be listed is taken for a file, and reading it says what is wrong. */
function filesUnder(path: string): string[] {
  try {
    const names = readdirSync(path).filter((name) => !name.startsWith('.'));
    return names.sort().flatMap((name) => filesUnder(join(path, name)));
  } catch {
    return [path];
  }
}

async function gatherSubjects(
  options: Options,
  fail: (name: string, why: string) => void,
): Promise<Subject[]> {
  const suite = options.text('suite');
  if (suite !== undefined && options.files.length > 0)
    throw new InputError('Give --suite or files, not both.');
  if (options.files.length === 0) return suiteSubjects(suite ?? 'paper');
  const subjects: Subject[] = [];
  for (const file of options.files.flatMap(filesUnder)) {
    let number = 0;
    try {
      for await (const batch of readFile(file, options)) {
        for (const { graph } of batch)
          subjects.push({ name: ++number > 1 ? `${file} #${number}` : file, group: groupOf(file), graph });
      }
    } catch (error) {
      if (interruption.aborted) throw error;
      fail(file, messageOf(error));
    }
  }
  return subjects;
}

/** One worker thread taking graphs from the shared queue. A thread that dies costs its graph and is replaced. */
async function work(
  plan: Plan,
  queue: Iterable<[number, Subject]>,
  deliver: (index: number, outcome: Outcome) => void,
): Promise<void> {
  let worker: Worker | undefined;
  for (const [index, subject] of queue) {
    worker ??= new Worker(new URL(/* @vite-ignore */ './experiment-worker.js', import.meta.url));
    worker.postMessage([plan, subject]);
    try {
      deliver(index, (await once(worker, 'message', { signal: interruption }))[0] as Outcome);
    } catch (error) {
      if (interruption.aborted) break;
      worker = undefined;
      deliver(index, { measurements: [], failure: messageOf(error) });
    }
  }
  await worker?.terminate();
}

export const experiment: Command = {
  name: 'experiment',
  operands: '[FILE...]',
  summary: 'run algorithms over a suite, files or folders, and print the paper’s tables or one row a run',
  flags: [
    'suite',
    'algorithms',
    'runs',
    'seed',
    'steps',
    'jobs',
    'format',
    'reading',
    'columns',
    'csv',
    'json',
  ],
  async run(options) {
    const names = splitList(options.text('algorithms') ?? DEFAULT_PLAN.algorithms.join());
    const settings = [...new Set(names.map((name) => name.trim()))].map((name) => withFiles(name));
    if (settings.filter(runsProgram).length > 1) throw new InputError('An experiment takes one program.');
    const plan: Plan = {
      algorithms: settings.map(({ algorithm }) => algorithm),
      parameters: Object.fromEntries(settings.map(({ algorithm, parameters }) => [algorithm, parameters])),
      runs: options.number('runs', RUNS) ?? DEFAULT_PLAN.runs,
      seed: options.number('seed', SEED) ?? DEFAULT_PLAN.seed,
      steps: options.number('steps', STEP_LIMIT) ?? DEFAULT_PLAN.steps,
    };
    const jobs = options.number('jobs', JOBS) ?? availableParallelism();
    if (options.has('csv') && options.has('json')) throw new InputError('Give --csv or --json, not both.');
    let failures = 0;
    const fail = (name: string, why: string): void => {
      failures++;
      warn(`${name}: ${why}`);
    };
    catchInterruption();
    const subjects = await gatherSubjects(options, fail);
    if (subjects.length === 0 && failures > 0) return 2;
    if (subjects.length === 0) throw new InputError('There are no graphs to run on.');

    const rows: Row[] = [];
    const print = (index: number, outcome: Outcome): void => {
      const own = rowsOf(subjects[index], outcome);
      if (options.has('json')) write(own.map((row) => `${JSON.stringify(row)}\n`).join(''));
      else if (!options.has('csv')) rows.push(...own);
      else if (own.length > 0) write(writeCsv(own.map(csvCells)));
    };
    if (options.has('csv')) write(writeCsv([CSV_COLUMNS]));

    // Outcomes wait here for those before them, so the output does not depend on the number of threads.
    const waiting = new Map<number, Outcome>();
    let printed = 0;
    const start = performance.now();
    const deliver = (index: number, outcome: Outcome): void => {
      if (outcome.failure) fail(subjects[index].name, outcome.failure);
      waiting.set(index, outcome);
      for (let next; (next = waiting.get(printed)); waiting.delete(printed++)) print(printed, next);
      void flush();
      const done = (printed + waiting.size) / subjects.length;
      const left = duration(((performance.now() - start) * (1 - done)) / done);
      showProgress(done, `${printed + waiting.size}/${subjects.length} graphs, about ${left} left`);
    };

    const queue = subjects.entries();
    await Promise.all(Array.from({ length: jobs }, () => work(plan, queue, deliver)));
    for (const [index, outcome] of waiting) print(index, outcome);
    const quoted = quotedIn(subjects, plan);
    if (rows.length > 0)
      write([ratioTable, timeTable].map((table) => tableToMarkdown(table(rows, quoted))).join('\n'));
    return failures > 0 ? 2 : 0;
  },
};
