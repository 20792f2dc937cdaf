import { expect, test } from 'vitest';
import { asSeen, seenOf } from './as-seen';

const frameOf = (chosen) => ({
  number: 7,
  still: { line: 1, title: 'Step', caption: 'Today.', marks: { chosen } },
});
const TODAY = frameOf([1, 4]);

test('a replay that matches is shown as it is', () => {
  expect(asSeen('exact', seenOf('exact', frameOf([4, 1])), 9)(TODAY)).toBe(TODAY);
  expect(asSeen('genetic', {}, 9, true)(TODAY)).toBe(TODAY);
});

test.each([
  ['another set', seenOf('exact', frameOf([0, 2]))],
  ['another revision', { revision: 1, shown: [0, 2] }],
  ['vertices that the graph lacks', { revision: 1, shown: [2, 0, 2, 99] }],
])('a link with %s gives the stored picture, and says so', (_, seen) => {
  expect(asSeen('exact', seen, 9)(TODAY).still).toMatchObject({
    title: 'Stored picture',
    marks: { chosen: [0, 2] },
  });
});

test('a link of the first release into a solver that has changed says that it shows another step', () => {
  expect(asSeen('auto', {}, 9, true)(TODAY).still.caption).toMatch(/^The solver has changed.*Today\.$/);
});

test('a lane does not hide that note behind a brief caption', () => {
  const frame = { ...TODAY, still: { ...TODAY.still, brief: { title: 'Step', caption: 'Today.' } } };
  expect(asSeen('auto', {}, 9, true)(frame).still.brief).toBeUndefined();
});
