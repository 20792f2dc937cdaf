import { distanceMatrix } from '../../../../graph/distances';
import { verticesOf } from '../../../../graph/graph';
import { vertexCount } from '../../../../graph/wording';
import type { Steps } from '../../../algorithm';
import { named } from '../../../playback/frame';
import { Genome } from '../genome';
import type { Birth } from '../population';
import type { Operator, Tools } from './part';

type Crossing = Pick<Birth, 'crossed' | 'side'>;

export interface Crossover extends Operator {
  /** What stands between the drawings of the parents. */
  readonly sign: string;
  cross(a: Genome, b: Genome, tools: Tools): Crossing | Steps<Crossing>;
  /** `passed` is the number of the parents' vertices that the child did not get. */
  caption(birth: Birth, passed: number): string;
}

/** Parent A, but with parent B's genes on that side. */
const spliced = (a: Genome, b: Genome, side: readonly number[]): Crossing => ({
  crossed: a.flip(side.filter((v) => a.gene(v) !== b.gene(v))),
  side,
});

const outcome = ({ crossed }: Birth, passed: number): string =>
  `The child has ${vertexCount(crossed.size)}, and goes without ${passed} of its parents’ vertices.`;

export const CROSSOVERS = {
  or: {
    title: 'OR crossover',
    line: 'child ← parent A OR parent B',
    effect: 'OR crossover keeps every vertex of both parents, so a child is never smaller than either.',
    sign: 'OR',
    neverShrinks: true,
    alwaysDraws: true,
    cross: (a, b) => ({ crossed: a.or(b) }),
    caption: ({ crossed }) =>
      `OR keeps every vertex of both parents, so the child has ${crossed.size}: never fewer than either parent.`,
  },
  and: {
    title: 'AND crossover',
    line: 'child ← parent A AND parent B',
    effect: 'AND crossover keeps only what both parents share, so a child is never larger than either.',
    sign: 'AND',
    cross: (a, b) => ({ crossed: a.flip(a.differences(b).filter((v) => a.gene(v))) }),
    caption: ({ crossed }) =>
      `AND keeps only the vertices that both parents have, so the child has ${crossed.size}: never more than either parent.`,
  },
  uniform: {
    title: 'Uniform crossover',
    line: 'child ← each gene from A or B',
    effect:
      'Uniform crossover tosses a coin for each vertex, so a child can lose vertices as well as gain them.',
    sign: 'mix',
    cross: (a, b, { random }) => ({
      crossed: a.flip(a.differences(b).filter((v) => random.below(2) !== a.gene(v))),
    }),
    caption: (birth, passed) =>
      `Where the parents differ, a coin decides, so vertices can be lost. ${outcome(birth, passed)}`,
  },
  'one-point': {
    title: 'One-point crossover',
    line: 'child ← A up to a cut, then B',
    effect: 'One-point crossover joins pieces of both parents, so a child can be smaller or larger.',
    sign: 'cut',
    cross: (a, b, { graph, random }) =>
      spliced(a, b, verticesOf(graph).slice(Math.min(graph.n - 1, 1 + random.below(graph.n - 1)))),
    caption: (birth, passed) =>
      `The genes before vertex ${named(birth.side?.[0] ?? 0)} come from parent A, and the shaded rest from parent B. ${outcome(birth, passed)}`,
  },
  region: {
    title: 'Region crossover',
    line: 'child ← B in a region, A elsewhere',
    effect: 'Region crossover takes a neighbourhood from one parent, so a child can be smaller or larger.',
    sign: 'cut',
    cross(a, b, { graph, random }) {
      const { n } = graph;
      const centre = random.below(n);
      const distance = distanceMatrix(graph).subarray(centre * n, (centre + 1) * n);
      // As far as the nearer of two other vertices, which fits the radius to any graph.
      const radius = Math.min(distance[random.below(n)], distance[random.below(n)]);
      const around = verticesOf(graph).filter((v) => distance[v] <= radius && v !== centre);
      return spliced(a, b, [centre, ...around]);
    },
    caption: (birth, passed) =>
      `The shaded region, ${vertexCount(birth.side?.length ?? 0)} around ${named(birth.side?.[0] ?? 0)}, comes from parent B, and the rest from parent A. ${outcome(birth, passed)}`,
  },
  own: {
    title: 'Your own crossover',
    line: 'child ← your crossover of A and B',
    effect: 'Your own crossover is a program, which makes the child from its two parents.',
    sign: 'own',
    *cross(a, b, { graph, own }) {
      return {
        crossed: Genome.holding(graph.n, yield* own('crossover')([], { a: a.members, b: b.members })),
      };
    },
    caption: (birth, passed) => `Your program makes the child. ${outcome(birth, passed)}`,
  },
} satisfies Record<string, Crossover>;
