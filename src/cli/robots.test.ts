import { expect, test } from 'vitest';
import { generateFamily } from '../graph/families/registry';
import { COMMAND_LINE_LIMITS } from '../graph/limits';
import { run } from '../testing/command';
import { naivePlanIsSound } from '../testing/naive-robots';

function json(line, input) {
  const { status, stdout, stderr } = run(`${line} --json`, input);
  return { status, stderr, ...JSON.parse(stdout) };
}
const isSound = (spec, mission, plan) =>
  naivePlanIsSound(
    generateFamily(spec, COMMAND_LINE_LIMITS).graph,
    mission,
    plan.map((position) => position.map(Number)),
  );

test('move keeps the order of the robots, and proves its plan', () => {
  const answer = json('move --family grid:4,4 --from 3,0,2,1');
  expect(answer).toMatchObject({
    status: 0,
    n: 16,
    m: 24,
    robots: 4,
    rounds: 1,
    distance: 2,
    lowerBound: 1,
    optimal: true,
  });
  expect(isSound('grid:4,4', { kind: 'gather', from: [3, 0, 2, 1] }, answer.plan)).toBe(true);
});

test('move to a goal bounds the objective, and warns of a goal that is not in sight', () => {
  const line = 'move --family path:7 --from 0,1,2 --to 6,4,5';
  expect(json(line)).toMatchObject({
    rounds: 4,
    lowerBound: 4,
    stderr: expect.stringContaining('not a mutual-visibility set'),
  });
  expect(json(`${line} --objective distance`)).toMatchObject({ distance: 12, lowerBound: 12, optimal: true });
  expect(run(line).stdout).toMatch(
    /^4 rounds, 12 moves; optimal .*\n.*\nstart: 0,1,2\n1: 0 → 1, 1 → 2, 2 → 3\n/,
  );
});

test('--keep-visible slides one robot at a time, from a scattered start that is in sight', () => {
  const { plan, optimal } = json(
    'move --family grid:5,5 --robots 5 --to 0,6,12,18,24 --keep-visible --seed 3',
  );
  const mission = { kind: 'stay', from: plan[0].map(Number), to: [0, 6, 12, 18, 24] };
  expect(optimal && isSound('grid:5,5', mission, plan)).toBe(true);
});

test.each([
  ['--family cycle:9 --robots 4', /4 robots, but μ [=≤] 3/],
  ['--family path:5 --from 0,1,2 --to 2,3,4 --keep-visible', /start is not in sight/],
  ['- --from a,c', /a and c are in different components/],
  ['- --from a,b --to b,c', /component of c has 1 place of the goal but 0 robots/],
])('move %s is impossible', (flags, reason) => {
  const answer = json(`move ${flags}`, 'a b\nc d\n');
  expect(answer).toMatchObject({ status: 1, plan: null, impossible: true, optimal: false });
  expect(answer.reason).toMatch(reason);
});

test('a plan that was only not found is not called impossible', () =>
  expect(json('move --family grid:30,30 --robots 59 --steps 2')).toMatchObject({
    status: 1,
    plan: null,
    impossible: false,
  }));

test.each([
  ['move --from 0,1,0', '--from names "0" twice'],
  ['move --from 0,1 --to 2,x', '--to names "x", which is not among'],
  ['move --from 0,1 --to 2', 'The goal has 1 vertex for 2 robots'],
  ['move --robots 6', 'no room for 6 robots on 5 vertices'],
  ['move --robots 0', '--robots'],
  ['move', 'either --from A,B,C or --robots K'],
  ['move --from 0 --robots 1', 'either --from A,B,C or --robots K'],
  ['move --robots 2 --objective speed', 'rounds or distance'],
  ['patrol --variant total', 'mutual or general-position'],
])('%s is refused', (line, message) => {
  const { status, stdout, stderr } = run(`${line} --family cycle:5`);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

test('move takes a graph of 100,000 vertices, and distances past 16 bits', () => {
  const edges = Array.from({ length: 99_999 }, (_, v) => `${v} ${v + 1}\n`).join('');
  const answer = json('move - --format edges --from 0,99999 --to 1,99997 --keep-visible', edges);
  expect(answer).toMatchObject({ n: 100_000, rounds: 3, optimal: true });
});

test('patrol answers each graph of a stream on a line', () => {
  const { stdout } = run('patrol - --json', 'IheA@GUAo\nCh\nC`\n');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { n: 10, m: 15, variant: 'mutual', size: 4, upperBound: 4, optimal: true },
    { n: 4, size: 2, upperBound: 2, optimal: true },
    { n: 4, size: 0, upperBound: 0, optimal: true, plan: null },
  ]);
  const { plan } = json('patrol --family cycle:6 --variant general-position');
  expect(plan[0]).toHaveLength(2);
  expect(isSound('cycle:6', { kind: 'patrol', variant: 'general-position' }, plan)).toBe(true);
});
