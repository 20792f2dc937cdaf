import type { Random } from '../../graph/random';
import type { WorkMeter } from '../../graph/work-meter';
import type { Plan, Position } from '../plan';
import { routesOf, Timetable } from '../routing/timetable';
import { Transport } from '../routing/transport';
import { Sight } from '../sight';
import type { Surroundings } from './surroundings';

/** Pairs share this many weights. Two that share one are only avoided a little more than they deserve. */
const WEIGHTS = 1 << 16;
const weightAt = (u: number, v: number): number =>
  Math.imul(Math.imul(Math.min(u, v), 0x85ebca6b) + Math.max(u, v), 0x9e3779b1) >>> 16;
const FIRST_FINE = 2;
const MOST_FINE = 10_000;
/** The share of moves that go to any robot, in trouble or not. */
const IDLE = 0.3;
/** While the goal is invalid the fine grows by this share for each robot's move, and when valid it falls to this share. */
const GROW = 0.1;
const DROP = 0.7;
/** The weights are halved after this many moves for each robot. */
const DECAY = 20;
/** Below a whole edge, so that it only breaks ties. */
const NOISE = 0.9;

/**
 * Local search for a goal that is in sight and near. A move takes one vertex out of the goal and puts in the one
 * that is best for the distance to it plus a fine for each invisible pair. The fine rises while the goal is invalid
 * and falls when it is valid, and pairs that stay invisible grow heavier.
 */
export class GoalSearch {
  readonly sight: Sight;
  private readonly transport: Transport;
  /** When the rounds are limited, routes that reach the goal in time. */
  private table: Timetable | null = null;
  private readonly weights = new Float32Array(WEIGHTS);
  private heavy = new Set<number>();
  private fine = FIRST_FINE;
  private moves = 0;
  /** Until there has been a valid goal, the distance to it counts for little. */
  private isEager = true;

  constructor(
    readonly area: Surroundings,
    private readonly start: Position,
    private readonly random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.sight = new Sight(area.graph, meter);
    this.transport = new Transport(area.graph, meter);
  }

  /** The least distance to the present goal. */
  get distance(): number {
    return this.transport.cost;
  }

  /** Goes on from where the plan stands after that many rounds, and from then on keeps within them. */
  *resume(plan: Plan, rounds = Infinity): Generator<undefined, void> {
    const { area, start, sight, meter } = this;
    const goal = plan[Math.min(rounds, plan.length - 1)];
    this.table = rounds < Infinity ? new Timetable(area.graph, meter, start, rounds, routesOf(plan)) : null;
    yield* this.transport.carry(sight.members.length > 0 ? sight.members : start, goal);
    yield* sight.moveTo(goal);
    this.isEager &&= plan.length === 1;
    this.fine = FIRST_FINE;
  }

  *move(): Generator<undefined, void> {
    const { sight, transport, table, random, meter } = this;
    const k = sight.members.length;
    const wasValid = sight.isValid;
    const x = this.choose();
    sight.remove(x);
    const robot = table?.release(x) ?? -1;
    const inTime = new Set<number>();
    table?.offer(robot, (v) => !inTime.add(v));
    const options: number[] = [];
    const extras: number[] = [];
    transport.search(x, (v, extra) => {
      if (table ? inTime.has(v) : !sight.chosen[v] && (v === x || this.area.isNear(v))) {
        options.push(v);
        extras.push(extra);
      }
      return options.length === inTime.size && !!table;
    });

    let [best, least] = [x, Infinity];
    for (let i = wasValid ? 1 : 0; i < options.length; i++) {
      const extra = extras[i] + NOISE * random.fraction();
      if (extra >= least) continue;
      const score = extra + this.fine * sight.price(options[i], (least - extra) / this.fine, this.weigh);
      if (score < least) [best, least] = [options[i], score];
      if (meter.isFull(0)) yield;
    }
    sight.add(best);
    transport.send(x, (v) => v === best);
    table?.route(robot, (v) => v === best);

    this.isEager &&= !sight.isValid;
    const growth = 1 + (this.isEager ? 2 : GROW) / k;
    this.fine = sight.isValid ? Math.max(0.3, this.fine * DROP) : Math.min(MOST_FINE, this.fine * growth);
    if (++this.moves % (DECAY * k) === 0) this.forget();
    if (meter.isFull(500 + 10 * options.length)) yield;
  }

  private readonly weigh = (u: number, v: number): number => 1 + this.weights[weightAt(u, v)];

  /** Mostly a robot that hides or is hidden, and now and then any, which may find a nearer place. */
  private choose(): number {
    const { sight, random } = this;
    const { members } = sight;
    if (sight.isValid || random.fraction() < (this.isEager ? IDLE / 4 : IDLE))
      return members[random.below(members.length)];
    const pairs = sight.invisiblePairs(members.length, random.below(members.length));
    const [u, v] = pairs[random.below(pairs.length)];
    this.weights[weightAt(u, v)]++;
    this.heavy.add(weightAt(u, v));
    const conflict = sight.conflictOf(random.below(2) ? [u, v] : [v, u]);
    return conflict[random.below(conflict.length)];
  }

  private forget(): void {
    for (const at of this.heavy) if ((this.weights[at] >>= 1) === 0) this.heavy.delete(at);
  }
}
