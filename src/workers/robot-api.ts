// Robots that are placed or slid by hand. All of it loads on use.
import type { Graph, Pair } from '../graph/graph';
import { createRandom } from '../graph/random';
import type { Mission } from '../robots/mission';
import type { Position } from '../robots/plan';

const byHand = (): Promise<typeof import('../robots/by-hand')> => import('../robots/by-hand');

export const robotApi = {
  scatter: async (graph: Graph, robots: number, seed: number, near?: number) =>
    (await import('../robots/mission')).scatter(graph, robots, createRandom(seed), near),
  outlook: async (graph: Graph, mission: Mission, position: Position, robot: number) =>
    (await byHand()).outlook(graph, mission, position, robot),
  sightEdges: async (graph: Graph, position: Position, robot: number) =>
    (await byHand()).sightEdges(graph, position, robot, position),
  objection: async (graph: Graph, mission: Mission, position: Position, slide: Pair) =>
    (await byHand()).objection(graph, mission, position, slide),
  reviewSlides: async (graph: Graph, mission: Mission, start: Position, slides: readonly Pair[]) =>
    (await byHand()).reviewSlides(graph, mission, start, slides),
};
