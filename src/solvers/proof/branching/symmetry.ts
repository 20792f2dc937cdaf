// Once no wanted set holds some vertices together, none holds their image under an automorphism either.
import { clearBit, hasBit } from '../../../graph/bits';
import { neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import { setTriple } from './geodesics';
import type { Position } from './position';

/** Refuted sets of up to this size are carried round the graph by all its symmetries. */
const LARGEST_CARRIED = 3;

export interface Symmetry {
  readonly generators: readonly Int32Array[];
  /** For each vertex, those with the same neighbours, itself included. Swapping two of them moves nothing else. */
  readonly twins: readonly (readonly number[])[];
}

export function twinsOf(graph: Graph): number[][] {
  const twins = verticesOf(graph).map((v) => [v]);
  for (const adjacent of [false, true]) {
    const classes = new Map<string, number[]>();
    for (const v of verticesOf(graph)) {
      const key = [...neighboursOf(graph, v), ...(adjacent ? [v] : [])].sort((a, b) => a - b).join();
      const alike = classes.get(key);
      if (!alike) classes.set(key, twins[v]);
      else (twins[v] = alike).push(v);
    }
  }
  return twins;
}

/** Whether a refutation at this depth rules out a whole orbit. */
export function carriesOrbits(depth: number, { generators }: Symmetry): boolean {
  return depth < LARGEST_CARRIED && generators.length > 0;
}

/** Call when no wanted set holds the chosen vertices together with x. It writes to the position's triples. */
export function ruleOutImages(position: Position, x: number, symmetry: Symmetry): void {
  if (carriesOrbits(position.depth, symmetry)) forbidOrbit(position, x, symmetry.generators);
  const alike = symmetry.twins[x];
  for (let i = 0; i < alike.length; i++) clearBit(position.candidates[position.depth], 0, alike[i]);
}

/** One refuted vertex bars vertices, a pair makes conflicts, and a triple goes into the table of triples. */
function forbidOrbit(position: Position, x: number, generators: readonly Int32Array[]): void {
  const { n, words, depth, triples, candidates, conflicts } = position;
  const isForbidden = ([a, b, c]: number[]): boolean => {
    if (depth === 0) return !hasBit(candidates[0], 0, a);
    return depth === 1 ? hasBit(conflicts[0], a * words, b) : hasBit(triples, (a * n + b) * words, c);
  };
  const forbid = ([a, b, c]: number[]): void => {
    if (depth === 0) clearBit(candidates[0], 0, a);
    else if (depth === 1) position.addConflict(0, a, b);
    else setTriple(triples, n, a, b, c);
  };
  const pending = [[...position.set(), x]];
  forbid(pending[0]);
  for (let set = pending.pop(); set; set = pending.pop()) {
    for (const generator of generators) {
      const image = set.map((v) => generator[v]);
      if (isForbidden(image)) continue;
      forbid(image);
      pending.push(image);
    }
    position.meter.add(4 * 10 * generators.length);
  }
  for (let level = 1; level <= depth; level++) {
    const v = position.path[level - 1];
    for (let w = 0; w < words; w++) candidates[level][w] &= ~conflicts[level - 1][v * words + w];
    for (let i = 0; i < n * words; i++)
      conflicts[level][i] |= conflicts[level - 1][i] | triples[v * n * words + i];
  }
  position.meter.add(4 * depth * n * words);
}
