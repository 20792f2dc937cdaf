import { once } from 'node:events';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { encodeGraph6 } from '../formats/nauty/graph6';
import { launch } from '../testing/command';
import { randomGraph } from '../testing/graphs';

// On Windows, kill('SIGINT') ends a process outright. There a message stands in for the key.
const RELAY = `import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('message', () => process.emit('SIGINT')).channel.unref()`;
const WAYS = {
  ...(process.platform !== 'win32' && { signal: { press: (child) => child.kill('SIGINT') } }),
  message: {
    nodeFlags: ['--import', `data:text/javascript,${encodeURIComponent(RELAY)}`],
    stdio: ['pipe', 'pipe', 'pipe', 'ipc'],
    press: (child) => child.send('Ctrl-C'),
  },
};

const HARD = `${encodeGraph6(randomGraph(150, 0.05, 1, true))}\n`;

function* endless() {
  for (;;) yield 'IheA@GUAo\n'.repeat(5000);
}

describe.each(Object.entries(WAYS))('Ctrl-C by %s', (_, { press, ...options }) => {
  /** Presses it at the first answer, while the input is still open, and resolves to the lines printed. */
  async function interrupted(line, input, { ends = false } = {}) {
    const child = launch(line, options);
    const printed = { stdout: '', stderr: '' };
    for (const name in printed) child[name].on('data', (text) => (printed[name] += text));
    child.stdin.on('error', () => undefined); // the command stops reading
    Readable.from(input).pipe(child.stdin, { end: ends });
    await once(child.stdout, 'data');
    press(child);
    expect(await once(child, 'close')).toEqual([130, null]);
    expect(printed.stderr).not.toMatch(/error|cannot/i);
    expect(printed.stdout.at(-1)).toBe('\n');
    return printed.stdout.trim().split('\n');
  }
  const answers = async (line, ...rest) =>
    (await interrupted(`${line} --json`, ...rest)).map((text) => JSON.parse(text));

  test('prints the best set of the graph in hand', async () => {
    const [first, last] = await answers('solve - --algorithm search --time-limit 100', [`C~\n${HARD}`]);
    expect([first.size, last.ending, last.size > 1]).toEqual([4, 'stopped', true]);
  });

  test('with several jobs, prints nothing after the graph in hand', async () => {
    const line = 'solve - --algorithm search --time-limit 100 --jobs 3';
    const printed = await answers(line, [`C~\n${HARD}C~\n${HARD}${HARD}C~\n`]);
    expect(printed.map(({ ending, size }) => [ending, size > 1])).toEqual([
      ['finished', true],
      ['stopped', true],
    ]);
  });

  test('prints the count so far', async () => {
    const [first, last] = await answers('count -', [`C~\n${HARD}`]);
    expect([first.complete, last.complete]).toEqual([true, false]);
  });

  test('prints the runs that an experiment has done', async () => {
    const input = [`C~\n${HARD}`];
    const rows = await answers('experiment - --algorithms exact --steps 1e9 --jobs 1', input, { ends: true });
    expect(rows.map(({ size }) => size)).toEqual([4]);
  });

  test.each(['solve -', 'solve - --jobs 2'])('ends a wait of %s for more input', async (line) => {
    expect(await answers(line, ['C~\nC'])).toMatchObject([{ size: 4 }]);
  });

  test.each(['solve -', 'solve - --jobs 2', 'count -', 'check - --set 0'])(
    'ends %s between the graphs of a stream',
    async (line) => {
      expect(new Set((await answers(line, endless())).map(({ n }) => n))).toEqual(new Set([10]));
    },
  );

  test('ends convert between the graphs of a stream', async () => {
    expect(new Set(await interrupted('convert - --to graph6', endless()))).toEqual(new Set(['IheA@GUAo']));
  });
});
