// A flow through T + 1 copies of the graph (Yu and LaValle), without building the copies. A search treats each
// stretch of time in which a vertex is free as one node (Ali and Yakovlev), so memory is the graph plus the plan.
import type { Graph } from '../../graph/graph';
import type { WorkMeter } from '../../graph/work-meter';
import type { Plan, Position } from '../plan';
import { Queue } from '../queue';

/** A robot's vertex at each time. Never changed once made. */
export type Route = Int32Array;

/** The time in which a vertex is free, before a robot comes or the rounds are over. */
interface Stretch {
  /** When it is free no longer. */
  readonly from: number;
  /** The last search that entered it, and the earliest time at which that did. */
  search: number;
  entered: number;
}

/** A robot stands on a vertex from one time to another, after a stretch that may be empty. */
interface Stop extends Stretch {
  readonly robot: number;
  readonly to: number;
}

/** The search has come to v at time t. If a robot is there, the newcomer takes over its route and it must go elsewhere. */
interface Arrival {
  readonly v: number;
  readonly t: number;
  /** The vertex that it came from. */
  readonly u: number;
  /** The robot that is there, or -1. */
  readonly robot: number;
  readonly stretch: Stretch;
  readonly detour: number;
  readonly before: Arrival | null;
}

export interface Guide {
  /** For each vertex, the distance to the nearest place where a robot may end. */
  readonly toEnd?: Int32Array;
  /** The heights of a `Transport`. Routes that climb them are tried first, since they waste no distance. */
  readonly height?: Int32Array;
  /** Only routes that climb are tried. */
  readonly direct?: boolean;
}

const NO_STOPS: readonly Stop[] = [];

export class Timetable {
  readonly routes: (Route | undefined)[];
  /** For each vertex, in order of time. */
  private readonly stops: (Stop[] | undefined)[];
  private readonly lastStretches: (Stretch | undefined)[];
  private searches = 0;

  /** The routes are cut short, or drawn out by waiting, to last `rounds`. */
  constructor(
    private readonly graph: Graph,
    private readonly meter: WorkMeter,
    readonly start: Position,
    readonly rounds: number,
    routes: readonly (ArrayLike<number> | undefined)[] = [],
  ) {
    this.routes = start.map(() => undefined);
    this.stops = new Array<Stop[] | undefined>(graph.n).fill(undefined);
    this.lastStretches = new Array<Stretch | undefined>(graph.n).fill(undefined);
    routes.forEach((route, robot) => {
      if (route)
        this.book(
          robot,
          new Int32Array(rounds + 1).map((_, t) => route[Math.min(t, route.length - 1)]),
        );
    });
    meter.add(graph.n);
  }

  /** Takes the robot that ends on v out of the timetable, and returns it. */
  release(v: number): number {
    const robot = this.robotAt(v, this.rounds);
    this.book(robot, undefined);
    return robot;
  }

  /** Offers each vertex on which one more robot could end, if the others made way, until one is taken. */
  offer(robot: number, takes: (v: number) => boolean): void {
    this.search(robot, takes, {});
  }

  /** Fits the robot in, with one more vertex as an end: the first that is taken. Returns it, or -1. */
  route(robot: number, takes: (v: number) => boolean, guide: Guide = {}): number {
    const last = this.search(robot, takes, guide);
    if (last) this.augment(robot, last);
    return last?.v ?? -1;
  }

  /** Returns what puts things back as they are now. */
  save(): () => void {
    const routes = [...this.routes];
    return () => this.rebook(new Map([...routes.entries()].filter(([i, route]) => route !== this.routes[i])));
  }

  /** The plan, once every robot has a route. Alike robots that would swap, or go round a ring, wait instead. */
  plan(): Plan {
    const plan = [this.start];
    for (let t = 0; t < this.rounds; t++) {
      const next = new Map(
        this.routes.flatMap((route) => (route ? [[route[t], route[t + 1]] as const] : [])),
      );
      const seen = new Set<number>();
      for (const first of next.keys()) {
        const chain: number[] = [];
        let v: number | undefined = first;
        for (; v !== undefined && !seen.has(v); v = next.get(v)) {
          chain.push(v);
          seen.add(v);
        }
        if (v === first) for (const w of chain) next.set(w, w);
      }
      const before = plan[plan.length - 1];
      const position = before.map((v) => next.get(v) ?? v);
      if (position.some((v, robot) => v !== before[robot])) plan.push(position);
    }
    this.meter.add(100 * this.rounds * this.start.length);
    return plan;
  }

  private robotAt(v: number, t: number): number {
    return this.stops[v]?.find(({ from, to }) => from <= t && t <= to)?.robot ?? -1;
  }

