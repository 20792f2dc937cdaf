// Robots that are slid by hand. All of it goes by the plain checks.
import { hasEdge, membership, neighboursOf, type Graph, type Pair } from '../graph/graph';
import { counted, vertexCount } from '../graph/wording';
import { drain } from '../solvers/algorithm';
import { invisiblePairs, isValid, pairCount, unpackPairs } from '../visibility/check';
import { explainPair, type Explanation } from '../visibility/explain';
import { Sweep } from '../visibility/sweep';
import { planFault, sightFault } from './check-plan';
import { valueOf, variantOf, type Mission } from './mission';
import { movesBetween, planOfSlides, roundsOf, slid, type Plan, type Position } from './plan';
import { unpackPlan } from './setup';

/** The edges of one line of sight from the robot on u to each of the targets that it sees. */
export function sightEdges(graph: Graph, position: Position, u: number, targets: Position): Pair[] {
  const sweep = new Sweep(graph, membership(graph.n, position)).from(u);
  const lit = new Set(targets.filter((v) => sweep.sees(v)));
  const edges: Pair[] = [];
  for (const v of lit) {
    const before = neighboursOf(graph, v).filter(
      (w) => sweep.distance[w] < sweep.distance[v] && sweep.isOpen(w),
    );
    const w = before.find((other) => lit.has(other)) ?? before.at(0);
    if (w === undefined) continue;
    edges.push([w, v]);
    lit.add(w);
  }
  return edges;
}

/** The pair that a slide would hide, where the mission forbids that. */
export function objection(
  graph: Graph,
  mission: Mission,
  position: Position,
  slide: Pair,
): Explanation | null {
  if (mission.kind === 'gather') return null;
  const [after, variant] = [slid(position, slide), variantOf(mission)];
  const reasons = unpackPairs(invisiblePairs(graph, after, variant), 0, 8).map((pair) =>
    explainPair(graph, after, variant, pair),
  );
  return reasons.sort((a, b) => a.pathEdges.length - b.pathEdges.length).at(0) ?? null;
}

export interface Outlook {
  /** The empty neighbours to which the robot may slide, and those to which it may not. */
  readonly legal: readonly number[];
  readonly refused: readonly number[];
}

export function outlook(graph: Graph, mission: Mission, position: Position, robot: number): Outlook {
  const empty = [...neighboursOf(graph, robot)].filter((w) => !position.includes(w));
  const legal = empty.filter(
    (w) => mission.kind === 'gather' || isValid(graph, slid(position, [robot, w]), variantOf(mission)),
  );
  const refused = empty.filter((w) => !legal.includes(w));
  return { legal, refused };
}

/** Each slide in the first round in which its robot has arrived and its target has been left. */
export function inFewRounds(start: Position, slides: readonly Pair[]): Plan {
  const rounds: Pair[][] = [];
  const [arrived, left] = [new Map<number, number>(), new Map<number, number>()];
  for (const [from, to] of slides) {
    const round = Math.max((arrived.get(from) ?? -1) + 1, left.get(to) ?? 0);
    (rounds[round] ??= []).push([from, to]);
    arrived.set(to, round);
    left.set(from, round);
  }
  return unpackPlan({ start, rounds });
}

/** The moves of a plan one at a time, the robot in front first. */
export function slidesOf(plan: Plan): Pair[] {
  return plan.slice(1).flatMap((position, t) => {
    const moves = movesBetween(plan[t], position);
    const leaving = new Set(moves.map(([from]) => from));
    const into = new Map(moves.map((move) => [move[1], move]));
    const ordered = moves.filter(([, to]) => !leaving.has(to));
    for (const [from] of ordered) ordered.push(...[into.get(from)].filter((move) => move !== undefined));
    return ordered;
  });
}

export interface Try {
  /** "void" is a move that the rules forbid. */
  readonly state: 'done' | 'open' | 'void';
  /** How it stands, in a few words. "{7}" stands for the label of vertex 7. */
  readonly note: string;
  /** What the mission counts, once it is done. */
  readonly value?: number;
}

function openNote(graph: Graph, mission: Mission, plan: Plan): string {
  const end = plan[plan.length - 1];
  if (mission.kind === 'patrol') return `${vertexCount(graph.n - new Set(plan.flat()).size)} still to visit`;
  if (!mission.to) return `${counted(pairCount(invisiblePairs(graph, end)), 'invisible pair')} left`;
  return `${mission.to.filter((v) => end.includes(v)).length} of ${counted(end.length, 'robot')} on the goal`;
}

export function reviewSlides(graph: Graph, mission: Mission, start: Position, slides: readonly Pair[]): Try {
  const taken = new Set(start);
  for (const [from, to] of slides) {
    if (!taken.delete(from) || !hasEdge(graph, from, to) || taken.size === taken.add(to).size)
      return { state: 'void', note: `No robot can slide from {${from}} to {${to}}` };
  }
  const plan = mission.kind === 'gather' ? inFewRounds(start, slides) : planOfSlides(start, slides);
  if (mission.kind !== 'gather') {
    const fault = drain(sightFault(graph, plan, variantOf(mission)));
    if (fault) return { state: 'void', note: `Not in sight: ${fault}` };
  }
  const made =
    mission.kind === 'gather'
      ? `${counted(slides.length, 'move')} in ${counted(roundsOf(plan), 'round')}`
      : counted(slides.length, 'slide');
  if (drain(planFault(graph, mission, plan)))
    return {
      state: 'open',
      note: `${slides.length > 0 ? `${made}; ` : ''}${openNote(graph, mission, plan)}`,
    };
  const lead =
    mission.kind === 'patrol'
      ? `${counted(start.length, 'robot')} visited every vertex`
      : mission.to
        ? 'On the goal'
        : 'In sight';
  return { state: 'done', note: `${lead} after ${made}`, value: valueOf(mission, plan) };
}
