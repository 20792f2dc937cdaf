import type { ReactElement } from 'react';
import { groupColour, PALETTES, type Palette } from '../../scene/palette';
import type { Marks } from '../../visibility/marks';
import { useTheme } from '../controls/media';

type Key = Exclude<keyof Marks, 'pairTotal'>;

const line = (stroke: string, width: number, dashes?: string): ReactElement => (
  <path d="M1 10h24" stroke={stroke} strokeWidth={width} strokeDasharray={dashes} />
);

const ENTRIES: readonly (readonly [Key, string, (palette: Palette) => ReactElement])[] = [
  ['chosen', 'chosen', (p) => <circle cx={13} cy={10} r={8} fill={p.chosen} />],
  [
    'pairs',
    'invisible pair',
    (p) => (
      <path d="M1 15Q13 -3 25 15" fill="none" stroke={p.invisible} strokeWidth={2.5} strokeDasharray="5 3" />
    ),
  ],
  [
    'blockers',
    'blocker',
    (p) => (
      <>
        <circle cx={13} cy={10} r={4.5} fill={p.chosen} />
        <circle cx={13} cy={10} r={8} fill="none" stroke={p.blocker} strokeWidth={2.5} />
      </>
    ),
  ],
  ['focus', '', (p) => <circle cx={13} cy={10} r={7} fill="none" stroke={p.ink} strokeWidth={3} />],
  ['blockedEdges', 'blocked path', (p) => line(p.blocker, 3)],
  ['path', 'clear line of sight', (p) => line(p.clear, 6)],
  ['followedEdges', 'edge followed', (p) => line(p.shade, 3)],
  [
    'hidden',
    'out of sight',
    (p) => (
      <circle
        cx={13}
        cy={10}
        r={7}
        fill={p.hidden}
        stroke={p.outline}
        strokeWidth={1.5}
        strokeDasharray="2 2"
      />
    ),
  ],
  [
    'addable',
    'can be added',
    (p) => <path d="M13 2l8 8-8 8-8-8z" fill={p.addable} stroke={p.clear} strokeWidth={2} />,
  ],
  ['groups', 'convex part', () => line(groupColour(0), 4)],
  ['hyperedges', 'hyperedge', () => line(groupColour(0), 3, '3 3')],
  ['shades', 'shaded', (p) => <circle cx={13} cy={10} r={7} fill={p.shade} />],
];

export type LegendWords = Partial<Record<Key, string>>;

/** Explains the marks that are on the canvas now. `words` renames a mark where it means something else, and must name `focus`. */
export function Legend({
  marks,
  words = {},
}: {
  readonly marks: Marks;
  readonly words?: LegendWords;
}): ReactElement {
  const palette = PALETTES[useTheme()];
  const { pairs = [], pairTotal = 0 } = marks;
  const sampled: LegendWords =
    pairTotal > pairs.length ? { pairs: `invisible pair (${pairs.length} of ${pairTotal} drawn)` } : {};
  return (
    <ul className="legend" aria-label="Legend">
      {ENTRIES.filter(([key, word]) => key === 'chosen' || (marks[key]?.length && (words[key] ?? word))).map(
        ([key, word, swatch]) => (
          <li key={key}>
            <svg viewBox="0 0 26 20" aria-hidden>
              {swatch(palette)}
            </svg>
            {words[key] ?? sampled[key] ?? word}
          </li>
        ),
      )}
    </ul>
  );
}
