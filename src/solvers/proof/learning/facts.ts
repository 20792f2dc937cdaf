// What the learner's literals mean, in words. Vertices are numbered as on screen.
import { listed, vertexCount } from '../../../graph/wording';
import { allNamed, named } from '../../playback/frame';
import type { Term } from '../../playback/insets';

/** A literal, by its meaning: a vertex is chosen, a region has at least `size`, the set is like a mirror image so far. */
export type Fact = { readonly holds: boolean } & (
  | { readonly kind: 'vertex'; readonly vertex: number }
  | { readonly kind: 'count'; readonly size: number; readonly vertices: () => number[] }
  | { readonly kind: 'mirror' }
);
type CountFact = Extract<Fact, { kind: 'count' }>;

export const verticesIn = (facts: readonly Fact[], holds: boolean): number[] =>
  facts.flatMap((fact) => (fact.kind === 'vertex' && fact.holds === holds ? [fact.vertex] : []));
const countsIn = (facts: readonly Fact[]): CountFact[] => facts.filter((fact) => fact.kind === 'count');
const amount = ({ holds, size }: CountFact): string =>
  holds ? `at least ${size}` : size === 1 ? 'none' : `at most ${size - 1}`;
export const are = (vertices: readonly number[], how: string): string[] =>
  vertices.length === 0 ? [] : [`${allNamed(vertices)} ${vertices.length > 1 ? 'are' : 'is'} ${how}`];

/** The facts as parts of a sentence. */
export function spelt(facts: readonly Fact[]): string[] {
  const counts = countsIn(facts);
  return [
    ...are(verticesIn(facts, true), 'chosen'),
    ...are(verticesIn(facts, false), 'left out'),
    ...(counts.length === 1 ? [`the part now coloured holds ${amount(counts[0])}`] : []),
    ...(counts.length > 1 ? [`the parts now coloured hold ${listed(counts.map(amount))}`] : []),
    ...(facts.some(({ kind }) => kind === 'mirror') ? ['the set starts like one of its mirror images'] : []),
  ];
}

const rankOf = (fact: Fact): number => (fact.kind === 'vertex' ? fact.vertex : -1);

/** Vertices in their order on screen, after everything else. */
export const inOrder = (facts: readonly Fact[]): Fact[] => facts.toSorted((a, b) => rankOf(a) - rankOf(b));

/** A larger part is given by its size. */
const MOST_NAMED = 4;

export function termOf(fact: Fact): Term {
  if (fact.kind === 'vertex')
    return { text: `${fact.holds ? '' : 'no '}${named(fact.vertex)}`, isChosen: fact.holds };
  if (fact.kind === 'mirror') return { text: 'symmetry', isChosen: false };
  const { holds, size } = fact;
  const part = fact.vertices();
  const bound = holds ? `≥ ${size}` : size === 1 ? 'none' : `≤ ${size - 1}`;
  const whom =
    part.length > MOST_NAMED
      ? vertexCount(part.length)
      : part
          .toSorted((a, b) => a - b)
          .map(named)
          .join(', ');
  return { text: `${bound} of ${whom}`, isChosen: false };
}

export const groupsOf = (facts: readonly Fact[]): number[][] =>
  countsIn(facts).map(({ vertices }) => vertices());
