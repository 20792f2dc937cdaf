// Getting into sight with a free goal: a local search brings the plan down while a proof brings the bound up.
import { InputError } from '../../graph/errors';
import { createGraph, edgesOf, inducedSubgraph, type Graph } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { counted, grouped, vertexCount } from '../../graph/wording';
import { WorkMeter } from '../../graph/work-meter';
import type { Bound } from '../../visibility/bound';
import { convexPaths } from '../../visibility/convex/path-cover';
import { exampleOf } from '../../visibility/explain';
import { largestSet } from '../largest-set';
import { amountOf, isBetter, valueOf, type Gather, type News, type Planning } from '../mission';
import { distanceToNearest, FAR } from '../nearest';
import { distanceOf, roundsOf, type Plan, type Position } from '../plan';
import { planToGoal } from '../routing/to-goal';
import { MOST_SIGHT_CELLS } from '../sight';
import { inTurns } from '../turns';
import { GoalLearning } from './goal-learning';
import { GoalProof, type Prover } from './goal-proof';
import { GoalSearch } from './goal-search';
import { roomBound } from './room-bound';
import { surroundings, type Surroundings } from './surroundings';

/** The steps that the local search has before μ is looked into. */
const HEAD_START = 30;
/** `auto`'s first bounds are crude, and it soon has better ones to give as the reason. */
const CRUDE_STEPS = 12;
/** For so many steps the proofs have most of the turns, since one that comes at all mostly comes soon. */
const PROOF_STEPS = 300;
/** Branching alone settles these at once. */
const TINY_GRAPH = 20;
/** Finding convex paths takes a search from every vertex. */
const MOST_COVERED = 6000;
/** How far robots are first allowed to go, besides an edge for every four of them. */
const FIRST_RADIUS = 6;
/** For each robot: the moves before a leap of several rounds is given up, and those spent on the last polish. */
const LEAP_MOVES = 30;
const POLISH_MOVES = 40;

class Gathering {
  private readonly meter = new WorkMeter();
  private search: GoalSearch;
  private best: Plan | null = null;
  private least = 0;
  private isImpossible = false;

  constructor(
    private readonly graph: Graph,
    private readonly mission: Gather,
    private readonly random: Random,
  ) {
    this.search = this.searchWithin(FIRST_RADIUS + mission.from.length / 4);
  }

  private searchWithin(radius: number): GoalSearch {
    const { from } = this.mission;
    return new GoalSearch(surroundings(this.graph, from, radius), from, this.random, this.meter);
  }

  private get most(): number {
    return this.best ? valueOf(this.mission, this.best) : Infinity;
  }

  /** No robot of a better plan goes further than the best plan's value. */
  private get provingArea(): Surroundings {
    return surroundings(this.graph, this.mission.from, Math.min(this.most, this.graph.n));
  }

  *run(): Planning {
    const { graph, search, mission } = this;
    yield* search.resume([mission.from]);
    const [pair] = search.sight.invisiblePairs(1);
    if (!pair) return yield { plan: [mission.from] };
    yield this.raise({
      value: 1,
      kind: 'start',
      example: exampleOf(graph, mission.from, 'mutual', pair),
      reason: `At the start {${pair[0]}} and {${pair[1]}} do not see each other, so some robot must move.`,
    });
    yield { phase: 'looking for a goal in sight' };
    const first = this.findFirst();
    yield* inTurns([first, this.askMu()], () => !this.best && !this.isImpossible);
    if (!this.best) return;
    // A set from `auto` may lie anywhere, so a crowd on a large map goes on looking nearby.
    yield* inTurns([first], () => this.search.area.graph !== graph);
    if (this.search.area.graph !== graph) this.search = this.searchWithin(roundsOf(this.best));
    yield { phase: 'looking for a better goal, or a proof that there is none' };
    const improve = mission.objective === 'rounds' ? this.hasten() : this.shorten();
    const [cover, proofs] = [this.cover(), this.proofs()];
    const [lead] = proofs.length > 1 ? proofs : [improve];
    let steps = 0;
    yield* inTurns(
      [improve, cover, ...proofs, lead, lead],
      () => this.least < this.most && steps++ < PROOF_STEPS,
    );
    yield* inTurns([improve, improve, improve, cover, ...proofs], () => this.least < this.most);
    if (mission.objective === 'rounds') yield* this.polish();
  }

  private raise(bound?: Bound): News | undefined {
    if (!bound || bound.value <= this.least) return undefined;
    this.least = bound.value;
    return { bound };
  }

  /** Plans the way to a goal in sight, and keeps it if it is the best so far. */
  private *take(goal: Position): Planning {
    const { graph, mission, meter } = this;
    const planning = planToGoal(graph, mission.from, [...goal], mission.objective, meter);
    let next = planning.next();
    for (; !next.done; next = planning.next()) if (meter.isFull(0) || !next.value) yield;
    if (!this.best || isBetter(mission, next.value, this.best)) yield { plan: (this.best = next.value) };
  }

  /** Looks ever further afield. */
  private *findFirst(): Planning {
    const { from } = this.mission;
    for (let radius = FIRST_RADIUS + from.length / 4, moves = 1; !this.search.sight.isValid; moves++) {
      if (moves % (LEAP_MOVES * from.length) === 0 && this.search.area.graph !== this.graph) {
        this.search = this.searchWithin((radius *= 2));
        yield* this.search.resume([from]);
      }
      yield* this.search.move();
    }
    yield* this.take(this.search.sight.members);
  }

