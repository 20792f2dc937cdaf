// Our force layout beside two libraries'. Neither is a dependency: each takes part only where it is installed.
import cytoscape, { type Ext } from 'cytoscape';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGraph } from '../src/formats/read';
import { boundingBox, type Point } from '../src/graph/diagram';
import { forceLayout } from '../src/graph/drawing/force-layout';
import { typicalGap } from '../src/graph/drawing/spacing';
import { stressOf } from '../src/graph/drawing/stress';
import { edgesOf, verticesOf, type Graph, type Pair } from '../src/graph/graph';
import { COMMAND_LINE_LIMITS as limits } from '../src/graph/limits';
import { createRandom } from '../src/graph/random';
import { grouped } from '../src/graph/wording';
import { printTable, type Benchmark } from './report';

type Layout = (graph: Graph) => Point[];

/** The canvas in a window of 1280 × 720. */
const ROOM = { width: 750, height: 520 };

function neato(graph: Graph): Point[] {
  const items = [...verticesOf(graph), ...edgesOf(graph).map((edge) => edge.join('--'))];
  const input = `graph { start=1; ${items.join(';')} }`;
  const { stdout } = spawnSync('neato', ['-Tplain'], { input, encoding: 'utf8', maxBuffer: 1e8 });
  return [...stdout.matchAll(/^node \S+ (\S+) (\S+)/gm)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));
}

function fcose(graph: Graph): Point[] {
  // It has no seed of its own.
  const random = createRandom(1);
  Object.assign(Math, { random: () => random.fraction() });
  const nodes = verticesOf(graph).map((v) => ({ data: { id: `v${v}` } }));
  const edges = edgesOf(graph).map(([u, v]) => ({ data: { source: `v${u}`, target: `v${v}` } }));
  const cy = cytoscape({ headless: true, styleEnabled: true, elements: { nodes, edges } });
  const options = { name: 'fcose', animate: false, quality: 'proof' };
  cy.layout(options).run();
  const points = cy.nodes().map((node) => ({ ...node.position() }));
  cy.destroy();
  return points;
}

async function installedLayouts(): Promise<[string, Layout][]> {
  const layouts: [string, Layout][] = [['ours', forceLayout]];
  if (!spawnSync('neato', ['-V']).error) layouts.push(['neato', neato]);
  const name = 'cytoscape-fcose';
  const extension: { default: Ext } | null = await import(name).catch(() => null);
  if (!extension) return layouts;
  cytoscape.use(extension.default);
  return [...layouts, ['fCoSE', fcose]];
}

function crossings(graph: Graph, at: readonly Point[]): number {
  const side = (a: Point, b: Point, c: Point): number =>
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const parts = ([u, v]: Pair, [w, z]: Pair): boolean =>
    side(at[u], at[v], at[w]) * side(at[u], at[v], at[z]) < 0;
  const edges = edgesOf(graph);
  return edges.reduce(
    (sum, e, i) => sum + edges.filter((f, j) => j < i && parts(e, f) && parts(f, e)).length,
    0,
  );
}

function figures(graph: Graph, layout: Layout): string[] {
  const start = performance.now();
  const points = layout(graph);
  const ms = performance.now() - start;
  const { left, top, right, bottom } = boundingBox(points);
  const zoom = Math.min(ROOM.width / (right - left), ROOM.height / (bottom - top));
  const whole = (value: number): string => grouped(Math.round(value));
  return [
    whole(crossings(graph, points)),
    whole(zoom * typicalGap(points)),
    stressOf(graph, points).toFixed(2),
    whole(ms),
  ];
}

export const layoutBenchmark: Benchmark = async ({ folder }) => {
  if (folder === undefined) return console.error('The layout part needs a folder of graph files.');
  const layouts = await installedLayouts();
  const rows: (string | number)[][] = [];
  for (const name of readdirSync(folder).sort()) {
    const { graph } = await readGraph(readFileSync(join(folder, name)), { limits, fileName: name });
    const all = layouts.map(([, layout]) => figures(graph, layout));
    rows.push([name, graph.n, graph.m, ...all[0].map((_, i) => all.map((own) => own[i]).join(' / '))]);
  }
  const header = ['Network', 'n', 'm', 'Crossings', 'Room (px)', 'Stress', 'Time (ms)'];
  printTable(`Layouts: ${layouts.map(([name]) => name).join(' / ')}`, header, rows);
};
