import { expect, test } from 'vitest';
import { flatten, gapToCourse } from '../../graph/diagram';
import { drawFamily } from '../../graph/families/registry';
import { edgesOf } from '../../graph/graph';
import { BROWSER_LIMITS } from '../../graph/limits';
import { buildPicture } from '../../picture/build-picture';
import { hitTest } from './hits';

const grid = drawFamily('grid:5,5', BROWSER_LIMITS);
const effects = edgesOf(grid.graph).map((edge) => ({ edge, change: -1 }));
const marks = { chosen: [10, 12, 14], pairs: [[10, 14]], effects };
const picture = buildPicture(grid, marks, { theme: 'light' });
const { vertices, lines } = picture;
const arc = flatten(vertices[10], lines.find(({ kind }) => kind === 'arc').controls, vertices[14]);

test.each([6, 18])('every edge is hit at its tag, with a slack of %i', (slack) => {
  const hits = lines.filter(({ tag }) => tag).map(({ tag }) => String(hitTest(picture, tag, slack).edge));
  expect(hits.sort()).toEqual(effects.map(({ edge }) => String(edge)).sort());
});

test('where an arc crosses an edge, both are hit', () => {
  const top = arc[5];
  const edge = top.y < vertices[12].y ? [7, 12] : [12, 17];
  expect(hitTest(picture, { x: top.x + 2, y: top.y }, 6)).toMatchObject({
    vertex: null,
    edge,
    arc: [10, 14],
  });
});

test('the tags of the row under an arc lie clear of their edges and of the arc', () => {
  const row = lines.filter(({ kind, u, v }) => kind === 'edge' && u >= 10 && v <= 14);
  expect(row).toHaveLength(4);
  for (const { u, v, tag } of row)
    for (const course of [[vertices[u], vertices[v]], arc])
      expect(gapToCourse(tag, course)).toBeGreaterThan(0.7 * tag.size);
});