  private *shorten(): Planning {
    const { search } = this;
    yield* search.resume(this.best ?? [this.mission.from]);
    for (;;) {
      yield* search.move();
      if (search.sight.isValid && search.distance < this.most) yield* this.take(search.sight.members);
    }
  }

  /** Cuts the best plan short, and mends the goal within the rounds that are left. */
  private *hasten(): Planning {
    const { search } = this;
    for (let leap = 1; this.best;) {
      const rounds = Math.max(this.least, this.most - leap);
      const patience = leap > 1 ? LEAP_MOVES * this.mission.from.length : Infinity;
      yield* search.resume(this.best, rounds);
      for (let moves = 0; !search.sight.isValid && moves < patience && rounds < this.most; moves++)
        yield* search.move();
      if (search.sight.isValid) yield* this.take(search.sight.members);
      leap = search.sight.isValid ? Math.min(2 * leap, Math.ceil(this.most / 4)) : 1;
    }
  }

  /** Once the rounds are settled, looks a little longer for a goal that needs fewer moves. */
  private *polish(): Planning {
    const { search, mission } = this;
    if (!this.best) return;
    yield { phase: 'cutting out needless moves' };
    yield* search.resume(this.best, roundsOf(this.best));
    const patience = POLISH_MOVES * mission.from.length;
    for (let idle = 0, steps = 0, shortest = distanceOf(this.best); idle < patience && steps < 200; idle++) {
      for (const pause of search.move()) {
        steps++;
        yield pause;
      }
      if (!search.sight.isValid || search.distance >= shortest) continue;
      [idle, shortest] = [0, search.distance];
      yield* this.take(search.sight.members);
    }
  }

  private *cover(): Planning {
    const { mission, meter } = this;
    const { graph, vertices } = this.provingArea;
    if (vertices.length > MOST_COVERED) return;
    const work = convexPaths(inducedSubgraph(graph, vertices));
    let next = work.next();
    for (; !next.done; next = work.next()) if (meter.isFull(2 * next.value)) yield;
    const paths = next.value.map((path) => path.map((v) => vertices[v]));
    yield this.raise(roomBound(graph, mission.from, mission.objective, paths));
  }

  /** Branching copes with crowds and with distance. For rounds, clause learning is far stronger on maps, and leads. */
  private proofs(): Planning[] {
    const { from, objective } = this.mission;
    const { graph } = this.provingArea;
    if (3 * from.length * graph.n > MOST_SIGHT_CELLS) return [];
    const branching = this.prove(new GoalProof(graph, from, objective, this.meter));
    if (objective === 'distance' || graph.n <= TINY_GRAPH) return [branching];
    const learning = this.prove(new GoalLearning(graph, from, this.meter));
    return [learning, branching];
  }

  private *prove(proof: Prover): Planning {
    const { mission } = this;
    for (;;) {
      const limit = this.least;
      const settling = proof.settle(limit);
      let next = settling.next();
      for (; !next.done && limit === this.least; next = settling.next()) yield;
      if (!next.done) continue;
      if (next.value === 'unsettled') return;
      if (next.value !== 'none') return yield* this.take(next.value);
      yield this.raise({
        value: limit + 1,
        kind: 'exhaustive',
        nodes: proof.cases,
        reason: `A search through ${counted(proof.cases, 'case')} tried every way of clearing the blocked lines of sight within ${amountOf(mission, limit)}, and none brings all the robots into sight.`,
      });
    }
  }

  /** Either a set that is large enough turns up, or μ proves too small. */
  private *askMu(): Planning {
    const { graph, mission, random } = this;
    for (let step = 0; step < (graph.n > 100 ? HEAD_START : 1); step++) yield;
    const k = mission.from.length;
    const distance = distanceToNearest(graph, mission.from);
    const own = distance.includes(FAR)
      ? createGraph(
          graph.n,
          edgesOf(graph).filter(([u]) => distance[u] < FAR),
        )
      : graph;
    let steps = 0;
    for (const { set, upper } of largestSet(own, 'mutual', random.bits())) {
      if (set.length >= k)
        return yield* this.take([...set].sort((a, b) => distance[a] - distance[b]).slice(0, k));
      this.isImpossible = (++steps > CRUDE_STEPS || set.length === upper.value) && upper.value < k;
      const mu = `${own === graph ? 'μ' : 'in their component μ'} ${set.length === upper.value ? '=' : '≤'} ${upper.value}`;
      const reason = `There are ${k} robots, but ${mu}. ${upper.reason}`;
      yield this.isImpossible ? { obstacle: { ...upper, reason } } : undefined;
    }
  }
}

/** The robots must be in one component. */
export function gather(graph: Graph, mission: Gather, random: Random): Planning {
  const most = Math.floor(MOST_SIGHT_CELLS / graph.n);
  if (mission.from.length > most)
    throw new InputError(
      `On ${vertexCount(graph.n)} a free goal can be found for at most ${grouped(most)} robots. Give a goal, or take fewer.`,
    );
  return new Gathering(graph, mission, random).run();
}
