import { gzipSync } from 'node:zlib';
import { readGraph } from '../src/formats/read';
import { COMMAND_LINE_LIMITS as limits } from '../src/graph/limits';
import { createRandom } from '../src/graph/random';
import { grouped } from '../src/graph/wording';
import { printTable, type Benchmark } from './report';

type Edge = readonly [string, string];

const SIZES = [10_000, 40_000, 160_000];

const each = (edges: readonly Edge[], row: (u: string, v: string, i: number) => string): string =>
  edges.map(([u, v], i) => `${row(u, v, i)}\n`).join('');

function listsOf(edges: readonly Edge[]): string {
  const lists = new Map<string, string>();
  for (const [u, v] of edges) lists.set(u, `${lists.get(u) ?? u},${v}`);
  return [...lists.values()].join('\n');
}

const LAYOUTS: Record<string, (edges: readonly Edge[]) => string | Uint8Array> = {
  'Edge list': (edges) => each(edges, (u, v) => `${u} ${v}`),
  'Ends in columns 3 and 5, no header': (edges) =>
    each(edges, (u, v, i) => `${i},2024-01-1${i % 10},${u},road,${v},${i % 7}.5`),
  'Lists of neighbours': listsOf,
  'Markdown table': (edges) => `| from | to |\n|---|---|\n${each(edges, (u, v) => `| ${u} | ${v} |`)}`,
  'SIF in gzip': (edges) => gzipSync(each(edges, (u, v) => `${u}\tpp\t${v}`)),
  Mermaid: (edges) => `graph LR\n${each(edges, (u, v) => `${u} --- ${v}`)}`,
};

/** The first m edges of a seeded sequence on 4,000 vertices, none twice. */
function randomEdges(m: number): Edge[] {
  const random = createRandom(1);
  const edges = new Map<number, Edge>();
  while (edges.size < m) {
    const [u, v] = [random.below(4000), random.below(4000)];
    if (u < v) edges.set(4000 * u + v, [`v${u}`, `v${v}`]);
  }
  return [...edges.values()];
}

async function milliseconds(file: string | Uint8Array, m: number): Promise<number> {
  const start = performance.now();
  const { graph } = await readGraph(file, { limits });
  if (graph.m !== m) throw new Error(`${graph.m} edges were read, not ${m}.`);
  return performance.now() - start;
}

export const readingBenchmark: Benchmark = async () => {
  const rows = [];
  for (const [name, print] of Object.entries(LAYOUTS)) {
    const times = [];
    for (const m of SIZES) {
      const file = print(randomEdges(m));
      times.push(Math.round(Math.min(await milliseconds(file, m), await milliseconds(file, m))));
    }
    rows.push([name, ...times]);
  }
  printTable('Reading a file (ms)', ['Layout', ...SIZES.map((m) => `${grouped(m)} edges`)], rows);
};
