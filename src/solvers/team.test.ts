import { expect, test } from 'vitest';
import { createGraph } from '../graph/graph';
import { orderBound } from '../visibility/bound';
import { asTeam } from './team';

const AUTO = { algorithm: 'auto', variant: 'mutual', seed: 5 };

/** A team whose members report what the test tells them to, and end when they are stopped. */
function gather(job, threads) {
  const members = [];
  const run = (graph, own, { signal, onProgress, offer }) =>
    new Promise((resolve) => {
      let result = null;
      const report = (ms, set, bound) =>
        onProgress((result = { job: own, ms, set, upper: orderBound(bound), ending: null }));
      signal.addEventListener('abort', () => resolve({ ...result, ending: 'stopped' }));
      members.push({ job: own, report, offer, signal });
    });
  const stop = new AbortController();
  const outcome = asTeam(run, threads)(createGraph(9, []), job, { signal: stop.signal, onProgress() {} });
  return { members, outcome, stop };
}

test('partners join a long run, share its best set, and end it with a proof', async () => {
  const { members, outcome } = gather(AUTO, 3);
  members[0].report(100, [0], 9);
  expect(members).toHaveLength(1);
  members[0].report(500, [0, 1], 9);
  expect(members.map(({ job }) => [job.seed, job.parameters?.focus])).toEqual([
    [5, undefined],
    [6, 'proof'],
    [7, 'search'],
  ]);
  members[2].report(30, [2, 3, 4], 9);
  expect([members[0].offer, members[1].offer()]).toEqual([undefined, [2, 3, 4]]);
  members[1].report(30, [], 3);
  expect(await outcome).toMatchObject({
    job: AUTO,
    set: [2, 3, 4],
    optimal: true,
    partnered: true,
    ending: 'finished',
  });
  expect(members.every(({ signal }) => signal.aborted)).toBe(true);
});

test('a partner that reaches the target ends the run', async () => {
  const { members, outcome } = gather({ ...AUTO, target: 3 }, 2);
  members[0].report(500, [0], 9);
  members[1].report(30, [2, 3, 4], 9);
  expect(await outcome).toMatchObject({ set: [2, 3, 4], optimal: false, ending: 'target' });
});

test.each([{ stepLimit: 100 }, { algorithm: 'search' }])('%j runs alone', async (more) => {
  const { members, outcome, stop } = gather({ ...AUTO, ...more }, 4);
  members[0].report(5000, [0], 9);
  stop.abort();
  expect([members.length, (await outcome).ending]).toEqual([1, 'stopped']);
});
