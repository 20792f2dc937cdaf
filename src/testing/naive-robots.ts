// The robots' questions, answered by going through every position. Shares no logic with the product.
import { neighboursOf } from '../graph/graph';
import { allShortestPaths, naiveIsValid, naiveSets } from './naive';

const maskOf = (position) => position.reduce((mask, v) => mask | (1 << v), 0);
const verticesIn = (mask) =>
  mask === 0 ? [] : [31 - Math.clz32(mask & -mask), ...verticesIn(mask & (mask - 1))];

/** Everything that the robots can do in one round. Alike robots that swap end where waiting would. */
function afterRound(graph, mask) {
  let ways = new Set([0]);
  for (const v of verticesIn(mask)) {
    const bits = [v, ...neighboursOf(graph, v)].map((w) => 1 << w);
    ways = new Set([...ways].flatMap((way) => bits.filter((bit) => !(way & bit)).map((bit) => way | bit)));
  }
  return [...ways];
}

const afterSlide = (graph, mask) =>
  verticesIn(mask).flatMap((v) =>
    [...neighboursOf(graph, v)].filter((w) => !((mask >> w) & 1)).map((w) => mask ^ (1 << v) ^ (1 << w)),
  );

/** Each position that can be reached, with its distance, nearest first. */
function* reachable(start, next) {
  const distance = new Map([[start, 0]]);
  yield [start, 0];
  for (const [mask, d] of distance) {
    for (const other of next(mask)) {
      if (distance.has(other)) continue;
      distance.set(other, d + 1);
      yield [other, d + 1];
    }
  }
}

/** The fewest rounds, moves or slides; Infinity where there is no plan. */
export function naiveLeast(graph, { kind, from, to, objective }) {
  const paths = allShortestPaths(graph);
  const isValid = (mask) => {
    const robots = verticesIn(mask);
    const isClear = (path) => path.slice(1, -1).every((w) => !robots.includes(w));
    return robots.every((u) => robots.every((v) => paths[u][v].some(isClear)));
  };
  if (kind === 'stay' && !isValid(maskOf(from))) return Infinity;
  const next = (mask) =>
    kind === 'stay'
      ? afterSlide(graph, mask).filter(isValid)
      : (objective === 'rounds' ? afterRound : afterSlide)(graph, mask);
  for (const [mask, d] of reachable(maskOf(from), next))
    if (to ? mask === maskOf(to) : isValid(mask)) return d;
  return Infinity;
}

export function naiveMobileNumber(graph, variant) {
  const valid = new Set(naiveSets(graph, variant).map(maskOf));
  let best = 0;
  for (const start of valid) {
    const reached = [
      ...reachable(start, (mask) => afterSlide(graph, mask).filter((other) => valid.has(other))),
    ].map(([mask]) => mask);
    if (reached.reduce((a, b) => a | b) === 2 ** graph.n - 1) best = Math.max(best, verticesIn(start).length);
    for (const mask of reached) if (mask !== start) valid.delete(mask);
  }
  return best;
}

export function naivePlanIsSound(graph, { kind, from, to, variant }, plan) {
  const rounds = plan
    .slice(1)
    .map((after, t) => after.map((v, i) => [plan[t][i], v]).filter(([u, v]) => u !== v));
  const inSight = kind !== 'gather' ? plan : to ? [] : plan.slice(-1);
  return (
    plan.every(
      (position) => new Set(position).size === plan[0].length && position.length === plan[0].length,
    ) &&
    rounds.every(
      (moves) =>
        (kind === 'gather' || moves.length === 1) &&
        moves.every(
          ([u, v]) => neighboursOf(graph, u).includes(v) && !moves.some(([a, b]) => a === v && b === u),
        ),
    ) &&
    inSight.every((position) => naiveIsValid(graph, position, variant)) &&
    (kind === 'patrol' ? new Set(plan.flat()).size === graph.n : String(plan[0]) === String(from)) &&
    (!to || to.every((v) => plan.at(-1).includes(v)))
  );
}
