import type { Graph } from '../../graph/graph';
import type { Watcher } from './frame';

/** A watcher as a part of a solver sees it, where that part numbers the vertices in its own way. */
export interface Audience {
  readonly watcher: Watcher;
  /** The graph on screen. */
  readonly graph: Graph;
  /** Its number for a vertex of the part. */
  readonly onScreen: (v: number) => number;
}

export function audienceOf({ watcher, graph }: { watcher?: Watcher; graph: Graph }): Audience | undefined {
  return watcher && { watcher, graph, onScreen: (v) => v };
}

/** For a part whose vertex i is `vertices[i]`. */
export function narrowed(audience: Audience | undefined, vertices: readonly number[]): Audience | undefined {
  return audience && { ...audience, onScreen: (v) => audience.onScreen(vertices[v]) };
}
