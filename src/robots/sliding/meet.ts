// A way between two positions on a graph too large for the exact search. The two ends walk towards each other, each
// robot as far as it can while the others stand still, and where none can, one forces its way.
import { neighboursOf, type Graph, type Pair } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { WorkMeter } from '../../graph/work-meter';
import { undoing, type Position } from '../plan';
import { Transport } from '../routing/transport';
import { Walker } from './walker';

type Work<Return = void> = Generator<undefined, Return, undefined>;

const RANGE = 400;
const FORCINGS = 4;

/** One end, on its way to where the other stands. */
class Approach {
  private readonly transport: Transport;
  /** What it adds to the distance between the ends to put the robot last looked at on each vertex. */
  private readonly extra: Int32Array;
  private ends: Position;

  constructor(
    private readonly graph: Graph,
    private readonly walker: Walker,
    target: Position,
    private readonly random: Random,
    meter: WorkMeter,
  ) {
    this.transport = new Transport(graph, meter);
    this.extra = new Int32Array(graph.n);
    this.ends = target;
  }

  *distance(): Work<number> {
    const position = [...this.walker.sight.members];
    yield* this.transport.carry(this.ends, position);
    this.ends = position;
    return this.transport.cost;
  }

  /** Slides robots for as long as one can get nearer on its own. */
  *descend(): Work<number> {
    const { walker, extra, random } = this;
    for (let before = Infinity; ;) {
      const distance = yield* this.distance();
      if (distance === before || distance === 0) return distance;
      before = distance;
      for (const x of random.shuffle([...walker.sight.members])) {
        const least = yield* this.lookFrom(x);
        if (least === 0) continue;
        const range = yield* walker.roam(x, {
          most: RANGE - 4 * least,
          rank: (v) => extra[v],
          isEnough: (v) => extra[v] === least,
        });
        walker.walk(
          range,
          [...range.keys()].reduce((a, b) => (extra[b] < extra[a] ? b : a)),
        );
      }
    }
  }

  /** Forces one robot onwards, as far as it will go. */
  *push(tries: number): Work {
    const { graph, walker, extra, random } = this;
    for (let x of random.shuffle([...walker.sight.members])) {
      if ((yield* this.lookFrom(x)) === 0) continue;
      for (;;) {
        const here = extra[x];
        const onwards = [...neighboursOf(graph, x)].filter((w) => extra[w] < here && !walker.sight.chosen[w]);
        const w = onwards[random.below(onwards.length)];
        if (w === undefined || !(yield* walker.force([x, w], tries))) return;
        x = w;
      }
    }
  }

  /** Fills `extra` for the robot on x, and returns its least value. */
  private *lookFrom(x: number): Work<number> {
    yield* this.distance();
    let least = 0;
    this.transport.search(x, (v, extra) => {
      least = Math.min(least, (this.extra[v] = extra));
      return false;
    });
    return least;
  }
}

/** Slides from one position to the other, or null after that many turns in a row that brought them no nearer. */
export function* meet(
  graph: Graph,
  ends: readonly [Position, Position],
  patience: number,
  random: Random,
  meter: WorkMeter,
): Work<Pair[] | null> {
  const walkers = ends.map(() => new Walker(graph, random, meter));
  for (const side of [0, 1]) yield* walkers[side].sight.moveTo(ends[side]);
  for (let side = random.below(2), idle = 0, nearest = Infinity; idle < patience; side = 1 - side, idle++) {
    const walker = walkers[side];
    const approach = new Approach(graph, walker, [...walkers[1 - side].sight.members], random, meter);
    let distance = yield* approach.descend();
    const [before, kept] = [distance, walker.slides.length];
    for (let forcing = 0; forcing < FORCINGS && distance >= before && distance > 0; forcing++) {
      if (random.below(4) === 0) yield* walker.wander();
      yield* approach.push(2 * ends[0].length);
      distance = yield* approach.descend();
    }
    if (distance === 0) return [...walkers[0].slides, ...undoing(walkers[1].slides)];
    if (distance < nearest) [nearest, idle] = [distance, 0];
    if (distance > before - Math.log(1 - random.fraction()) * (idle / 8)) yield* walker.rewind(kept);
  }
  return null;
}
