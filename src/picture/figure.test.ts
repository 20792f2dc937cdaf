import { expect, test } from 'vitest';
import { parseXml } from '../formats/parsing/xml';
import { drawFamily } from '../graph/families/registry';
import { createGraph } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import { drawFigure, previewFigure } from './figure';
import { wrapped } from './figure-foot';

const GRID = drawFamily('grid:5,5', BROWSER_LIMITS);
const MARKS = { chosen: [10, 12, 14], pairs: [[10, 14]], blockers: [12] };
const PLAIN = { width: 12, labelSize: 9, legend: null, caption: '' };

const figure = (kind, setting, diagram = GRID, marks = MARKS) =>
  drawFigure(diagram, marks, { theme: 'light', abridged: true, setting: { ...PLAIN, ...setting } }, kind);

/** Its width in centimetres, and its texts with their sizes in points. */
function measured(svg) {
  const all = (element) => [element, ...element.children.flatMap(all)];
  const [root] = parseXml(svg);
  const pixels = Number(root.attributes.get('width'));
  const zoom = pixels / Number(root.attributes.get('viewbox').split(' ')[2]);
  const texts = all(root).filter(({ name }) => name === 'text');
  return {
    width: (pixels * 2.54) / 96,
    words: texts.map(({ text }) => text),
    points: texts.map(({ attributes }) => 0.75 * zoom * Number(attributes.get('font-size'))),
  };
}

test.each([
  [8, 8],
  [12, 6],
  [24, 18],
])('a figure is %d cm wide with labels of %d pt, in SVG and in TikZ', (width, labelSize) => {
  const svg = measured(figure('svg', { width, labelSize }));
  expect(svg.width).toBeCloseTo(width, 1);
  expect(svg.points).toHaveLength(25);
  for (const points of svg.points) expect(points).toBeCloseTo(labelSize, 0);
  const tex = figure('tikz', { width, labelSize });
  expect(Number(/rectangle \(([\d.]+),/.exec(tex)[1])).toBeCloseTo(width, 2);
  expect(10 * Number(/inner label.*scale=([\d.]+)/.exec(tex)[1])).toBeCloseTo(labelSize, 0);
});

test('the legend names only what is drawn, in the words given, and explains shorthand', () => {
  const words = (...more) =>
    measured(figure('svg', { labelSize: 0, legend: { blockers: 'cut' } }, ...more)).words;
  expect(words()).toEqual(['chosen', 'invisible pair', 'cut']);
  expect(words(drawFamily('rook:6,6', BROWSER_LIMITS), {})).toEqual([expect.stringContaining('band')]);
  const shares = Array(25).fill(0.5);
  expect(words(GRID, { parents: [[0], [1]], fractions: shares, counts: shares, path: [0, 1] })).toHaveLength(
    4,
  );
});

test('a caption stays text', () => {
  const caption = '</svg> & \\input{x} 5%\n漢';
  expect(measured(figure('svg', { caption })).words.at(-1)).toBe('</svg> & \\input{x} 5% 漢');
  const line = figure('tikz', { caption })
    .split('\n')
    .find((row) => row.includes('node[caption]'));
  expect(line).toContain('{\\textless{}/svg\\textgreater{} \\& \\textbackslash{}input\\{x\\} 5\\% ?}; %');
});

test('a long caption wraps and loses nothing', () => {
  const text = `Some words ${'x'.repeat(60)} and more words`;
  const lines = wrapped(text, 12);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(25);
  expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
});

test('the preview tells when labels had to shrink, and an empty graph has a figure too', () => {
  const preview = (diagram) => previewFigure(diagram, {}, { theme: 'light' }, PLAIN);
  expect(preview(GRID).smallestLabel).toBeCloseTo(9);
  expect(preview(drawFamily('grid:25,25', BROWSER_LIMITS)).smallestLabel).toBeLessThan(6);
  expect(preview({ graph: createGraph(0, []), labels: [], positions: [] }).svg).not.toMatch(/NaN|Infinity/);
});
