import { expect, test } from 'vitest';
import { createGraph } from './graph';
import { ORDERS, readNames, renameAll, SCHEMES } from './naming';

test('letters go on past z, and no scheme repeats a name', () => {
  expect([0, 25, 26, 701, 702].map(SCHEMES['a, b, c'])).toEqual(['a', 'z', 'aa', 'zz', 'aaa']);
  for (const scheme of Object.values(SCHEMES))
    expect(new Set(Array.from({ length: 2000 }, (_, i) => scheme(i))).size).toBe(2000);
});

test('rows need not be level to be named from left to right', () => {
  const positions = [
    [90, 100],
    [80, -6],
    [0, 110],
    [0, 5],
  ].map(([x, y]) => ({ x, y }));
  const diagram = { graph: createGraph(4, []), labels: ['0', '1', '2', '3'], positions };
  const renamed = renameAll(diagram, ORDERS['Row by row, as drawn'](diagram), ['a', 'b', 'c', 'd']);
  expect(renamed.labels).toEqual(['d', 'b', 'c', 'a']);
  expect(renamed.graph).toBe(diagram.graph);
});

test.each([
  ['x y', ['x', 'y']],
  ['New York, Oslo,', ['New York', 'Oslo']],
  ['Doe, J.\r\n\n<b>\n', ['Doe, J.', '<b>']],
])('%j is two names', (text, names) => expect(readNames(text, 2)).toEqual(names));

test.each([
  ['x', /1 name, but the graph has 2 vertices/],
  ['x, x', /"x" is there twice/],
  [`x ${'y'.repeat(201)}`, /longer than 200/],
])('%j is refused with its cause', (text, cause) => expect(() => readNames(text, 2)).toThrow(cause));
