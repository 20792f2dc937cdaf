// What each mark is called, for the legend on screen and the one in a figure.
import type { Marks } from '../visibility/marks';
import { effectOf, EFFECTS, type Effect } from './effect-looks';

export type LegendKey = keyof typeof WORDS;
/** Renames a mark where it means something else. `focus` is listed only when it is named here. */
export type LegendWords = Partial<Record<LegendKey, string>>;

const WORDS = {
  chosen: 'chosen',
  unchecked: 'chosen, not checked',
  goal: 'goal',
  pairs: 'invisible pair',
  threats: 'would be invisible',
  blockers: 'blocker',
  focus: '',
  blockedEdges: 'blocked path',
  path: 'clear line of sight',
  steps: 'just moved',
  trails: 'trail',
  sights: 'line of sight',
  followedEdges: 'edge followed',
  hidden: 'out of sight',
  addable: 'can be added',
  barred: 'refused',
  entering: 'just added',
  leaving: 'just dropped',
  proposed: 'proposed',
  moves: 'moved',
  parents: 'from parent A, from parent B',
  counts: 'in an invisible pair',
  fractions: 'share that is chosen',
  groups: 'convex part',
  hyperedges: 'hyperedge',
  shades: 'shaded',
  lowers: 'deleting it lowers μ',
  raises: 'deleting it raises μ',
  unproved: 'not proved',
} satisfies Partial<Record<keyof Marks | Effect, string>>;

const isEffect = (key: string): key is Effect => EFFECTS.some((effect) => effect === key);

/** The marks that are in use, each with its name. */
export function legendOf(marks: Marks, words: LegendWords = {}): [LegendKey, string][] {
  const { pairs = [], pairTotal = 0 } = marks;
  const isSample = pairTotal > pairs.length && !marks.counts;
  const all = {
    ...WORDS,
    ...(isSample && { pairs: `invisible pair (${pairs.length} of ${pairTotal} drawn)` }),
  };
  return (Object.keys(WORDS) as LegendKey[])
    .map((key): [LegendKey, string] => [key, words[key] ?? all[key]])
    .filter(([key, word]) => {
      if (key === 'chosen') return !marks.parents && !marks.unchecked;
      if (isEffect(key)) return marks.effects?.some(({ change }) => effectOf(change) === key);
      return key === 'unchecked' ? marks.unchecked && !marks.parents : marks[key]?.length && word;
    });
}

/** On screen "chosen" is always listed, as a hint at what a click does. A finished picture lists only what it shows. */
export const figureLegendOf = (marks: Marks, words?: LegendWords): [LegendKey, string][] =>
  legendOf(marks, words).filter(([key]) => key !== 'chosen' || marks.chosen?.length);
