// The pictures of branch and bound. Vertices are numbered as on screen.
import { verticesOf, type Graph, type Pair } from '../../../graph/graph';
import { counted, vertexCount } from '../../../graph/wording';
import { isValid } from '../../../visibility/check';
import type { Marks } from '../../../visibility/marks';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import { allNamed, named, type Still } from '../../playback/frame';
import { againstGauge } from '../../playback/gauges';
import type { Gauge } from '../../playback/insets';
import { objection } from '../objection';
import { STAGES } from '../stages';

export interface Situation {
  readonly graph: Graph;
  readonly variant: Variant;
  readonly chosen: readonly number[];
  readonly candidates: readonly number[];
  /** The size that a set must beat. */
  readonly toBeat: number;
}

const MOST_CONFLICTS_DRAWN = 12;
const WORDS = { hidden: 'no longer a candidate' };

function marksOf({ graph, chosen, candidates }: Situation, leaving: readonly number[] = []): Marks {
  const inPlay = new Set([...chosen, ...candidates, ...leaving]);
  return { chosen, leaving, hidden: verticesOf(graph).filter((v) => !inPlay.has(v)) };
}

/** The most that the case could give, against what it must beat. Where groups are drawn, each gives one. */
export function reachGauge({ graph, chosen, candidates, toBeat }: Situation, { groups }: Marks): Gauge {
  const more = (groups ?? candidates).length;
  const most = chosen.length + more;
  return {
    ...againstGauge(
      `Chosen + ${groups ? 'groups' : 'candidates'}`,
      most,
      ['to beat', toBeat],
      most > toBeat ? 'plain' : 'bad',
      graph.n,
    ),
    text: `${chosen.length} + ${more}`,
    unsure: more / graph.n,
  };
}

const candidateCount = ({ candidates }: Situation): string => counted(candidates.length, 'candidate');

/** What every part of a valid set obeys. */
const ruleOf = ({ variant }: Situation): Variant => VARIANTS[variant].subsetsObey;

/** Vertices that the search keeps out although they fit are kept out by symmetry. */
const fit = (now: Situation, vertices: readonly number[]): boolean =>
  isValid(now.graph, [...now.chosen, ...vertices], ruleOf(now));
const MIRRORED = 'would fit, but by symmetry that repeats a closed case, which held no larger set';

export function startStill(now: Situation): Still {
  const target = now.toBeat + 1;
  const barred = now.graph.n - now.candidates.length;
  return {
    line: STAGES.choose.line,
    title: 'Start',
    caption: `The search looks for a valid set of ${target} or more${target > 1 ? `, to beat ${target - 1}` : ''}. Nothing is chosen yet, and there are ${candidateCount(now)}${barred > 0 ? `; no largest set needs the other ${barred}` : ''}.`,
    marks: marksOf(now),
    words: WORDS,
  };
}

export function choiceStill(now: Situation, ruledOut: readonly number[], isRecord: boolean): Still {
  const v = now.chosen[now.chosen.length - 1];
  const mirrors = ruledOut.filter((u) => fit(now, [u]));
  const misfits = ruledOut.filter((u) => !mirrors.includes(u));
  const why = misfits.length > 0 ? objection(now.graph, ruleOf(now), now.chosen, misfits[0]) : undefined;
  const ruling =
    why && `That rules out ${allNamed(misfits)}: ${misfits.length > 1 ? 'for one, ' : ''}${why.reason}.`;
  const mirrored =
    mirrors.length > 0 && `Adding ${mirrors.length > 1 ? 'any of ' : ''}${allNamed(mirrors)} ${MIRRORED}.`;
  const effect = [ruling, mirrored].filter(Boolean).join(' ') || 'That rules out no candidate.';
  return {
    line: (isRecord ? STAGES.branch : STAGES.choose).line,
    title: isRecord ? 'Choose: a new best' : 'Choose',
    caption: `Choose ${named(v)}${isRecord ? `, for the best set yet: ${vertexCount(now.chosen.length)}` : ''}. ${effect}`,
    marks: { ...marksOf(now, ruledOut), ...why?.marks, entering: [v] },
    words: { ...WORDS, entering: 'just chosen', leaving: 'just ruled out' },
  };
}

/** `cliques` is null when the candidates are simply too few. */
export function cutStill(now: Situation, cliques: readonly number[][] | null | 'blind-pair'): Still {
  const have = now.chosen.length;
  const told = {
    line: (have === 0 ? STAGES.exhausted : STAGES.cut).line,
    title: have === 0 ? 'No case is left' : 'Cut',
    marks: marksOf(now),
    words: WORDS,
  };
  const verdict = have === 0 ? 'So the search is over.' : 'The branch is cut.';
  const { toBeat } = now;
  if (cliques === 'blind-pair')
    return {
      ...told,
      caption: `Two vertices that can no longer be chosen do not see each other, which a dual set forbids. ${verdict}`,
    };
  if (have === 0 && now.candidates.length === 0)
    return { ...told, caption: `No candidate is left to start from, so no set beats ${toBeat}.` };
  if (!cliques || now.candidates.length === 0) {
    return {
      ...told,
      caption: `${have} chosen and ${candidateCount(now)} make at most ${have + now.candidates.length}, which does not beat ${toBeat}. ${verdict}`,
      marks: { ...told.marks, addable: now.candidates },
      words: { ...WORDS, addable: 'candidate' },
    };
  }
  const placed = new Set(cliques.flat());
  const rest = now.candidates.filter((v) => !placed.has(v));
  const together = cliques.flatMap((clique) =>
    clique.flatMap((v, i) => clique.slice(0, i).map((u): Pair => [u, v])),
  );
  const mirror = together.find((pair) => fit(now, pair));
  const links = cliques.flatMap((clique) => clique.slice(1).map((v, i): Pair => [clique[i], v]));
  const conflicts = links.length <= MOST_CONFLICTS_DRAWN ? links.filter((pair) => !fit(now, pair)) : [];
  const groups = `The candidates fall into ${counted(cliques.length, 'group')}`;
  const reason = mirror
    ? `${groups}, and a set that beats ${toBeat} takes one of each at most: ${allNamed(mirror)} together, say, ${MIRRORED}.`
    : `${groups}, and no two of a group can both be chosen.`;
  const others = rest.length > 0 ? ` Taking a ringed one would in the end shut out a whole group.` : '';
  return {
    ...told,
    caption: `${reason}${others} ${have} + ${cliques.length} does not beat ${toBeat}. ${verdict}`,
    marks: {
      ...told.marks,
      groups: cliques,
      blockers: rest,
      threats: conflicts,
    },
    words: { ...WORDS, groups: 'gives one at most', threats: 'not both', blockers: 'costs a group' },
  };
}

export function backStill(now: Situation, undone: number, mirrors: readonly number[]): Still {
  const also =
    mirrors.length > 0
      ? ` By symmetry ${allNamed(mirrors)} would fare no better, and ${mirrors.length > 1 ? 'go' : 'goes'} too.`
      : '';
  return {
    line: (mirrors.length > 0 ? STAGES.mirror : STAGES.cut).line,
    title: 'Go back',
    caption: `Go back: every set with ${named(undone)} here has been dealt with, so it is left out.${also} That leaves ${candidateCount(now)}.`,
    marks: marksOf(now, [undone, ...mirrors]),
    words: { ...WORDS, leaving: 'left out' },
  };
}
