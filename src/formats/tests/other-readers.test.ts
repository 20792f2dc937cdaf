// What we write, opened by igraph and NetworkX themselves.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { excuse } from '../../../scripts/programs';
import { createGraph } from '../../graph/graph';
import { temporaryFolder } from '../../testing/command';
import { cautionsOf } from '../cautions';
import { edgeRows } from '../cells/edge-text';
import { writeGraph } from '../write';

const SCRIPT = `
import json, sys, warnings, igraph, networkx as nx
warnings.simplefilter('ignore')
def ig(g, key): return [[g.vs[v][key] for v in e.tuple] for e in g.es]
def labelled(g): return [[g.nodes[v].get('label', v) for v in e] for e in g.edges]
READERS = {
  'edges': [lambda p: ig(igraph.Graph.Read_Ncol(p, directed=False), 'name'), lambda p: labelled(nx.read_edgelist(p))],
  'gml': [lambda p: ig(igraph.Graph.Read_GML(p), 'label'), lambda p: labelled(nx.read_gml(p))],
  'graphml': [lambda p: ig(igraph.Graph.Read_GraphML(p), 'label'), lambda p: labelled(nx.read_graphml(p))],
}
def attempt(read, path):
  try: return read(path)
  except Exception as error: return [[str(error)]]
print(json.dumps([[attempt(read, path) for read in READERS[path.split('.')[-1]]] for path in sys.argv[1:]]))
`;

const PLAIN = [
  ['0', '1', '2'],
  ['3', '2', '1'],
  ['Ana', 'Bor', 'R&D'],
  ['source', 'target', 'x'],
  ['a', 'NA', 'b'],
];
const ODD = [
  'New York',
  'Žiga',
  '東京',
  'say "hi"',
  "O'Neil",
  'a#b',
  '#1',
  '<b>',
  '&amp;',
  'a\\b',
  'a,b',
  '50%',
  '007',
  '[]',
];

const sorted = (rows) => rows.map((row) => row.sort().join('\n')).sort();

test('igraph and NetworkX get our labels, or we warn and name a format that carries them', async ({
  skip,
}) => {
  const python = ['python3', '/usr/bin/python3'].find(
    (name) => spawnSync(name, ['-c', 'import igraph, networkx']).status === 0,
  );
  if (!python) skip(excuse('Python with igraph and NetworkX', 'python3-igraph python3-networkx'));
  const folder = temporaryFolder();
  const graph = createGraph(3, [
    [0, 1],
    [1, 2],
  ]);
  const files = [];
  for (const labels of [...PLAIN, ...ODD.map((label) => ['Ana', label, 'Bor'])]) {
    for (const format of ['edges', 'gml', 'graphml']) {
      const text = await writeGraph({ graph, labels }, format);
      const path = join(folder, `${files.length}.${format}`);
      writeFileSync(path, text);
      files.push({ path, text, labels, format });
    }
  }
  const { stdout } = spawnSync(python, ['-c', SCRIPT, ...files.map(({ path }) => path)], {
    encoding: 'utf8',
  });
  const answers = JSON.parse(stdout);
  files.forEach(({ text, labels, format }, i) => {
    const cautions = cautionsOf({ graph, labels }, format, text);
    if (cautions.length > 0 && format !== 'graphml' && !PLAIN.includes(labels))
      return expect(cautions[0]).toContain('GraphML');
    const edges = sorted(edgeRows({ graph, labels }));
    expect.soft(answers[i].map(sorted), text).toEqual([edges, edges]);
  });
});
