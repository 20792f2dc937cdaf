import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGraph } from '../formats/read';
import { flatten, gapToCourse, SPACING } from '../graph/diagram';
import { removeEdge } from '../graph/edits';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { floorPlan } from '../graph/maps/floor';
import { buildPicture } from './build-picture';
import { drawFigure } from './figure';

const theme = 'light';
const AREA = { left: 1, top: 2, columns: 6, rows: 5 };
const wallsAt = ({ areas }, x, y) =>
  (areas.find(({ role }) => role === 'walls')?.boxes ?? []).filter(
    ({ left, top, right, bottom }) =>
      left < x * SPACING && x * SPACING < right && top < y * SPACING && y * SPACING < bottom,
  ).length;
const village = await readGraph(readFileSync('fixtures/maps/village.osm'), { limits });

test('each wall is covered once and no tile at all, and tiles need no lines', () => {
  const property = fc.property(fc.array(fc.boolean(), { minLength: 30, maxLength: 30 }), (open) => {
    const plan = floorPlan(AREA, (x, y) => open[(y - 2) * 6 + x - 1]);
    const picture = buildPicture(plan, {}, { theme, zoom: 1 });
    expect(open.map((_, i) => wallsAt(picture, 1 + (i % 6), 2 + Math.floor(i / 6)))).toEqual(
      open.map((is) => Number(!is)),
    );
    expect(picture.lines).toEqual([]);
  });
  fc.assert(property, { numRuns: 200 });
});

test('two tiles that are not joined have a thin wall between them, and a line of sight is drawn', () => {
  const picture = buildPicture(
    removeEdge(
      floorPlan(AREA, () => true),
      [0, 1],
    ),
    { path: [1, 2, 3] },
    { theme },
  );
  expect([1, 1.5, 2, 2.5].map((x) => wallsAt(picture, x, 2))).toEqual([0, 1, 0, 0]);
  expect(picture.lines.map(({ role }) => role)).toEqual(['sight', 'sight']);
});

test('an edge keeps to its street', () => {
  const { lines, vertices } = buildPicture(village, {}, { theme });
  const [bent, ...others] = lines.filter(({ controls }) => controls.length > 0);
  const course = village.ground.courses.find(({ length }) => length > 2);
  const offStreet = (point) => gapToCourse(point, course);
  expect(others).toEqual([]);
  expect(Math.max(...flatten(vertices[bent.u], bent.controls, vertices[bent.v]).map(offStreet))).toBeLessThan(
    2,
  );
});

test.each(['svg', 'tikz'])(
  'a figure as %s has the walls, or the credit, with or without a legend',
  (kind) => {
    for (const setting of [undefined, { width: 12, labelSize: 0, legend: null, caption: '' }]) {
      expect(drawFigure(village, {}, { theme, setting }, kind)).toContain('OpenStreetMap contributors');
      expect(
        drawFigure(
          floorPlan(AREA, (x) => x > 1),
          {},
          { theme, setting },
          kind,
        ),
      ).toMatch(/(class="|color=)walls/);
    }
  },
);
