// Random graphs, printed in the layouts that people bring.
import { edgeRows } from '../formats/cells/edge-text';
import { Unclear } from '../formats/parsing/notes';
import { readGraph } from '../formats/read';
import { edgesOf, hasEdge, neighboursOf, verticesOf } from '../graph/graph';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { randomGraph } from './graphs';

const NAMES =
  'Ana Bor Cene Dora Eva Fran Gal Hana Ivo Jan Kaja Lev Mia Nik Olga Pia Rok Sara Tim Urh Vid Zala'.split(
    ' ',
  );

const NAMINGS = {
  'from 0': (v) => String(v),
  'from 1': (v) => String(v + 1),
  letters: (v) => 'abcdefghijklmnopqrstuv'[v],
  codes: (v) => `v${v}`,
  names: (v) => NAMES[v],
};

/** Columns that come with edges, by their names. Each gives the cell of row i. */
const EXTRAS = {
  weight: (random) => (0.5 + random.below(400) / 4).toFixed(2),
  count: (random) => 1 + random.below(9),
  date: (random) => `2024-0${1 + random.below(9)}-1${random.below(10)}`,
  time: (random) => 1_400_000_000 + random.below(1e6),
  line: (random) => ['Red', 'Blue', 'Green'][random.below(3)],
  kind: (random) => ['road', 'rail'][random.below(2)],
  id: (_, i) => i + 1,
};

const END_NAMES = [
  ['source', 'target'],
  ['From', 'To'],
  ['station1', 'station2'],
  ['Gene A', 'Gene B'],
  ['kdo', 'koga'],
];

const pick = (random, items) => items[random.below(items.length)];
const lines = (rows, delimiter) => rows.map((row) => row.join(delimiter)).join('\n');
const quoted = (cell) => (/^\d+$/.test(cell) ? cell : `"${cell}"`);

