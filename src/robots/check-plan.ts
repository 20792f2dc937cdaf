// The plain check of a plan. It shares nothing with the planners, and every plan that is shown has been through it.
import { hasEdge, membership, type Graph } from '../graph/graph';
import { WorkMeter } from '../graph/work-meter';
import { Sweep } from '../visibility/sweep';
import { VARIANTS } from '../visibility/variants';
import type { Mission, PatrolVariant } from './mission';
import type { Plan, Position } from './plan';

/** The first rule that is broken, or null. "{7}" stands for the label of vertex 7. */
export type Fault = string | null;

function roundFault(graph: Graph, before: Position, after: Position, oneSlide: boolean): Fault {
  if (after.length !== before.length) return 'the number of robots changes';
  const cameFrom = new Map<number, number>();
  let moved = 0;
  for (const [robot, v] of after.entries()) {
    const u = before[robot];
    if (!(Number.isInteger(v) && v >= 0 && v < graph.n)) return 'a robot is outside the graph';
    if (cameFrom.has(v)) return `two robots stand on {${v}}`;
    if (u !== v && !hasEdge(graph, u, v)) return `no edge leads from {${u}} to {${v}}`;
    if (u !== v && cameFrom.get(u) === v) return `two robots cross between {${u}} and {${v}}`;
    cameFrom.set(v, u);
    if (u !== v) moved++;
  }
  return oneSlide && moved !== 1 ? 'exactly one robot must move' : null;
}

/**
 * The vertices on the lines of sight from the sweep's source to the targets: in general position all, and otherwise
 * one path each, which keeps as far `away` as it can from the robot that is on the move.
 */
function linesOfSight(
  sweep: Sweep,
  targets: Position,
  everyPath: boolean,
  away: ArrayLike<number>,
): Set<number> {
  const { offsets, neighbours } = sweep.graph;
  const lines = new Set(targets);
  for (const v of lines) {
    let farthest = -1;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const u = neighbours[i];
      if (sweep.distance[u] >= sweep.distance[v] || !sweep.isOpen(u)) continue;
      if (everyPath) lines.add(u);
      if (farthest < 0 || away[u] > away[farthest]) farthest = u;
    }
    if (farthest >= 0) lines.add(farthest);
  }
  return lines;
}

/**
 * From round `first` on, in which one robot moves at a time. Every robot looks at the start, and again whenever it
 * moves or another steps on one of its lines of sight. The line between two is kept by the one that moved last.
 */
export function* sightFault(
  graph: Graph,
  plan: Plan,
  variant: PatrolVariant,
  first = 0,
): Generator<undefined, Fault> {
  const { everyPath } = VARIANTS[variant];
  const meter = new WorkMeter();
  const sweep = new Sweep(graph, new Uint8Array(graph.n));
  const away = new Int32Array(graph.n);
  const lines: Set<number>[] = [];
  /** The robots, the one that moved last first. */
  let order = [...plan[0].keys()];
  for (let t = first; t < plan.length && plan[t].length > 1; t++) {
    const position = plan[t];
    const mover = t === first ? order[0] : position.findIndex((v, robot) => v !== plan[t - 1][robot]);
    order = [mover, ...order.filter((robot) => robot !== mover)];
    sweep.chosen.set(membership(graph.n, position));
    for (const [place, robot] of order.entries()) {
      if (t > first && robot !== mover && !lines[robot].has(position[mover])) continue;
      sweep.from(position[robot]);
      const hidden = position.find((v) => !sweep.sees(v, everyPath));
      if (hidden !== undefined)
        return `${t === 0 ? 'at the start' : `after round ${t}`}, {${position[robot]}} and {${hidden}} do not see each other`;
      if (robot === mover) away.set(sweep.distance);
      if (t < plan.length - 1)
        lines[robot] = linesOfSight(
          sweep,
          order.slice(place + 1).map((other) => position[other]),
          everyPath,
          away,
        );
      if (meter.isFull(4 * (graph.n + graph.m))) yield;
    }
  }
  return null;
}

function isOn(position: Position, vertices: Position): boolean {
  const wanted = new Set(vertices);
  return position.length === wanted.size && position.every((v) => wanted.has(v));
}

/** Yields after every few milliseconds of work. */
export function* planFault(graph: Graph, mission: Mission, plan: Plan): Generator<undefined, Fault> {
  if (plan.length === 0) return 'it has no start';
  const meter = new WorkMeter();
  for (const [t, position] of plan.entries()) {
    const fault = roundFault(graph, plan[Math.max(0, t - 1)], position, t > 0 && mission.kind !== 'gather');
    if (fault) return `${t === 0 ? 'at the start' : `in round ${t}`}, ${fault}`;
    if (meter.isFull(40 * position.length)) yield;
  }
  if (mission.kind === 'patrol') {
    const visited = new Uint8Array(graph.n);
    for (const position of plan) for (const v of position) visited[v] = 1;
    const missed = visited.indexOf(0);
    return missed >= 0 ? `no robot visits {${missed}}` : yield* sightFault(graph, plan, mission.variant);
  }
  if (String(plan[0]) !== String(mission.from)) return 'it does not begin at the start';
  if (mission.to && !isOn(plan[plan.length - 1], mission.to)) return 'it does not end on the goal';
  if (mission.kind === 'stay') return yield* sightFault(graph, plan, 'mutual');
  return mission.to ? null : yield* sightFault(graph, plan, 'mutual', plan.length - 1);
}
