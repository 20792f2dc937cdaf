import { UNREACHABLE } from '../../graph/distances';
import { edgesOf, membership, neighboursOf, verticesOf, type Graph, type Pair } from '../../graph/graph';
import { counted, vertexCount } from '../../graph/wording';
import { invisiblePairs, pairCount } from '../../visibility/check';
import { MOST_ARCS, setMarks } from '../../visibility/marks';
import { allNamed, named, type Frame, type Still, type Watcher } from './frame';

export const CHECK_PSEUDOCODE = [
  'for each chosen vertex u:',
  '  spread a wave from u, ignoring obstacles',
  '  spread a wave that chosen vertices stop',
  '  for each chosen v: compare the two distances',
  '    if they differ, u cannot see v',
  'valid if no distances differed',
];

/** Breadth-first distances, where a wave reaches an obstacle but does not pass it. */
function wave(graph: Graph, source: number, obstacles: Uint8Array): Uint16Array {
  const distance = new Uint16Array(graph.n).fill(UNREACHABLE);
  distance[source] = 0;
  const queue = [source];
  for (const u of queue) {
    if (obstacles[u] && u !== source) continue;
    for (const w of neighboursOf(graph, u)) {
      if (distance[w] !== UNREACHABLE) continue;
      distance[w] = distance[u] + 1;
      queue.push(w);
    }
  }
  return distance;
}

const shown = (distance: number): string => (distance === UNREACHABLE ? '∞' : String(distance));

function waveStill(
  graph: Graph,
  set: readonly number[],
  source: number,
  obstacles: Uint8Array,
  radius: number,
  line: 1 | 2,
): Still {
  const distance = wave(graph, source, obstacles);
  const passes = (u: number, w: number): boolean =>
    distance[w] <= radius && distance[u] + 1 === distance[w] && (u === source || !obstacles[u]);
  const isChosen = membership(graph.n, set);
  const front = verticesOf(graph).filter((v) => distance[v] === radius);
  const stopped = front.filter((v) => obstacles[v]);
  const reach = `the wave from vertex ${named(source)} reaches ${vertexCount(front.length)} at distance ${radius}`;
  return {
    line,
    title: line === 1 ? 'Free wave' : 'Stopped wave',
    words: { shades: 'wave (numbers are distances)', blockers: 'stops the wave' },
    caption:
      line === 1
        ? `Ignoring obstacles, ${reach}.`
        : `With obstacles, ${reach}${stopped.length > 0 ? `, and stops at ${allNamed(stopped, 4)}` : ''}.`,
    marks: {
      chosen: set,
      focus: [source],
      blockers: set.filter((v) => obstacles[v] && v !== source && distance[v] <= radius),
      notes: Array.from(distance, (d, v) =>
        isChosen[v] ? (d <= radius ? `${named(v)}: d = ${d}` : named(v)) : d <= radius ? String(d) : '',
      ),
      shades: Array.from(distance, (d) => (d === radius ? 0.8 : d < radius ? 0.25 : 0)),
      followedEdges: edgesOf(graph).filter(([u, w]) => passes(u, w) || passes(w, u)),
    },
  };
}

function comparisonStill(graph: Graph, set: readonly number[], source: number): Still {
  const free = wave(graph, source, new Uint8Array(graph.n));
  const stopped = wave(graph, source, membership(graph.n, set));
  const missed = set.filter((v) => stopped[v] !== free[v] || free[v] === UNREACHABLE);
  const [first] = missed;
  const notes = verticesOf(graph).map(() => '');
  for (const v of set)
    notes[v] = `${named(v)}: ${shown(free[v])} ${stopped[v] === free[v] ? '=' : '≠'} ${shown(stopped[v])}`;
  return {
    line: missed.length > 0 ? 4 : 3,
    title: 'Comparison',
    caption:
      missed.length > 0
        ? `Vertex ${named(first)} is at distance ${shown(free[first])} without obstacles and ${shown(stopped[first])} with them, so ${named(source)} cannot see ${allNamed(missed, 4)}.`
        : `Both waves reach every chosen vertex at the same distance, so ${named(source)} sees them all.`,
    marks: {
      chosen: set,
      focus: [source],
      notes,
      pairs: missed.slice(0, MOST_ARCS).map((v): Pair => [source, v]),
    },
  };
}

/** The mutual-visibility check as it is taught: two waves from each chosen vertex. Pauses after each. */
export function* checkFrames(graph: Graph, set: readonly number[], watcher: Watcher): Generator<undefined> {
  const obstacleSets = [new Uint8Array(graph.n), membership(graph.n, set)];
  for (const source of set) {
    const frames: Frame[] = [];
    for (const line of [1, 2] as const) {
      const obstacles = obstacleSets[line - 1];
      const distance = wave(graph, source, obstacles);
      const last = Math.max(1, ...set.map((v) => distance[v]).filter((d) => d !== UNREACHABLE));
      for (let radius = 1; radius <= last; radius++) {
        frames.push({ chapter: 'Waves', draw: () => waveStill(graph, set, source, obstacles, radius, line) });
      }
    }
    watcher.show(() => [
      ...frames,
      { chapter: 'Waves', improved: true, draw: () => comparisonStill(graph, set, source) },
    ]);
    yield;
  }
  const draw = (): Still => {
    const pairs = invisiblePairs(graph, set);
    const caption =
      pairs.length > 0
        ? `The distances differed for ${counted(pairCount(pairs), 'pair')}, so the set is not mutually visible.`
        : `No distances differed, so this set of ${vertexCount(set.length)} is mutually visible.`;
    return { line: 5, title: 'Verdict', caption, marks: setMarks(set, pairs) };
  };
  watcher.show(() => [{ chapter: 'Verdict', closing: true, draw }]);
}
