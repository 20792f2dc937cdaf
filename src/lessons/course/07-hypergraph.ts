import type { Lesson } from '../lesson';

export default {
  id: 'hypergraph',
  title: 'The hypergraph trick',
  teaser: 'Fix one path for each pair, and pay for it.',
  graph: 'grid:4,4',
  start: [3, 7, 10, 12, 13],
  story: [
    'Fix one shortest path for each pair. Its two ends and any vertex between them form a [hyperedge]: a triple that must not be chosen whole. Delete the vertex in most triples until none is left.',
    'What remains is always valid: here, these {found} vertices. But the other shortest paths were ignored, so {addable} vertices could each still be added.',
  ],
  task: 'Carry on where the algorithm stopped, until the set is [maximal] and larger than {found}.',
  goal: { kind: 'beat', algorithm: 'hypergraph', maximal: true },
  hint: 'Turn on “Mark vertices that can be added”, and click a diamond.',
  moral: 'The trick is fast and safe, but its answer need not even be maximal, let alone reach μ = {mu}.',
  demos: [{ algorithm: 'hypergraph' }],
  facts: {
    found: [5, { of: 'found', run: { algorithm: 'hypergraph' } }],
    addable: [3, { of: 'addable', run: { algorithm: 'hypergraph' } }],
    mu: [8, { of: 'mu' }],
  },
} satisfies Lesson;
