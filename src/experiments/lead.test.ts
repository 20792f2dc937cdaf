import { expect, test } from 'vitest';
import { createRandom } from '../graph/random';
import { contrast, leadOf } from './lead';
import { originsOf } from './origins';

const told = (lanes) => {
  const lead = leadOf(Object.entries(lanes).map(([name, sizes]) => ({ name, sizes })));
  return lead && `${lead.lead} ${lead.detail}`.replaceAll('\u00a0', ' ');
};

test('the interval is Student’s on his own data of 1908, and p that of the sign test', () => {
  const first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2];
  const second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];
  const { difference, interval, wins, losses, p, isAhead } = contrast(second, first);
  expect([difference, ...interval].map((value) => value.toFixed(3))).toEqual(['1.580', '0.700', '2.460']);
  expect([wins, losses, isAhead]).toEqual([9, 0, true]);
  expect(p).toBeCloseTo(2 / 2 ** 9, 8);
  // Of the 1,024 ways for ten coins to fall, 56 have at least eight heads.
  expect(contrast([1, 1, 1, 1, 1, 1, 1, 1, -1, -1], Array(10).fill(0), 3).p).toBeCloseTo(
    (3 * 2 * 56) / 1024,
    6,
  );
});

test.each([2, 3, 4])(
  'among %i lanes of equal strength, one is called ahead less than once in twenty times',
  (count) => {
    const random = createRandom(count);
    const lane = (_, i) => [i, Array.from({ length: 20 }, () => random.below(4) + random.below(4))];
    const verdicts = Array.from({ length: 1000 }, () =>
      told(Object.fromEntries(Array.from({ length: count }, lane))),
    );
    expect(verdicts.filter((sentence) => sentence.includes('ahead')).length).toBeLessThan(50);
  },
);

test('the sentence says who is ahead, by how much and how surely, or that the seeds cannot tell', () => {
  const [flat, higher] = [Array(20).fill(10), Array.from({ length: 20 }, (_, i) => 12 + 2 * (i % 2))];
  expect(told({ A: flat, B: higher })).toBe(
    'B is ahead of A by 3.0 vertices on average (95% interval 2.5 to 3.5). It won on 20 of 20 seeds and lost on 0, which luck is very unlikely to do (p < 0.001).',
  );
  expect(told({ A: flat, B: flat })).toBe(
    '20 seeds cannot tell A from B: the two found the same size on every one.',
  );
  expect(told({ A: flat, B: higher, C: higher.toReversed() })).toMatch(
    /^20 seeds cannot tell B from C: the first won on 10 and lost on 10 \(mean difference 0\.0, 95% .*\)\. B is ahead of A\. C is ahead of A\. The interval and p allow for making 3 comparisons\.$/,
  );
  expect(told({ A: [3, 3, 3], B: [9, 9, 9, 9] })).toMatch(/^3 seeds cannot tell B from A/);
  expect([told({ A: [3], B: [9, 9] }), told({ A: flat })]).toEqual([null, null]);
});

test('the origins of many results are counted', () => {
  const [repair, bred, start] = ['repair', 'bred', 'start'].map((origin) => ({ origin, largestValid: 5 }));
  expect(originsOf('A', [{ ...repair, largestValid: 0 }])).toBe(
    'A never bred a valid set: the final repair made every result.',
  );
  expect(originsOf('A', [bred, bred])).toBe('A bred every result.');
  expect(originsOf('A', [bred, repair, repair, start])).toBe(
    'A bred 1 of 4 results; the final repair made 2 and 1 was there from the start.',
  );
});
