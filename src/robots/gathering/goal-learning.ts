// Whether robots can get into sight within some rounds, by the clause learner that proves bounds on μ.
import { inducedSubgraph, neighboursOf, verticesOf, type Graph } from '../../graph/graph';
import type { WorkMeter } from '../../graph/work-meter';
import { Learner } from '../../solvers/proof/learning/learner';
import { no, yes } from '../../solvers/proof/learning/literal';
import { suitsLearning } from '../../solvers/proof/learning/pose';
import { Sight } from '../../solvers/proof/learning/sight';
import type { Planning } from '../mission';
import { distanceToNearest, FAR } from '../nearest';
import type { Position } from '../plan';
import type { Finding, Prover } from './goal-proof';

const MOST_CLAUSES = 1_000_000;
const WORK_PER_STEP = 1_000_000;

interface Move {
  readonly to: number;
  readonly variable: number;
}

interface Movement {
  /** Variable v says that a robot ends on v. */
  readonly learner: Learner;
  /** For each round, the moves from each vertex, of which waiting is one. */
  readonly moves: readonly Map<number, Move[]>[];
}

/** A robot that stands somewhere makes a move, and no two moves end on one vertex. Null if that takes too many clauses. */
function* movementOf(
  graph: Graph,
  start: Position,
  rounds: number,
  meter: WorkMeter,
): Planning<Movement | null> {
  const clauses: number[][] = [];
  const moves: Map<number, Move[]>[] = [];
  let variables = graph.n;
  let standing = new Map(start.map((v) => [v, variables++]));
  for (const variable of standing.values()) clauses.push([yes(variable)]);
  for (let t = 1; t <= rounds; t++) {
    const [next, arrivals, leaving] = [
      new Map<number, number>(),
      new Map<number, number[]>(),
      new Map<number, Move[]>(),
    ];
    for (const [u, stands] of standing) {
      const own = [u, ...neighboursOf(graph, u)].map((to) => ({ to, variable: variables++ }));
      leaving.set(u, own);
      clauses.push([no(stands), ...own.map(({ variable }) => yes(variable))]);
      for (const { to, variable } of own) {
        const arrives = next.get(to) ?? (t === rounds ? to : variables++);
        const rivals = arrivals.get(to) ?? [];
        clauses.push([no(variable), yes(arrives)], [no(variable), yes(stands)]);
        for (const rival of rivals) clauses.push([no(variable), no(rival)]);
        next.set(to, arrives);
        arrivals.set(to, [...rivals, variable]);
      }
      if (clauses.length > MOST_CLAUSES) return null;
      if (meter.isFull(300 * own.length ** 2)) yield;
    }
    for (const [v, arrives] of next) clauses.push([no(arrives), ...(arrivals.get(v) ?? []).map(yes)]);
    moves.push(leaving);
    standing = next;
  }
  for (let v = 0; v < graph.n; v++) if (!standing.has(v)) clauses.push([no(v)]);
  const sight = new Sight(graph, 'mutual');
  for (const work of sight.prepare()) if (meter.isFull(work)) yield;
  const learner = new Learner(variables, sight);
  for (const clause of clauses) {
    learner.add(clause);
    if (meter.isFull(300)) yield;
  }
  return { learner, moves };
}

export class GoalLearning implements Prover {
  cases = 0;
  /** The robots' component, whose vertex i is `vertices[i]`. */
  private readonly graph: Graph;
  private readonly vertices: readonly number[];
  private readonly start: Position;

  constructor(
    whole: Graph,
    start: Position,
    private readonly meter: WorkMeter,
  ) {
    const distance = distanceToNearest(whole, start);
    this.vertices = verticesOf(whole).filter((v) => distance[v] < FAR);
    this.graph = inducedSubgraph(whole, this.vertices);
    this.start = start.map((v) => this.vertices.indexOf(v));
  }

  /** The rounds must be one or more. */
  *settle(rounds: number): Planning<Finding> {
    const { graph, start, meter } = this;
    const movement = suitsLearning(graph) && (yield* movementOf(graph, start, rounds, meter));
    if (!movement) return 'unsettled';
    const { learner, moves } = movement;
    const { trail } = learner;
    for (let outcome; (outcome = learner.search(WORK_PER_STEP)) !== 'satisfied'; yield) {
      this.cases = trail.time + 1;
      if (outcome === 'refuted') return 'none';
    }
    const onward = (v: number, round: Map<number, Move[]>): number =>
      round.get(v)?.find(({ variable }) => trail.truth[yes(variable)] > 0)?.to ?? v;
    return start.map((v) => this.vertices[moves.reduce(onward, v)]);
  }
}
