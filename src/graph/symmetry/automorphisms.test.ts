import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGraph } from '../../testing/graphs';
import { createGraph, edgesOf, hasEdge, verticesOf } from '../graph';
import { findAutomorphisms } from './automorphisms';
import { orbitsOf } from './orbits';

function generatorsOf(graph, options?) {
  const steps = findAutomorphisms(graph, options);
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

function graphWhere(n, adjacent) {
  const edges = [];
  for (let v = 0; v < n; v++) for (let u = 0; u < v; u++) if (adjacent(u, v)) edges.push([u, v]);
  return createGraph(n, edges);
}

function groupOf(n, generators) {
  const identity = [...Array(n).keys()];
  const group = new Map([[identity.join(), identity]]);
  for (const element of group.values()) {
    for (const generator of generators) {
      const product = element.map((v) => generator[v]);
      if (!group.has(product.join())) group.set(product.join(), product);
    }
  }
  return [...group.keys()].sort();
}

function everyAutomorphism(graph, colours, images = []) {
  const v = images.length;
  if (v === graph.n) return [images.join()];
  return verticesOf(graph)
    .filter((w) => colours[w] === colours[v] && !images.includes(w))
    .filter((w) => images.every((image, u) => hasEdge(graph, u, v) === hasEdge(graph, image, w)))
    .flatMap((w) => everyAutomorphism(graph, colours, [...images, w]));
}

const keepsEdges = (graph) => (p) =>
  new Set(p).size === graph.n && edgesOf(graph).every(([u, v]) => hasEdge(graph, p[u], p[v]));
const cube = (d) => graphWhere(2 ** d, (u, v) => ((u ^ v) & ((u ^ v) - 1)) === 0);
const rook = (k) => graphWhere(k * k, (u, v) => u % k === v % k || Math.floor(u / k) === Math.floor(v / k));
const shrikhande = graphWhere(16, (u, v) =>
  ['0,1', '0,3', '1,0', '3,0', '1,1', '3,3'].includes(`${((u >> 2) - (v >> 2)) & 3},${(u - v) & 3}`),
);
const tree = (n, parentOf) =>
  createGraph(
    n,
    Array.from({ length: n - 1 }, (_, i) => [i + 1, parentOf(i + 1)]),
  );

describe('findAutomorphisms', () => {
  it('generates exactly the colour-preserving automorphisms', () => {
    const colourings = fc.array(fc.constantFrom(0, 0, 0, 0, -2, 7), { minLength: 7, maxLength: 7 });
    fc.assert(
      fc.property(anyGraph(7), fc.option(colourings, { nil: undefined, freq: 2 }), (graph, colours) => {
        const found = groupOf(graph.n, generatorsOf(graph, { colours }));
        expect(found).toEqual(everyAutomorphism(graph, colours ?? []).sort());
      }),
      { numRuns: 300 },
    );
  });

  it.each([
    ['Q4', cube(4), 384],
    ['K4□K4', rook(4), 1152],
    ['the Shrikhande graph', shrikhande, 192],
    ['the Paley graph on 13 vertices', graphWhere(13, (u, v) => [1, 3, 4, 9, 10, 12].includes(v - u)), 78],
  ])('finds the whole group of %s', (_, graph, order) => {
    expect(groupOf(graph.n, generatorsOf(graph))).toHaveLength(order);
  });

  it('tells apart two strongly regular graphs that refinement cannot', () => {
    const both = createGraph(32, [
      ...edgesOf(rook(4)),
      ...edgesOf(shrikhande).map(([u, v]) => [u + 16, v + 16]),
    ]);
    expect(orbitsOf(32, generatorsOf(both)).map((orbit) => orbit.length)).toEqual([16, 16]);
  });

  it.each([
    ['K100', graphWhere(100, () => true), 1],
    ['Q9', cube(9), 1],
    ['K21□K21', rook(21), 1],
    ['a star', tree(300, () => 0), 2],
    ['a binary tree', tree(511, (v) => (v - 1) >> 1), 9],
    ['a path of 5,000 vertices', tree(5000, (v) => v - 1), 2500],
  ])('finds the orbits of %s', (_, graph, orbitCount) => {
    const generators = generatorsOf(graph);
    expect(generators.every(keepsEdges(graph))).toBe(true);
    expect(orbitsOf(graph.n, generators)).toHaveLength(orbitCount);
  });

  it('settles for a subgroup when the budget runs out', () => {
    const star = tree(300, () => 0);
    const generators = generatorsOf(star, { budget: 50_000 });
    expect(generators.length).toBeGreaterThan(0);
    expect(generators.every(keepsEdges(star))).toBe(true);
    expect(orbitsOf(star.n, generators).length).toBeGreaterThan(2);
  });
});

it('lists orbits in ascending order', () => {
  const generators = [Int32Array.of(4, 1, 2, 3, 0, 5), Int32Array.of(0, 3, 4, 1, 2, 5)];
  expect(orbitsOf(6, generators)).toEqual([[0, 2, 4], [1, 3], [5]]);
});
