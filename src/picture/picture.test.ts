import { describe, expect, test } from 'vitest';
import { parseXml } from '../formats/parsing/xml';
import { createGraph } from '../graph/graph';
import { buildPicture } from './build-picture';
import { pictureToSvg } from './svg';
import { texText } from './tex-text';
import { pictureToTikz } from './tikz';

const LABELS = ['<b>', 'a_1 & 50%', '\\input{x}'];

function pathPicture(step = 72) {
  const graph = createGraph(3, [
    [0, 1],
    [1, 2],
  ]);
  const positions = LABELS.map((_, v) => ({ x: v * step, y: 0 }));
  const marks = { chosen: [0, 1, 2], pairs: [[0, 2]], blockers: [1] };
  return buildPicture({ graph, labels: LABELS, positions }, marks, { theme: 'light' });
}

const EMPTY = { background: '#ffffff', vertices: [], lines: [] };

describe('SVG', () => {
  const all = (element) => [element, ...element.children.flatMap(all)];
  const named = (svg, name) => all(parseXml(svg)[0]).filter((element) => element.name === name);

  test('is well formed, with every line, vertex and ring, and labels as text', () => {
    const svg = pictureToSvg(pathPicture());
    expect(named(svg, 'text').map(({ text }) => text)).toEqual(LABELS);
    expect([named(svg, 'path').length, named(svg, 'circle').length]).toEqual([3, 4]);
    expect(svg).toMatch(/class="invisible".*stroke-dasharray/);
  });

  test('has a view that holds curves and labels', () => {
    const picture = pathPicture();
    const lines = [{ ...picture.lines[0], controls: [{ x: 36, y: -600 }] }];
    const vertices = picture.vertices.with(2, { ...picture.vertices[2], label: 'W'.repeat(40) });
    const [svg] = parseXml(pictureToSvg({ ...picture, lines, vertices }));
    const [x, y, width, height] = svg.attributes.get('viewbox').split(' ').map(Number);
    expect(y).toBeLessThan(-300);
    expect(y + height).toBeGreaterThan(40);
    expect(x + width).toBeGreaterThan(144 + 20 * 0.95 * vertices[2].text.size);
  });

  test('has a size that a canvas can take', () => {
    const size = (picture) =>
      ['width', 'height'].map((side) => Number(parseXml(pictureToSvg(picture))[0].attributes.get(side)));
    expect(size(pathPicture(1e6))[0]).toBe(4000);
    expect(size(EMPTY)).toEqual([24, 24]);
  });
});

describe('TikZ', () => {
  test('defines every style that it uses', () => {
    const tex = pictureToTikz(pathPicture());
    const used = new Set([...tex.matchAll(/\\(?:draw|node)\[(.*?)\]/g)].map(([, style]) => style));
    expect([...used]).toEqual(expect.arrayContaining(['edge', 'invisible arc', 'chosen vertex', 'ring']));
    for (const style of used) expect(tex).toContain(`  ${style}/.style={`);
    expect(tex).not.toContain('\\input');
  });

  test.each([1, 72, 1e9])('fits a page with vertices %d apart', (step) => {
    const tex = pictureToTikz(pathPicture(step));
    const numbers = [...tex.matchAll(/\(([^(),]+),([^(),]+)\)/g)].flatMap(([, x, y]) => [
      Number(x),
      Number(y),
    ]);
    expect(Math.max(...numbers.map(Math.abs))).toBeLessThan(18);
  });

  test.each([
    ['<b>', '\\textless{}b\\textgreater{}'],
    ['a_1 & 50%', 'a\\_1 \\& 50\\%'],
    ['=1+1', '=1+1'],
    ['\\input{x}', '\\textbackslash{}input\\{x\\}'],
    ['Črt í', "\\v{C}rt \\'{\\i}"],
    ['μ₁', '$\\mu$$_1$'],
    ['a--b', 'a-{}-b'],
    ['漢😀', '??'],
  ])('sets %s as text', (label, tex) => {
    expect(texText(label)).toBe(tex);
  });
});

test('a change, a move and two parents are drawn in both kinds of figure', () => {
  const graph = createGraph(3, [
    [0, 1],
    [1, 2],
  ]);
  const diagram = { graph, labels: ['a', 'b', 'c'], positions: [0, 72, 144].map((x) => ({ x, y: 0 })) };
  const moved = buildPicture(
    diagram,
    { chosen: [2], entering: [2], leaving: [0], moves: [[0, 2]] },
    { theme: 'light' },
  );
  expect(moved.vertices.map(({ label, halo }) => [label, !!halo])).toEqual([
    ['a', true],
    ['b', false],
    ['c', true],
  ]);
  const crossed = buildPicture(
    diagram,
    {
      parents: [
        [0, 1],
        [1, 2],
      ],
    },
    { theme: 'light' },
  );
  expect(crossed.vertices.map(({ label, wedges }) => [label, wedges.length])).toEqual([
    ['A', 0],
    ['AB', 1],
    ['B', 0],
  ]);
  expect(pictureToSvg(moved).match(/class="halo"|<polygon/g)).toHaveLength(3);
  expect(pictureToTikz(moved).match(/circle\[radius|-- cycle/g)).toHaveLength(3);
  expect([
    pictureToSvg(crossed).match(/<polygon/g).length,
    pictureToTikz(crossed).match(/-- cycle/g).length,
  ]).toEqual([1, 1]);
});

describe('a bare number in a circle is always a name', () => {
  const labels = ['10', '11', '12', '13'];
  const positions = labels.map((_, v) => ({ x: 72 * v, y: 0 }));
  const graph = createGraph(4, [
    [0, 1],
    [1, 2],
    [2, 3],
  ]);
  const drawn = (marks) => buildPicture({ graph, labels, positions }, marks, { theme: 'light' }).vertices;
  const written = (marks) =>
    drawn(marks).map(({ label, shape }) => (shape === 'square' ? `[${label}]` : label));
  const counted = { chosen: [0, 1, 3], counts: [1, 0, 0, 1] };

  test('counts and shares leave the names alone, and distances stand in squares', () => {
    expect([written(counted), written({ fractions: [0, 2 / 3, 1, 0] })]).toEqual([labels, labels]);
    expect(written({ notes: ['1', '2'], shades: [1, 1, 0, 0] })).toEqual(['[1]', '[2]', '', '']);
  });

  test('in a large graph, a vertex that the caption speaks of shows its name, whatever else it is', () => {
    const names = Array.from({ length: 40 }, (_, v) => `v${v}`);
    const large = {
      graph: createGraph(40, []),
      labels: names,
      positions: names.map((_, v) => ({ x: 72 * v, y: 0 })),
    };
    const marks = {
      chosen: [0, 1],
      leaving: [2, 3],
      parents: [[0, 1], []],
      nameless: true,
      mentioned: [1, 3],
    };
    const { vertices } = buildPicture(large, marks, { theme: 'light' });
    expect(vertices.slice(0, 5).map(({ label }) => label)).toEqual(['A', 'v1', '×', 'v3', '']);
  });

  test('pointing at a counted vertex sets apart those that it cannot see', () => {
    const [pointed, seen, , unseen] = drawn({ ...counted, focus: [0], pairs: [[0, 3]] });
    expect(pointed.meaning).toBe('in 1 invisible pair');
    expect(unseen.fill).not.toBe(seen.fill);
    expect(unseen.radius).toBeGreaterThan(seen.radius);
  });
});
