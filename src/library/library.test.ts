import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edgesOf, verticesOf } from '../graph/graph';
import { run } from '../testing/command';
import { anyGraph } from '../testing/graphs';
import { naiveMu, naivePairs } from '../testing/naive';
import { check, count, draw, family, graph, patrol, plan, read, solve } from './index';

const untimed = (answer) => ({ ...answer, ms: undefined });

test('its answers are those of the definition, by label', async () => {
  const property = fc.asyncProperty(anyGraph(8, 1), fc.array(fc.nat()), async (own, picks) => {
    const name = (v) => `v${v}`;
    const made = graph(
      edgesOf(own).map((edge) => edge.map(name)),
      verticesOf(own).map(name),
    );
    const set = [...new Set(picks.map((pick) => pick % own.n))].sort((a, b) => a - b);
    const pairs = naivePairs(own, set).map((pair) => pair.map(name));
    expect(check(structuredClone(made), new Set(set.map(name))).invisiblePairs).toEqual(pairs);
    expect(await solve(made)).toMatchObject({ size: naiveMu(own), optimal: true });
    expect((await count(made)).counts).toHaveLength(naiveMu(own) + 1);
  });
  await fc.assert(property, { numRuns: 60 });
});

test.each([
  ['check --set 0,1,2 --variant outer', (g) => check(g, [0, 1, 2], { variant: 'outer' })],
  ['solve', (g) => solve(g)],
  [
    'solve --algorithm genetic --seed 4 --param cross=and',
    (g) => solve(g, { algorithm: 'genetic', seed: 4, parameters: { cross: 'and' } }),
  ],
  [
    'solve --algorithm search --steps 3 --target 6',
    (g) => solve(g, { algorithm: 'search', steps: 3, target: 6 }),
  ],
  ['count', (g) => count(g)],
  ['move --from 0,1,2,3 --objective distance', (g) => plan(g, { from: [0, 1, 2, 3], objective: 'distance' })],
  [
    'move --from 0,1 --to 10,11 --keep-visible',
    (g) => plan(g, { from: [0, 1], to: [10, 11], keepVisible: true }),
  ],
  ['patrol --steps 50', (g) => patrol(g, { steps: 50 })],
])('it gives what %s prints', async (line, ask) => {
  const printed = JSON.parse(run(`${line} --family grid:3,4 --json`).stdout);
  const answer = await ask(family('grid:3,4'));
  expect(untimed(answer)).toEqual(untimed(printed));
  expect(Object.keys(answer)).toEqual(Object.keys(printed));
});

test('it draws what the command does, and labels stay text', () => {
  expect(draw(family('grid:3,4'), { set: [0, 1, 2] })).toBe(
    run('convert --family grid:3,4 --to svg --set 0,1,2').stdout,
  );
  expect(draw(graph([['<script>', 'b']]))).not.toContain('<script>');
});

test('whole numbers keep their order, and reading says what it left out', async () => {
  expect(
    graph([
      [10, 2],
      [2, 0],
      [0, 0],
      [0, 2],
    ]),
  ).toEqual({
    n: 3,
    m: 2,
    vertices: ['0', '2', '10'],
    edges: [
      ['0', '2'],
      ['2', '10'],
    ],
  });
  expect((await read('a b\nb b\nb c\n')).warnings.join()).toMatch(/loop/);
});

test('an abort keeps what there is, also before the start', async () => {
  const [hard, signal] = [family('torus:17,19'), AbortSignal.abort()];
  const stopped = await solve(hard, { signal });
  expect([stopped.ending, check(hard, stopped.set).valid]).toEqual(['stopped', true]);
  expect(await count(hard, { signal })).toMatchObject({ complete: false });
  expect(await patrol(hard, { signal })).toMatchObject({ ending: 'stopped' });
});

test.each([
  [() => family('gird:3,3'), /Unknown family/],
  [() => graph([[1, 2, 3]]), /Edge 1 is not a list of two/],
  [() => graph([[1, null]]), /A vertex is a number or a label/],
  [() => graph(5), /The edges must be a list/],
  [() => check(read('a b'), []), /with await read/],
  [() => check(family('path:3'), [3]), /holds "3", which is not a vertex/],
  [() => check(family('path:3'), '0,1'), /The set must be a list/],
  [() => solve(family('path:3'), { seed: -1 }), /seed must be a whole number/],
  [() => solve(family('path:3'), { algorithm: 'exact', program: '' }), /not both/],
  [() => solve(family('path:3'), { algorithm: 'genetic', variant: 'dual' }), /does not support/],
  [() => plan(family('path:3'), { from: [0, 0] }), /two robots on one vertex/],
  [() => plan(family('path:3')), /The start must be a list/],
])('bad input %# names its cause', async (ask, words) => {
  await expect((async () => ask())()).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(words),
  });
});
