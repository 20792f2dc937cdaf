// The exact search for a goal. Some robots of an invisible pair and its blockers cannot all stay, so each case bars
// one of their vertices, and its robot goes to the next best place. The goals that can be reached form a matroid, so
// one exchange is enough to keep the goal the best that the case allows.
import type { Graph } from '../../graph/graph';
import type { WorkMeter } from '../../graph/work-meter';
import type { Objective, Planning } from '../mission';
import type { Position } from '../plan';
import { Timetable } from '../routing/timetable';
import { Transport } from '../routing/transport';
import { Sight } from '../sight';

const MOST_CONFLICTS = 64;
const DEEPEST = 1000;
const FIRST_CASES = 100;

type Allowed = (v: number) => boolean;

/** The goals that are within a limit. */
interface Reach {
  /** Puts the best allowed vertex in the place of x and returns it, or -1 if none is within the limit. */
  replace(x: number, allowed: Allowed): number;
  /** Whether these conflicts, of which each must lose a vertex, are already known to pass the limit. */
  rulesOut(conflicts: readonly number[][], allowed: Allowed): boolean;
  save(): () => void;
}

function withinRounds(graph: Graph, meter: WorkMeter, start: Position, rounds: number): Reach {
  const table = new Timetable(
    graph,
    meter,
    start,
    rounds,
    start.map((v) => [v]),
  );
  return {
    replace: (x, allowed) => table.route(table.release(x), allowed),
    rulesOut: () => false,
    save: () => table.save(),
  };
}

function withinDistance(graph: Graph, meter: WorkMeter, limit: number): Reach {
  const transport = new Transport(graph, meter);
  return {
    replace(x, allowed) {
      const v = transport.send(x, allowed);
      return transport.cost <= limit ? v : -1;
    },
    // Barring several vertices costs at least what each costs alone, so the conflicts share out those costs.
    rulesOut(conflicts, allowed) {
      const left = new Map<number, number>();
      const costOf = (x: number): number => {
        let cost = left.get(x) ?? limit + 1;
        if (!left.has(x)) transport.search(x, (v, extra) => allowed(v) && (cost = extra) === extra);
        left.set(x, cost);
        return cost;
      };
      let least = transport.cost;
      return conflicts.some((conflict) => {
        const share = Math.min(...conflict.map(costOf));
        for (const x of conflict) left.set(x, costOf(x) - share);
        return (least += share) > limit;
      });
    },
    save: () => transport.save(),
  };
}

/** A goal within the limit, a proof that there is none, or neither. */
export type Finding = Position | 'none' | 'unsettled';

export interface Prover {
  /** How many cases have been gone through. */
  readonly cases: number;
  settle(limit: number): Planning<Finding>;
}

export class GoalProof implements Prover {
  cases = 0;
  private readonly goal: Sight;
  /** The part of the goal that the case has settled on. */
  private readonly kept: Sight;
  private readonly barred: Uint8Array;
  /** How often each vertex was in a conflict that could not be mended. Those are tried first. */
  private readonly failures: Float64Array;
  private lastCase = 0;

  constructor(
    private readonly graph: Graph,
    private readonly start: Position,
    private readonly objective: Objective,
    private readonly meter: WorkMeter,
  ) {
    this.goal = new Sight(graph, meter);
    this.kept = new Sight(graph, meter);
    this.barred = new Uint8Array(graph.n);
    this.failures = new Float64Array(graph.n);
  }

  /** Starts again with ever more cases, so that the hard conflicts rise to the top. */
  *settle(limit: number): Planning<Finding> {
    const { graph, meter, start, objective } = this;
    for (let cases = FIRST_CASES; ; cases *= 3) {
      yield* this.goal.moveTo(start);
      yield* this.kept.moveTo([]);
      this.barred.fill(0);
      this.lastCase = this.cases + cases;
      const reach =
        objective === 'rounds'
          ? withinRounds(graph, meter, start, limit)
          : withinDistance(graph, meter, limit);
      const finding = yield* this.branch(reach, 0);
      if (finding !== 'unsettled' || this.cases <= this.lastCase) return finding;
    }
  }

  private readonly allowed = (v: number): boolean =>
    !this.goal.chosen[v] && !this.barred[v] && this.kept.fits(v);

  private *branch(reach: Reach, depth: number): Planning<Finding> {
    const { goal, kept, barred, failures, allowed } = this;
    if (goal.isValid) return [...goal.members];
    if (++this.cases > this.lastCase || depth > DEEPEST) return 'unsettled';
    if (this.meter.isFull(2000)) yield;
    const conflicts = goal
      .invisiblePairs(MOST_CONFLICTS)
      .map((pair) => goal.conflictOf(pair).filter((v) => !kept.chosen[v]))
      .sort((a, b) => a.length - b.length);
    if (reach.rulesOut(conflicts, allowed)) return 'none';
    const urgency = (conflict: number[]): number =>
      conflict.length < 2
        ? Infinity
        : conflict.reduce((sum, v) => sum + failures[v], 1) / conflict.length ** 3;
    const conflict = conflicts.reduce((a, b) => (urgency(b) > urgency(a) ? b : a));

    const settled = kept.members.length;
    for (const x of conflict.sort((a, b) => failures[b] - failures[a])) {
      const restore = reach.save();
      barred[x] = 1;
      const v = reach.replace(x, allowed);
      if (v >= 0) {
        goal.slide([x, v]);
        const finding = yield* this.branch(reach, depth + 1);
        if (finding !== 'none') return finding;
        goal.slide([v, x]);
      }
      barred[x] = 0;
      restore();
      if (!kept.fits(x)) break;
      kept.add(x);
    }
    for (const x of kept.members.slice(settled).reverse()) kept.remove(x);
    for (const x of conflict) failures[x]++;
    return 'none';
  }
}
