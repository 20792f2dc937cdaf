// A plan for the player: one frame for each position.
import { pairKey, type Graph, type Pair } from '../graph/graph';
import { counted, listed } from '../graph/wording';
import { named, type Frame, type Still, type Watcher } from '../solvers/playback/frame';
import type { Journey } from '../solvers/playback/subject';
import { invisiblePairs, pairCount, unpackPairs } from '../visibility/check';
import { setMarks } from '../visibility/marks';
import { sightEdges } from './by-hand';
import { movesBetween, roundsOf, type Plan } from './plan';
import { ROBOT_WORDS, VISITED, wayMarks } from './way-marks';

/** More arcs and lines of sight than this would bury the moves. */
const MOST_HIDDEN = 8;
const MOST_OPENED = 3;
const MOST_SEEN = 6;
/** With long labels, a caption that named more moves and pairs would take room from the drawing. */
const MOST_NAMED = 4;

const pairNames = (pairs: readonly Pair[]): string =>
  listed(
    pairs.map((pair) => pair.map(named).join('–')),
    4,
  );

function gatherStill(graph: Graph, plan: Plan, t: number): Pick<Still, 'caption' | 'marks' | 'words'> {
  const [before, now] = [plan[Math.max(0, t - 1)], plan[t]];
  const hidden = invisiblePairs(graph, now);
  const left = pairCount(hidden);
  const { pairs = [], ...rest } = setMarks(now, hidden);
  const stride = Math.ceil(pairs.length / MOST_HIDDEN);
  const marks = { ...rest, pairs: pairs.filter((_, i) => i % stride === 0) };
  const state =
    left === 0 ? 'Every robot sees every other.' : `That leaves ${counted(left, 'invisible pair')}.`;
  if (t === 0)
    return {
      marks,
      caption: left === 0 ? state : `The robots start with ${counted(left, 'invisible pair')}.`,
    };

  const moves = movesBetween(before, now);
  const moved = new Map(moves);
  const keyOf = (pair: Pair): number => pairKey(graph, ...pair);
  const were = unpackPairs(invisiblePairs(graph, before)).map(([u, v]): Pair => [
    moved.get(u) ?? u,
    moved.get(v) ?? v,
  ]);
  const [wereKeys, areKeys] = [were, unpackPairs(hidden)].map((pairs) => new Set(pairs.map(keyOf)));
  const opened = were.filter((pair) => !areKeys.has(keyOf(pair)));
  const closed = unpackPairs(hidden).filter((pair) => !wereKeys.has(keyOf(pair)));
  const isCrowded = (moves.length > 3 ? 0 : moves.length) + opened.length + closed.length > MOST_NAMED;
  const tell = (pairs: Pair[], verb: string): string =>
    pairs.length === 0
      ? ''
      : ` Sight ${verb} for ${isCrowded ? counted(pairs.length, 'pair') : pairNames(pairs)}.`;
  const who =
    moves.length > 3
      ? `${moves.length} robots move`
      : `Moving ${listed(moves.map(([u, v]) => `${named(u)} → ${named(v)}`))}`;
  const shown = opened.slice(0, MOST_OPENED);
  return {
    caption: `${who}.${tell(opened, 'opens')}${tell(closed, 'closes')} ${state}`,
    marks: { ...marks, sights: shown.flatMap(([u, v]) => sightEdges(graph, now, u, [v])) },
    words: {
      sights: `line of sight, just opened${shown.length < opened.length ? ` (${shown.length} of ${opened.length})` : ''}`,
    },
  };
}

export function* planFrames(
  graph: Graph,
  { plan, question, goal }: Journey,
  watcher: Watcher,
): Generator<undefined, void> {
  const last = roundsOf(plan);
  const rounds = plan.slice(1).map((position, t) => movesBetween(plan[t], position));
  const firstVisit = new Float64Array(graph.n).fill(Infinity);
  for (let t = last; t >= 0; t--) for (const v of plan[t]) firstVisit[v] = t;

  const slidingStill = (t: number): Pick<Still, 'caption' | 'marks' | 'words'> => {
    const now = plan[t];
    const shades = question === 'patrol' ? firstVisit.map((time) => (time <= t ? VISITED : 0)) : undefined;
    const visited = shades?.filter(Boolean).length;
    const progress = shades
      ? `${visited === graph.n ? 'All' : `${visited} of the`} ${graph.n} vertices have been visited.`
      : `${goal.filter((v) => now.includes(v)).length} of ${counted(now.length, 'robot')} on the goal.`;
    if (t === 0)
      return { caption: `Every robot sees every other. ${progress}`, marks: { chosen: now, shades } };
    const [[from, to]] = rounds[t - 1];
    const seen = now.filter((v) => v !== to).slice(0, MOST_SEEN);
    return {
      caption: `The robot on ${named(from)} slides to ${named(to)}, and all stay in sight. ${progress}`,
      marks: { chosen: now, shades, sights: sightEdges(graph, now, to, seen) },
      words: {
        sights: `its lines of sight${seen.length < now.length - 1 ? ` (${seen.length} of ${now.length - 1})` : ''}`,
      },
    };
  };

  const frameAt = (t: number): Frame => ({
    chapter: 'Plan',
    draw() {
      const { caption, marks, words } = question === 'gather' ? gatherStill(graph, plan, t) : slidingStill(t);
      return {
        line: -1,
        title: t === 0 ? 'Start' : `${question === 'gather' ? 'Round' : 'Slide'} ${t} of ${last}`,
        caption,
        marks: { ...marks, ...wayMarks(rounds.slice(0, t), question === 'patrol'), goal },
        words: { ...ROBOT_WORDS, ...words },
      };
    },
  });
  watcher.show(() => plan.map((_, t) => frameAt(t)));
  yield;
}
