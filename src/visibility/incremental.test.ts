import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createGraph, verticesOf } from '../graph/graph';
import { anyGraph } from '../testing/graphs';
import { naivePairs } from '../testing/naive';
import { IncrementalVisibility } from './incremental';

const toggle = (state, v) => [...state.toggle(v)];
const named = (pairs) => pairs.map(([u, v]) => `${Math.min(u, v)}–${Math.max(u, v)}`).sort();

it('keeps the invisible pairs and every weighted price equal to those of the definition', () => {
  fc.assert(
    fc.property(
      anyGraph(12, 1),
      fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 20 }),
      (graph, moves) => {
        const state = new IncrementalVisibility(graph);
        const extra = {};
        const weigh = (set) =>
          named(naivePairs(graph, set)).reduce((sum, pair) => sum + 1 + (extra[pair] ?? 0), 0);
        for (const [pick, raise] of moves) {
          toggle(state, pick % graph.n);
          expect(named(state.invisible)).toEqual(named(naivePairs(graph, state.members)));
          if (!raise) continue;
          state.raiseWeights();
          for (const pair of named(state.invisible)) extra[pair] = (extra[pair] ?? 0) + 1;
        }
        const set = state.members;
        for (const v of verticesOf(graph)) {
          if (state.has(v))
            expect(state.gainOfRemoving(v)).toBe(weigh(set) - weigh(set.filter((u) => u !== v)));
          else expect(state.costOfAdding(v)).toBe(weigh([...set, v]) - weigh(set));
        }
      },
    ),
    { numRuns: 300 },
  );
});

it('sees along a chain of 100 squares, whose 2¹⁰⁰ paths overflow every number type', () => {
  const edges = [];
  for (let v = 0; v < 300; v += 3) edges.push([v, v + 1], [v, v + 2], [v + 1, v + 3], [v + 2, v + 3]);
  const state = new IncrementalVisibility(createGraph(301, edges));
  for (const v of [0, 300]) toggle(state, v);
  expect(state.invisible).toEqual([]);
  expect([150, 151].map((v) => state.costOfAdding(v))).toEqual([1, 0]);
  toggle(state, 151);
  expect(state.costOfAdding(152)).toBe(1);
  toggle(state, 152);
  expect(named(state.invisible)).toEqual(['0–300']);
});
