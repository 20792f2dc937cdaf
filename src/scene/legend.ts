// What each mark is called, for the legend on screen and the one in a figure.
import type { Marks } from '../visibility/marks';

export type LegendKey = keyof typeof WORDS;
/** Renames a mark where it means something else. `focus` is listed only when it is named here. */
export type LegendWords = Partial<Record<LegendKey, string>>;

const WORDS = {
  chosen: 'chosen',
  pairs: 'invisible pair',
  blockers: 'blocker',
  focus: '',
  blockedEdges: 'blocked path',
  path: 'clear line of sight',
  followedEdges: 'edge followed',
  hidden: 'out of sight',
  addable: 'can be added',
  entering: 'just added',
  leaving: 'just dropped',
  proposed: 'proposed',
  moves: 'moved',
  parents: 'from parent A, from parent B',
  counts: 'number: its invisible pairs',
  fractions: 'chosen in part',
  groups: 'convex part',
  hyperedges: 'hyperedge',
  shades: 'shaded',
} satisfies Partial<Record<keyof Marks, string>>;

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
    .filter(([key, word]) => (key === 'chosen' ? !marks.parents : marks[key]?.length && word));
}
