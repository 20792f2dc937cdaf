// A thread of `solve --jobs`. It never waits for the command, so that a slow reader costs a run none of its time.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { readNautyLine } from '../../formats/nauty/nauty-stream';
import { InputError, messageOf } from '../../graph/errors';
import { COMMAND_LINE_LIMITS } from '../../graph/limits';
import { refuseFault } from '../../solvers/programs/halt';
import { loadAlgorithm } from '../../solvers/registry';
import { Run } from '../../solvers/run';
import { SLICE_MS } from '../interrupt';
import { TextQueue } from '../text-queue';
import { answerText, runsOf, type Question, type Task } from './answer';
import type { Answers, Order, Reply } from './messages';

if (!parentPort) throw new Error('This file runs only as a worker thread.');
const port = parentPort;
const task = workerData as Task;
const algorithm = await loadAlgorithm(task.job.algorithm, task.job.parameters);
const start = runsOf(algorithm, task.job);

/** Runs to the end, and tells how it stands after each slice. */
function finish(run: Run): Run {
  while (!run.ended) {
    port.postMessage({ kind: 'result', result: run.result() } satisfies Reply);
    for (let received; (received = receiveMessageOnPort(port));) {
      const order = received.message as Order;
      if (order.kind === 'offer') run.offer(order.set);
      else run.stop();
    }
    run.advance(SLICE_MS);
  }
  return run;
}

const queue = new TextQueue();

/** Answers for one slice. A run that outlasts it is the last, and the answers before it are sent ahead. */
function answer(count: number, read: (index: number, warnings: string[]) => Question | undefined): void {
  const warnings: string[] = [];
  let taken = 0;
  const send = (state: Answers['state']): void => {
    const output = queue.take();
    const reply: Reply = { kind: 'answers', output, warnings: warnings.splice(0), taken, state };
    port.postMessage(reply, [output.buffer]);
  };
  const pauseAt = performance.now() + SLICE_MS;
  try {
    do {
      const question = read(taken++, warnings);
      if (!question) continue;
      const run = start(question).advance(SLICE_MS);
      if (!run.ended) send('busy');
      const result = finish(run).result();
      queue.add(answerText(task, question, result));
      refuseFault(result.halt);
      if (result.ending === 'stopped') return send('stopped');
    } while (taken < count && performance.now() < pauseAt);
    send('done');
  } catch (error) {
    send({ message: messageOf(error), isOfInput: error instanceof InputError });
  }
}

port.on('message', (order: Order) => {
  if (order.kind === 'question') answer(1, () => order.question);
  else if (order.kind === 'lines') {
    const lines = order.text.split('\n');
    answer(lines.length, (index, warnings) => {
      if (lines[index] === '') return undefined;
      const reading = readNautyLine(lines[index], order.line + index, COMMAND_LINE_LIMITS);
      for (const warning of reading.warnings) warnings.push(warning);
      return reading;
    });
  } else if (order.kind === 'run') {
    const result = finish(new Run(order.graph, algorithm, order.job)).result();
    port.postMessage({ kind: 'result', result } satisfies Reply);
  }
});
