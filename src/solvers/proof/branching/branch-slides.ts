// The pictures of branch and bound. Vertices are numbered as on screen.
import { verticesOf, type Graph, type Pair } from '../../../graph/graph';
import { counted, listed, vertexCount } from '../../../graph/wording';
import { invisiblePairs, unpackPairs } from '../../../visibility/check';
import { explainPair } from '../../../visibility/explain';
import type { Marks } from '../../../visibility/marks';
import type { Variant } from '../../../visibility/variants';
import { named, type Slide } from '../../playback/frame';
import { STAGES } from '../stages';

export interface Situation {
  readonly graph: Graph;
  readonly variant: Variant;
  readonly chosen: readonly number[];
  readonly candidates: readonly number[];
}

const MOST_CONFLICTS_DRAWN = 12;
const WORDS = { hidden: 'no longer a candidate' };

function marksOf({ graph, chosen, candidates }: Situation, leaving: readonly number[] = []): Marks {
  const inPlay = new Set([...chosen, ...candidates, ...leaving]);
  return { chosen, leaving, hidden: verticesOf(graph).filter((v) => !inPlay.has(v)) };
}

const candidateCount = ({ candidates }: Situation): string => counted(candidates.length, 'candidate');
const names = (vertices: readonly number[]): string => listed(vertices.map(named), 5);

export function startSlide(now: Situation, target: number): Slide {
  const barred = now.graph.n - now.candidates.length;
  return {
    line: STAGES.choose.line,
    title: 'Start',
    caption: `The search looks for a valid set of ${target} or more. Nothing is chosen yet, and there are ${candidateCount(now)}${barred > 0 ? `; no largest set needs the other ${barred}` : ''}.`,
    marks: marksOf(now),
    words: WORDS,
  };
}

/** Why a ruled-out vertex cannot join: a pair that it would make invisible. */
function objection(
  { graph, variant, chosen }: Situation,
  ruledOut: readonly number[],
): { text: string; marks: Marks } | undefined {
  const rule = variant === 'dual' ? 'mutual' : variant;
  for (const v of ruledOut.slice(0, 6)) {
    const set = [...chosen, v];
    const [pair] = unpackPairs(invisiblePairs(graph, set, rule), 0, 1);
    if (!pair) continue;
    const text = pair.includes(v)
      ? `${named(v)} could not see ${named(pair[0] + pair[1] - v)}`
      : `${named(v)} would hide ${named(pair[0])} from ${named(pair[1])}`;
    return { text, marks: { pairs: [pair], blockedEdges: explainPair(graph, set, rule, pair).pathEdges } };
  }
  return undefined;
}

export function choiceSlide(now: Situation, ruledOut: readonly number[], isRecord: boolean): Slide {
  const v = now.chosen[now.chosen.length - 1];
  const why = objection(now, ruledOut);
  const reason = why
    ? `: ${ruledOut.length > 1 ? 'for one, ' : ''}${why.text}`
    : ', since that would mirror a case that is already closed';
  const effect =
    ruledOut.length === 0 ? 'That rules out no candidate.' : `That rules out ${names(ruledOut)}${reason}.`;
  return {
    line: (isRecord ? STAGES.branch : STAGES.choose).line,
    title: isRecord ? 'Choose: a new best' : 'Choose',
    caption: `Choose ${named(v)}${isRecord ? `, for the best set yet: ${vertexCount(now.chosen.length)}` : ''}. ${effect}`,
    marks: { ...marksOf(now, ruledOut), ...why?.marks, entering: [v] },
    words: { ...WORDS, entering: 'just chosen', leaving: 'just ruled out', pairs: 'would be invisible' },
  };
}

/** `cliques` is null when the candidates are simply too few. */
export function cutSlide(
  now: Situation,
  target: number,
  cliques: readonly number[][] | null | 'dual',
): Slide {
  const have = now.chosen.length;
  const told = {
    line: STAGES.cut.line,
    title: have === 0 ? 'No case is left' : 'Cut',
    marks: marksOf(now),
    words: WORDS,
  };
  const verdict = have === 0 ? 'So no such set exists.' : 'The branch is cut.';
  if (cliques === 'dual')
    return {
      ...told,
      caption: `Two vertices that can no longer be chosen do not see each other, which a dual set forbids. ${verdict}`,
    };
  if (!cliques || now.candidates.length === 0) {
    return {
      ...told,
      caption: `${have} chosen and ${candidateCount(now)} make at most ${have + now.candidates.length}, short of ${Math.max(target, have + 1)}. ${verdict}`,
      marks: { ...told.marks, addable: now.candidates },
      words: { ...WORDS, addable: 'candidate' },
    };
  }
  const placed = new Set(cliques.flat());
  const rest = now.candidates.filter((v) => !placed.has(v));
  const conflicts = cliques.flatMap((clique) => clique.slice(1).map((v, i): Pair => [clique[i], v]));
  const others = rest.length > 0 ? ` Taking a ringed one would shut out a whole group.` : '';
  return {
    ...told,
    caption: `The candidates fall into ${counted(cliques.length, 'group')}, and no two of a group can both be chosen.${others} ${have} + ${cliques.length} is short of ${Math.max(target, have + 1)}. ${verdict}`,
    marks: {
      ...told.marks,
      groups: cliques,
      blockers: rest,
      pairs: conflicts.length <= MOST_CONFLICTS_DRAWN ? conflicts : [],
    },
    words: { ...WORDS, groups: 'gives one at most', pairs: 'not both', blockers: 'costs a group' },
  };
}

export function backSlide(now: Situation, undone: number, mirrors: readonly number[]): Slide {
  const also =
    mirrors.length > 0
      ? ` By symmetry ${names(mirrors)} would fare no better, and ${mirrors.length > 1 ? 'go' : 'goes'} too.`
      : '';
  return {
    line: (mirrors.length > 0 ? STAGES.mirror : STAGES.cut).line,
    title: 'Go back',
    caption: `Go back: every set with ${named(undone)} here has been dealt with, so it is left out.${also} That leaves ${candidateCount(now)}.`,
    marks: marksOf(now, [undone, ...mirrors]),
    words: { ...WORDS, leaving: 'left out' },
  };
}
