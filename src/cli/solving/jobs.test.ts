import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { encodeGraph6 } from '../../formats/nauty/graph6';
import { launch, run } from '../../testing/command';
import { randomGraph } from '../../testing/graphs';
import { naiveIsValid, naiveMu } from '../../testing/naive';

const linesOf = (graphs) => graphs.map((graph) => `${encodeGraph6(graph)}\n`).join('');
const TINY = Array.from({ length: 60 }, (_, seed) => randomGraph(1 + (seed % 10), (seed % 7) / 7, seed));
const MANY = linesOf(TINY).repeat(60);
const HARD = randomGraph(150, 0.05, 1, true);

const timeless = (text) => text.replace(/"ms":[\d.]+|[\d.]+ m?s\)/g, '');
const jsonOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('several jobs print what one does', () => {
  const uneven = linesOf([...TINY, randomGraph(120, 0.1, 1), ...TINY, randomGraph(130, 0.1, 2), ...TINY]);
  const graphml = (...ids) =>
    `<graph edgedefault="directed">${ids.map((id) => `<node id="${id}"/>`).join('')}<edge source="${ids[0]}" target="${ids[1]}"/></graph>`;

  test.each([
    ['tiny graphs', '--json', MANY, 0],
    ['quick and slow graphs', '--algorithm genetic', uneven, 0],
    ['another variant', '--variant total --steps 30 --json', uneven, 0],
    ['comments, a header and line ends', '', `>>graph6<<C~\r\n\r\n# none\r\n:An\r\n${MANY}Bw`, 0],
    ['warnings', '', `${MANY}:B_\n${MANY}:A_\n`, 0],
    ['a bad line', '--json', `${MANY}IheA\n${MANY}`, 2],
    ['a bad first line', '--format graph6', 'IheA\nC~\n', 2],
    ['a bad only line', '--format graph6', 'IheA\n', 2],
    [
      'a graph that the algorithm refuses',
      '--algorithm ilp',
      `C~\nBw\n${linesOf([randomGraph(300, 0.1, 1)])}C~\n`,
      2,
    ],
    ['no graph', '--format graph6', '', 0],
    ['one graph', '--json', 'graph { "ž\\"" -- c -- d }', 0],
    ['a file of several', '', `<graphml>${graphml('a', 'b')}${graphml('č', 'd', 'e')}</graphml>`, 0],
  ])('%s', (name, flags, input, status) => {
    const [one, three] = [1, 3].map((jobs) => run(`solve - --jobs ${jobs} ${flags}`.trim(), input));
    expect([three.status, timeless(three.stdout), three.stderr]).toEqual([
      status,
      timeless(one.stdout),
      one.stderr,
    ]);
    expect(one.status).toBe(status);
    if (name === 'warnings') expect(one.stderr).toMatch(/1 repeated edge.*\n.*2 repeated edges/);
  });
});

test('the default algorithm gives μ of tiny graphs in a stream', () => {
  const answers = jsonOf(run('solve - --jobs 2 --json', linesOf(TINY)).stdout);
  expect(answers.map(({ algorithm, size, optimal }) => [algorithm, size, optimal])).toEqual(
    TINY.map((graph) => ['auto', naiveMu(graph), true]),
  );
});

describe('with its input still open', () => {
  function started(input) {
    const child = launch('solve - --jobs 2 --json');
    child.stdin.on('error', () => undefined); // the command stops reading
    child.stdin.write(input);
    return child;
  }

  test('it answers each graph as it arrives', async () => {
    const child = started('C~\n');
    expect(jsonOf(String(await once(child.stdout, 'data')))).toMatchObject([{ size: 4 }]);
    child.stdin.write('Bw\n');
    expect(jsonOf(String(await once(child.stdout, 'data')))).toMatchObject([{ size: 3 }]);
  });

  test('it ends at a bad line', async () => {
    const child = started('C~\nC~\nIheA\n');
    child.stdout.resume();
    expect(await once(child, 'close')).toEqual([2, null]);
  });

  test('it ends quietly when its reader has had enough', async () => {
    const child = started(MANY.repeat(20));
    let complaints = '';
    child.stderr.on('data', (text) => (complaints += text));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await once(child, 'close'), complaints]).toEqual([[0, null], '']);
  });

  test('it reads a long input only as it answers it', async () => {
    const child = started(MANY.repeat(500));
    let answers = 0;
    for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
      answers += String(chunk).split('\n').length - 1;
      if (answers > 20_000) break;
    }
    expect(answers).toBeGreaterThan(20_000);
    expect(child.stdin.writableLength).toBeGreaterThan(0);
  });
});

test('a team on one graph gives a valid set', () => {
  const graph = randomGraph(40, 0.3, 3, true);
  const [{ set, upperBound }] = jsonOf(
    run('solve - --jobs 3 --time-limit 1 --json', linesOf([graph])).stdout,
  );
  expect([naiveIsValid(graph, set.map(Number)), upperBound >= set.length, set.length > 2]).toEqual([
    true,
    true,
    true,
  ]);
  const [{ ending }] = jsonOf(run('solve - --jobs 3 --time-limit 0.8 --json', linesOf([HARD])).stdout);
  expect(ending).toBe('time-limit');
});
