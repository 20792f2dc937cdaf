import fc from 'fast-check';
import loadHighs from 'highs';
import { beforeAll, describe, expect, it } from 'vitest';
import { InputError } from '../../../graph/errors';
import { generateFamily } from '../../../graph/families/registry';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { anyGraph } from '../../../testing/graphs';
import { naiveIsValid, naiveMu } from '../../../testing/naive';
import { Run } from '../../run';
import { ilp } from './ilp';
import { writeLp } from './model';

const start = (graph, job = {}, algorithm = ilp) =>
  new Run(graph, algorithm, { algorithm: 'ilp', variant: 'mutual', seed: 1, stepLimit: 1e6, ...job });
const family = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;

describe('ilp', () => {
  beforeAll(() => ilp.load());

  it.each([
    ['with', ilp],
    ['without', { ...ilp, proves: true }],
  ])('proves μ %s the help of the simple bounds', (_, algorithm) => {
    fc.assert(
      fc.property(anyGraph(12), (graph) => {
        const { set, optimal } = start(graph, {}, algorithm).advance().result();
        expect({ size: set.length, optimal }).toEqual({ size: naiveMu(graph), optimal: true });
      }),
      { numRuns: 150 },
    );
  });

  it('proves the 8 of the 4×4 grid', () => {
    expect(start(family('grid:4,4')).advance().result()).toMatchObject({
      optimal: true,
      upper: { value: 8, kind: 'integer-programme' },
    });
  });

  it('gives an honest interval when cut short, and the same one each time', () => {
    const [first, second] = [1, 2].map(() => start(family('grid:6,6'), { stepLimit: 60 }).advance().result());
    expect(first.set.length).toBeGreaterThan(6);
    expect(first.upper.kind).toBe('integer-programme');
    expect(first.upper.value).toBeGreaterThan(12);
    expect([second.set, second.upper]).toEqual([first.set, first.upper]);
  });

  it('refuses a model that is too large', () => {
    expect(() => start(family('grid:30,30'))).toThrow(InputError);
  });
});

describe('writeLp', () => {
  it('writes a model whose optimum is a μ-set', async () => {
    const highs = await loadHighs();
    fc.assert(
      fc.property(anyGraph(10, 1), (graph) => {
        const { Columns } = highs.solve(writeLp(graph), { output_flag: false });
        const set = [...Array(graph.n).keys()].filter((v) => Columns[`x${v}`].Primal > 0.5);
        expect(set).toHaveLength(naiveMu(graph));
        expect(naiveIsValid(graph, set)).toBe(true);
      }),
    );
  });

  it('keeps its lines short', () => {
    const lines = writeLp(family('erdos-renyi:60,0.6')).split('\n');
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(255);
  });

  it('refuses a model that is too large', () => {
    expect(() => writeLp(family('grid:44,44'))).toThrow(/more than 5,000,000 terms/);
  });
});
