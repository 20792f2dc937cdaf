import type { Graph } from '../../graph/graph';
import { invisiblePairs, unpackPairs } from '../../visibility/check';
import { explainPair } from '../../visibility/explain';
import type { Marks } from '../../visibility/marks';
import type { Variant } from '../../visibility/variants';
import { named } from '../playback/frame';

export interface Objection {
  readonly reason: string;
  readonly marks: Marks;
}

/** Why `v` cannot join the chosen vertices: a pair that it would make invisible. There must be one. */
export function objection(graph: Graph, rule: Variant, chosen: readonly number[], v: number): Objection {
  const set = [...chosen, v];
  const [before, after] = [chosen, set].map((one) => unpackPairs(invisiblePairs(graph, one, rule)));
  const known = new Set(before.map(String));
  const [pair] = after.filter((one) => !known.has(String(one)));
  return {
    reason: pair.includes(v)
      ? `${named(v)} could not see ${named(pair[0] + pair[1] - v)}`
      : `${named(v)} would hide ${named(pair[0])} from ${named(pair[1])}`,
    marks: { threats: [pair], blockedEdges: explainPair(graph, set, rule, pair).pathEdges },
  };
}