/** Rows of cells in one of the ways that a table is saved. `headed` when the first row names the columns. */
function table(random, rows, headed = false) {
  const spaceless = rows.flat().every((cell) => /^\S+$/.test(cell));
  const way = pick(random, [
    ',',
    ';',
    '\t',
    ', ',
    'fence',
    'padded',
    ...(spaceless ? [' '] : []),
    ...(headed ? ['markdown', 'title'] : []),
  ]);
  if (way === 'fence') return `\`\`\`csv\n${lines(rows, ',')}\n\`\`\``;
  if (way === 'padded') return rows.map((row) => `${row.join(',')};;`).join('\n');
  if (way === 'title') return `Our network, spring term\n\n${lines(rows, ';')}`;
  if (way !== 'markdown') return lines(rows, way);
  return [rows[0], rows[0].map(() => '---'), ...rows.slice(1)]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

function withExtras({ random, edges, numbered }, { headed, shuffled }) {
  // With nothing to name it, a column of small numbers before numbered ends is the same text as another graph.
  const usable = Object.keys(EXTRAS).filter(
    (name) => headed || !shuffled || !numbered || !['count', 'id'].includes(name),
  );
  const extras = random.shuffle(usable).slice(0, 1 + random.below(3));
  const rows = edges.map((edge, i) => [...edge, ...extras.map((name) => EXTRAS[name](random, i))]);
  if (headed) rows.unshift([...pick(random, END_NAMES), ...extras]);
  const order = [...rows[0].keys()];
  if (shuffled) random.shuffle(order);
  return table(
    random,
    rows.map((row) => order.map((j) => row[j])),
    headed,
  );
}

const higher = ({ graph, labels }) =>
  verticesOf(graph).map((u) => [u, ...neighboursOf(graph, u).filter((v) => v > u)].map((v) => labels[v]));
const all = ({ graph, labels }) =>
  verticesOf(graph).map((u) => [u, ...neighboursOf(graph, u)].map((v) => labels[v]));
const matrix = ({ graph, labels }, entry) => [
  ['', ...labels],
  ...labels.map((label, u) => [label, ...labels.map((_, v) => entry(hasEdge(graph, u, v), u === v))]),
];
const sum = (cells) => cells.reduce((total, cell) => total + cell, 0);

/** Each prints a sample. */
export const LAYOUTS = {
  edges: ({ random, edges }) => table(random, edges),
  'edges under a header': ({ random, edges }) => table(random, [pick(random, END_NAMES), ...edges], true),
  'edges under their counts': ({ random, graph, edges }) =>
    lines([[graph.n, graph.m], ...edges], pick(random, [' ', ','])),
  'weighted edges under their counts': ({ random, graph, edges }) =>
    lines([[graph.n, graph.m], ...edges.map((edge) => [...edge, 1 + random.below(9)])], ' '),
  'edges with small weights': ({ random, edges }) =>
    table(
      random,
      edges.map((edge) => [...edge, 1 + random.below(6)]),
    ),
  'edges of weight 1': ({ random, edges }) =>
    table(
      random,
      edges.map((edge) => [...edge, 1]),
    ),
  'further columns': (sample) => withExtras(sample, { headed: false, shuffled: false }),
  'further columns under a header': (sample) => withExtras(sample, { headed: true, shuffled: false }),
  'shuffled columns': (sample) => withExtras(sample, { headed: false, shuffled: true }),
  'shuffled columns under a header': (sample) => withExtras(sample, { headed: true, shuffled: true }),
  "R's write.table": ({ random, edges }) =>
    lines(
      [
        pick(random, [
          ['from', 'to'],
          ['V1', 'V2'],
        ]).map(quoted),
        ...edges.map((edge, i) => [`"${i + 1}"`, ...edge.map(quoted)]),
      ],
      ' ',
    ),
  "pandas' CSV": ({ random, edges }) =>
    lines([['', ...pick(random, [[0, 1], ...END_NAMES])], ...edges.map((edge, i) => [i, ...edge])], ','),
  "pandas' print": ({ random, edges }) =>
    lines(
      [
        [
          '',
          ...pick(random, [
            [0, 1],
            ['from', 'to'],
            ['u', 'w'],
          ]),
        ],
        ...edges.map((edge, i) => [i, ...edge]),
      ],
      '   ',
    ),
  'a header in a comment': ({ edges }) =>
    `#score\tnode1\tnode2\n${lines(
      edges.map((edge) => [0.5, ...edge]),
      '\t',
    )}`,
  'edges between keywords': ({ random, graph, edges }) =>
    `Nodes ${graph.n}\nEDGES\n${lines(edges, ' ')}\n${pick(random, ['END', '-1 -1'])}`,
  'edges above a total': ({ edges }) =>
    lines([['km', 'from', 'to'], ...edges.map((edge) => [2, ...edge]), [2 * edges.length, 'Total', '']], ','),
  'two rows of ends': ({ random, edges }) =>
    lines(
      [0, 1].map((j) => edges.map((edge) => edge[j])),
      pick(random, [' ', ',']),
    ),
  'lists of neighbours': (sample) => table(sample.random, all(sample)),
  'lists of higher neighbours': (sample) => table(sample.random, higher(sample)),
  'lists under a header': (sample) => {
    const width = Math.max(...all(sample).map(({ length }) => length));
    const header = Array.from({ length: width }, (_, j) => (j === 0 ? 'Name' : `Friend ${j}`));
    return lines([header, ...all(sample).map((list) => header.map((_, j) => list[j] ?? ''))], ',');
  },
  'lists with an end mark': (sample) =>
    all(sample)
      .map(([head, ...others]) => `${head}: ${[...others, -1].join(' ')}`)
      .join('\n'),
  'linked lists': (sample) =>
    lines(
      all(sample).map((list) => [...list, 'NULL']),
      ' -> ',
    ),
  'edges after a keyword': ({ labels, edges }) =>
    lines(
      [...labels.map((label) => ['node', label, 'red']), ...edges.map((edge) => ['edge', ...edge, 2])],
      ' ',
    ),
  'neighbours in one cell': (sample) => {
    const mark = pick(sample.random, [';', '|', ', ', ' ']);
    return lines(
      [['source', 'target'], ...higher(sample).map(([head, ...others]) => [head, `"${others.join(mark)}"`])],
      ',',
    );
  },
  SIF: ({ random, edges }) =>
    lines(
      edges.map(([u, v]) => [u, pick(random, ['pp', 'pd', 'regulates']), v]),
      pick(random, ['\t', ' ']),
    ),
  'SIF with lists': (sample) =>
    lines(
      higher(sample).map(([head, ...others]) => (others.length > 0 ? [head, 'pp', ...others] : [head])),
      pick(sample.random, ['\t', ' ']),
    ),
  LGL: (sample) =>
    higher(sample)
      .map(([head, ...others]) => [`# ${head}`, ...others.map((name) => `${name} 2.5`)].join('\n'))
      .join('\n'),
  Mermaid: ({ random, edges }) =>
    `graph LR\n${lines(edges, pick(random, [' --- ', '-->', ' -- road --> ']))}`,
  'sets V and E': ({ labels, edges }) =>
    `V = {${labels.join(', ')}}, E = {${edges.map((edge) => `{${edge}}`).join(', ')}}`,
  'a matrix': (sample) => table(sample.random, matrix(sample, Number), true),
  'a matrix of crosses': (sample) =>
    lines(
      matrix(sample, (edge) => (edge ? 'x' : '')),
      pick(sample.random, [',', ';', '\t']),
    ),
  'a matrix with -1 for no edge': (sample) =>
    lines(
      matrix(sample, (edge, same) => (same ? 0 : edge ? 4 : -1)),
      ',',
    ),
  'a matrix with totals': (sample) => {
    const [header, ...body] = matrix(sample, Number);
    const sums = body.map((row) => sum(row.slice(1)));
    return lines(
      [[...header, 'Total'], ...body.map((row, u) => [...row, sums[u]]), ['Total', ...sums, sum(sums)]],
      ',',
    );
  },
};

/** The same text for the same labelled graph, whatever the order of its vertices. */
export const byLabels = (source) =>
  edgeRows(source)
    .map((row) => row.sort().join('~'))
    .sort()
    .join(' ');

/** The graph that the text gives, or else those that the answers to its questions give. */
export async function outcome(text, choices = {}) {
  try {
    return { asked: false, graphs: [byLabels(await readGraph(text, { limits, ...choices }))] };
  } catch (error) {
    if (!(error instanceof Unclear)) return { asked: false, graphs: [error.message] };
    const answers = await Promise.all(error.doubt.offers.map((offer) => outcome(text, offer.choices)));
    return { asked: true, graphs: answers.flatMap(({ graphs }) => graphs) };
  }
}

/** A connected graph with its labels, and its edges as pairs of labels. */
export function randomSample(random, least, most) {
  const n = least + random.below(most - least + 1);
  const graph = randomGraph(n, 0.6 * random.fraction() ** 2, random.below(1e9), true);
  const naming = pick(random, Object.keys(NAMINGS));
  const labels = verticesOf(graph).map(NAMINGS[naming]);
  const edges = edgesOf(graph).map((edge) => edge.map((v) => labels[v]));
  if (random.below(2)) random.shuffle(edges).forEach((edge) => random.shuffle(edge));
  return { random, graph, labels, edges, numbered: naming.startsWith('from') };
}
