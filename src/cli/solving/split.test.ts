import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Split } from './split';

const [LINES, JOBS] = [1000, 2];

/** Threads that answer a line with its number. They need no timer, so one turn of the event loop does all that can be done. */
function instantThreads() {
  const threads = {
    count: 0,
    start(hear) {
      threads.count++;
      const answer = (line) => ({
        kind: 'answers',
        output: Buffer.from(`${line}`),
        warnings: [],
        taken: 1,
        state: 'done',
      });
      return { send: ({ line }) => queueMicrotask(() => hear(answer(line))) };
    },
  };
  return threads;
}

test('no more is read while the reader of the answers is behind', async () => {
  let read = 0;
  async function* batches() {
    while (read < LINES) yield { lines: { texts: ['C~'], line: ++read } };
  }
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(false);
  onTestFinished(() => write.mockRestore());

  const running = new Split(instantThreads(), JOBS, batches()).run();
  await setImmediate();
  expect(write).toHaveBeenCalledOnce();
  expect(read).toBeLessThanOrEqual(3 * JOBS);

  write.mockReturnValue(true);
  process.stdout.emit('drain');
  await running;
  expect(write.mock.calls.map(([output]) => Number(String(output)))).toEqual(
    Array.from({ length: LINES }, (_, i) => i + 1),
  );
});
