import { expect, test } from 'vitest';
import { edgesOf, hasEdge, neighboursOf, verticesOf } from '../../graph/graph';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { createRandom } from '../../graph/random';
import { randomGraph } from '../../testing/graphs';
import { byLabels } from '../../testing/printed-graphs';
import { readGraph } from '../read';

const NAMINGS = [
  (v) => String(v),
  (v) => String(v + 1),
  (v) => 'abcdefgh'[v],
  (v) => `v${v}`,
  (v) => ['Ana', 'Bor', 'Cene', 'Dan', 'Eva', 'Fran', 'Gal', 'Hana'][v],
];

/** Each gives the rows of cells for a graph, its edges in some order, and its labels. */
const LAYOUTS = {
  edges: (_, edges) => edges,
  'edges under a header': (_, edges) => [['source', 'target'], ...edges],
  'edges under their counts': (graph, edges) => [[graph.n, graph.m], ...edges],
  'weighted edges': (_, edges) => edges.map((edge, i) => [...edge, 1 + ((i * 7) % 4)]),
  'edges of weight 1': (_, edges) => edges.map((edge) => [...edge, 1]),
  'lists of neighbours': (graph, _, labels) =>
    verticesOf(graph).map((u) => [u, ...neighboursOf(graph, u)].map((v) => labels[v])),
  'lists of higher neighbours': (graph, _, labels) =>
    verticesOf(graph).map((u) => [u, ...neighboursOf(graph, u).filter((v) => v > u)].map((v) => labels[v])),
  'a labelled matrix': (graph, _, labels) => [
    ['', ...labels],
    ...labels.map((label, u) => [label, ...labels.map((_, v) => Number(hasEdge(graph, u, v)))]),
  ],
};

test.each(Object.keys(LAYOUTS))(
  'small graphs as %s are read rightly, or the right reading is offered',
  async (layout) => {
    const random = createRandom(1);
    const rounds = 1500;
    const wrong = [];
    let offered = 0;
    for (let round = 0; round < rounds; round++) {
      const graph = randomGraph(3 + random.below(6), random.fraction() ** 2, round, true);
      const labels = verticesOf(graph).map(NAMINGS[round % NAMINGS.length]);
      const edges = edgesOf(graph).map((edge) => edge.map((v) => labels[v]));
      if (round % 2) random.shuffle(edges).forEach((edge) => random.shuffle(edge));
      const delimiter = [' ', '\t', ',', ', ', ';'][random.below(5)];
      const text = LAYOUTS[layout](graph, edges, labels)
        .map((row) => row.join(delimiter))
        .join('\n');
      const read = (choices) => readGraph(text, { limits, ...choices }).catch(() => null);
      const isRight = (reading) => reading !== null && byLabels(reading) === byLabels({ graph, labels });
      const reading = await read({});
      if (isRight(reading)) continue;
      const others = await Promise.all((reading?.ambiguities ?? []).map(({ other }) => read(other.choices)));
      if (others.some(isRight)) offered++;
      else wrong.push(text);
    }

    expect(wrong).toEqual([]);
    expect(offered).toBeLessThan(rounds / 50);
  },
);