  private book(robot: number, route: Route | undefined): void {
    const { stops, rounds } = this;
    this.routes[robot]?.forEach((v, t, old) => {
      if (v !== old[t - 1]) stops[v] = stops[v]?.filter((stop) => stop.robot !== robot);
    });
    this.routes[robot] = route;
    for (let from = 0, to = 0; route && from <= rounds; from = ++to) {
      while (to < rounds && route[to + 1] === route[from]) to++;
      const list = (stops[route[from]] ??= []);
      list.splice(list.findLastIndex((stop) => stop.from < from) + 1, 0, {
        robot,
        from,
        to,
        search: 0,
        entered: 0,
      });
    }
    this.meter.add(100 + 30 * rounds);
  }

  private rebook(routes: ReadonlyMap<number, Route | undefined>): void {
    for (const [robot, route] of routes) this.book(robot, route);
  }

  /** Looks for an augmenting path, by least detour and then by the earliest end. */
  private search(
    robot: number,
    takes: (v: number) => boolean,
    { toEnd, height, direct }: Guide,
  ): Arrival | null {
    const { rounds, routes, stops, lastStretches } = this;
    const { offsets, neighbours } = this.graph;
    const queue = new Queue<Arrival>();
    const now = ++this.searches;
    /** For each robot, the latest time at which its route has been taken over. */
    const latest = new Int32Array(routes.length);
    const isEarlier = ({ search, entered }: Stretch, t: number): boolean => search !== now || t < entered;
    const wait = (arrival: Arrival): void => {
      const left = toEnd?.[arrival.v] ?? 0;
      queue.push(arrival, arrival.detour * (rounds + 2) + arrival.t + left + left / (rounds + 1));
    };

    /** Goes from u to v, arriving at any time from `first` to `last`. */
    const cross = (before: Arrival | null, u: number, v: number, first: number, last: number): void => {
      const detour = (before?.detour ?? 0) + (height && u !== v ? 1 + height[u] - height[v] : 0);
      if (direct && detour > 0) return;
      last = Math.min(last, rounds - (toEnd?.[v] ?? 0));
      for (const stop of stops[v] ?? NO_STOPS) {
        const { robot, from, to } = stop;
        if (first > last) return;
        if (to < first) continue;
        if (first < from && isEarlier(stop, first))
          wait({ v, t: first, u, robot: -1, stretch: stop, detour, before });
        const t = Math.min(to, last);
        if (from <= last && t > latest[robot]) wait({ v, t, u, robot, stretch: stop, detour, before });
        first = to + 1;
      }
      const stretch = (lastStretches[v] ??= { from: rounds + 1, search: 0, entered: 0 });
      if (first <= last && isEarlier(stretch, first))
        wait({ v, t: first, u, robot: -1, stretch, detour, before });
    };
    const leave = (before: Arrival, u: number, first: number, last: number): void => {
      for (let i = offsets[u]; i < offsets[u + 1]; i++) cross(before, u, neighbours[i], first + 1, last + 1);
      this.meter.add(100 + 100 * (offsets[u + 1] - offsets[u]));
    };

    cross(null, this.start[robot], this.start[robot], 0, 0);
    for (let arrival; (arrival = queue.pop());) {
      const { v, t, stretch } = arrival;
      const route = arrival.robot < 0 ? undefined : routes[arrival.robot];
      if (route) {
        let from = latest[arrival.robot];
        latest[arrival.robot] = Math.max(from, t);
        for (let to = from; from < t; from = ++to) {
          while (to + 1 < t && route[to + 1] === route[from]) to++;
          leave(arrival, route[from], from, to);
          cross(arrival, route[from], route[from], to + 1, to + 1);
        }
        continue;
      }
      if (!isEarlier(stretch, t)) continue;
      const isNew = stretch.search !== now;
      if (isNew && stretch.from > rounds && takes(v)) return arrival;
      const until = (isNew ? stretch.from : stretch.entered) - 1;
      stretch.search = now;
      stretch.entered = t;
      leave(arrival, v, t, until);
      if (isNew) cross(arrival, v, v, stretch.from, stretch.from);
    }
    return null;
  }

  private augment(robot: number, last: Arrival): void {
    const { rounds, routes } = this;
    const { n } = this.graph;
    /** Where the path says to go from v at time t, at t·n + v. */
    const turns = new Map<number, number>();
    const changed = new Set([robot]);
    let leaves = rounds;
    for (let arrival: Arrival | null = last; arrival; arrival = arrival.before) {
      const { u, v, t } = arrival;
      if (arrival.robot >= 0) changed.add(arrival.robot);
      else for (let wait = t; wait < leaves; wait++) turns.set(wait * n + v, v);
      leaves = t - 1;
      if (t > 0) turns.set(leaves * n + u, v);
    }
    const retrace = (mover: number): Route => {
      const route = new Int32Array(rounds + 1).fill(this.start[mover]);
      for (let t = 0; t < rounds; t++)
        route[t + 1] = turns.get(t * n + route[t]) ?? routes[this.robotAt(route[t], t)]?.[t + 1] ?? -1;
      return route;
    };
    this.rebook(new Map([...changed].map((mover) => [mover, retrace(mover)])));
  }
}

export const routesOf = (plan: Plan): number[][] =>
  plan[0].map((_, robot) => plan.map((position) => position[robot]));
