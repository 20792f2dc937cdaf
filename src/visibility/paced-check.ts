// The check for a large graph: the same breadth-first searches as in check.ts, 32 side by side and with pauses.
import { membership, neighboursOf, type Graph } from '../graph/graph';
import { closeGroups, Wavefront } from '../graph/wavefront';
import { WorkMeter } from '../graph/work-meter';
import { VARIANTS, type Variant } from './variants';

/** One search after another goes through this many vertices and edges within a few hundredths of a second. */
const MOST_AT_ONCE = 20_000_000;

/** Whether this many searches are too long to wait for without a pause. */
export function isLong({ n, m }: Graph, searches: number): boolean {
  return searches * (n + 2 * m) > MOST_AT_ONCE;
}

/**
 * Where unchosen pairs must see each other, the nearest pair that does not has an end beside a chosen vertex, or lies
 * in two components, which any one unchosen vertex finds out.
 */
export function sourcesOf(graph: Graph, set: readonly number[], variant: Variant): Uint8Array {
  const sources = membership(graph.n, set);
  if (!VARIANTS[variant].mustSee[0]) return sources;
  const unchosen = sources.indexOf(0);
  if (unchosen >= 0) sources[unchosen] = 1;
  for (const v of set) for (const w of neighboursOf(graph, v)) sources[w] = 1;
  return sources;
}

/** Says whether the set is valid. At each pause it yields a part of the set that has passed and is valid by itself. */
export function* checkInTurns(
  graph: Graph,
  set: readonly number[],
  variant: Variant,
): Generator<readonly number[], boolean, undefined> {
  // A tag stands for a blocked path where every path must be clear, and otherwise for a clear one.
  const { mustSee, everyPath: tagsBlocked } = VARIANTS[variant];
  const chosen = membership(graph.n, set);
  const wave = new Wavefront(graph);
  const { layer, arrived, tagged, reached } = wave;
  const meter = new WorkMeter();
  let passed: readonly number[] = [];
  for (const sources of closeGroups(graph, sourcesOf(graph, set, variant))) {
    /** The sources that must see an unchosen vertex, and a chosen one. */
    const duty = [0, 1].map((end) =>
      sources.reduce((bits, u, i) => (mustSee[chosen[u] + end] ? bits | (1 << i) : bits), 0),
    );
    wave.start(sources);
    for (const u of tagsBlocked ? [] : sources) tagged[u] = arrived[u];
    while (wave.size > 0) {
      if (meter.isFull(wave.advance())) yield passed;
      for (let i = 0; i < wave.size; i++) {
        const v = layer[i];
        if (((tagsBlocked ? tagged[v] : arrived[v] & ~tagged[v]) & duty[chosen[v]]) !== 0) return false;
        if (chosen[v]) tagged[v] = tagsBlocked ? arrived[v] : 0;
      }
    }
    if (!tagsBlocked && reached.some((bits, v) => (duty[chosen[v]] & ~bits) !== 0)) return false;
    if (!mustSee[0]) passed = passed.concat(sources);
    meter.add(8 * graph.n);
  }
  return true;
}
