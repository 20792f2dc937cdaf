// Optimal plans to a given goal.
import type { Graph } from '../../graph/graph';
import { counted } from '../../graph/wording';
import type { WorkMeter } from '../../graph/work-meter';
import type { Bound } from '../../visibility/bound';
import type { Objective, Planning } from '../mission';
import { distanceToNearest, wayDown } from '../nearest';
import { distanceOf, roundsOf, type Plan, type Position } from '../plan';
import { Timetable, type Guide } from './timetable';
import { Transport } from './transport';

export const matchingBound = (value: number): Bound => ({
  value,
  kind: 'matching',
  reason: `However the robots share out the goal, their shortest paths add up to at least ${counted(value, 'edge')}.`,
});

function farthestBound(graph: Graph, from: Position, to: Position): Bound {
  const [start, goal] = [
    [from, to],
    [to, from],
  ].map(([these, those]) => {
    const distance = distanceToNearest(graph, those);
    return wayDown(
      graph,
      distance,
      these.reduce((a, b) => (distance[b] > distance[a] ? b : a)),
    );
  });
  const path = start.length >= goal.length ? start : goal;
  const value = path.length - 1;
  const reason =
    path === start
      ? `The robot on {${path[0]}} is ${counted(value, 'edge')} from the nearest vertex of the goal.`
      : `The goal holds {${path[0]}}, which is ${counted(value, 'edge')} from the nearest robot.`;
  return { value, kind: 'farthest', path, reason };
}

const flowBound = (value: number, robots: number): Bound => ({
  value,
  kind: 'flow',
  reason: `A maximum flow through ${counted(value, 'copy', 'copies')} of the graph, one for each moment, shows that in ${counted(value - 1, 'round')} not all ${robots} robots can reach the goal.`,
});

/** Routes the robots that have no route yet, and says whether all could be. */
function* fill(table: Timetable, to: Position, guide: Guide, meter: WorkMeter): Planning<boolean> {
  const goal = new Set(to);
  const waiting = [...table.start.keys()].filter((robot) => !table.routes[robot]);
  const urgency = (robot: number): number => guide.toEnd?.[table.start[robot]] ?? 0;
  for (const robot of waiting.sort((a, b) => urgency(b) - urgency(a))) {
    if (table.route(robot, (v) => goal.has(v), guide) < 0) return false;
    if (meter.isFull(0)) yield;
  }
  return true;
}

/** Routes anew each robot that makes a detour, for as long as that shortens the whole. */
function* straighten(table: Timetable, height: Int32Array, guide: Guide, meter: WorkMeter): Planning {
  const detourOf = (route?: Int32Array): number =>
    route?.reduce(
      (sum, v, t) => (t > 0 && v !== route[t - 1] ? sum + 1 + height[route[t - 1]] - height[v] : sum),
      0,
    ) ?? 0;
  for (let pass = 0, gained = true; gained && pass < 4; pass++) {
    gained = false;
    for (const robot of table.start.keys()) {
      const end = table.routes[robot]?.[table.rounds];
      if (end === undefined || detourOf(table.routes[robot]) === 0) continue;
      const [before, restore] = [[...table.routes], table.save()];
      table.route(table.release(end), (v) => v === end, guide);
      const change = table.routes.reduce(
        (sum, route, i) => (route === before[i] ? sum : sum + detourOf(route) - detourOf(before[i])),
        0,
      );
      if (change > 0) restore();
      gained ||= change < 0;
      if (meter.isFull(10 * before.length)) yield;
    }
  }
}

/**
 * Yields ever better plans and bounds, and returns a plan that is optimal for the objective. Of the plans of least
 * distance it is one of fewest rounds; one of fewest rounds is kept short, without a proof.
 */
export function* planToGoal(
  graph: Graph,
  from: Position,
  to: Position,
  objective: Objective,
  meter: WorkMeter,
): Planning<Plan> {
  const farthest = farthestBound(graph, from, to);
  if (objective === 'rounds') yield { bound: farthest };
  const transport = new Transport(graph, meter);
  yield { phase: 'matching robots to the goal' };
  yield* transport.carry(from, to);
  let best = yield* transport.schedule(from);
  yield { plan: best, bound: objective === 'distance' ? matchingBound(transport.cost) : undefined };

  yield { phase: 'fitting the moves into fewer rounds' };
  const { height } = transport;
  const toEnd = distanceToNearest(graph, to);
  const guide = objective === 'distance' ? { toEnd, height, direct: true } : { toEnd };
  let routed: Timetable['routes'] = [];
  for (let least = farthest.value, leap = 1; least < roundsOf(best); leap *= 2) {
    const rounds = Math.min(least + leap - 1, (least + roundsOf(best)) >> 1);
    const table = new Timetable(graph, meter, from, rounds, routed);
    if (yield* fill(table, to, guide, meter)) yield { plan: (best = table.plan()) };
    else {
      [least, routed] = [rounds + 1, table.routes];
      yield { bound: objective === 'rounds' ? flowBound(least, from.length) : undefined };
    }
  }
  if (distanceOf(best) === transport.cost) return best;

  yield { phase: 'cutting out detours' };
  for (const direct of [true, false]) {
    const table = new Timetable(graph, meter, from, roundsOf(best));
    if (!(yield* fill(table, to, { toEnd, height, direct }, meter))) continue;
    yield* straighten(table, height, { toEnd, height }, meter);
    const plan = table.plan();
    if (distanceOf(plan) < distanceOf(best)) yield { plan: (best = plan) };
    break;
  }
  return best;
}
