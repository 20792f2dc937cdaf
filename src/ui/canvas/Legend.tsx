import type { ReactElement } from 'react';
import { groupColour, mix, PALETTES, PARENT_COLOURS, type Palette } from '../../scene/palette';
import type { Marks } from '../../visibility/marks';
import { useTheme } from '../controls/media';

type Key = Exclude<keyof Marks, 'pairTotal'>;

const line = (stroke: string, width: number, dashes?: string): ReactElement => (
  <path d="M1 10h24" stroke={stroke} strokeWidth={width} strokeDasharray={dashes} />
);

const halo = (palette: Palette, colour: string, inner: ReactElement): ReactElement => (
  <>
    <circle cx={13} cy={10} r={10} fill={mix(palette.background, colour, 0.6)} />
    {inner}
  </>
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
  ['entering', 'just added', (p) => halo(p, p.clear, <circle cx={13} cy={10} r={5.5} fill={p.chosen} />)],
  [
    'leaving',
    'just dropped',
    (p) => halo(p, p.invisible, <path d="M9 6l8 8m0-8l-8 8" stroke={p.ink} strokeWidth={2} />),
  ],
  [
    'proposed',
    'proposed',
    (p) =>
      halo(
        p,
        p.blocker,
        <circle cx={13} cy={10} r={5.5} fill={p.vertex} stroke={p.ink} strokeDasharray="3 2" />,
      ),
  ],
  ['moves', 'moved', (p) => <path d="M1 10h15m0-4l8 4-8 4z" stroke={p.ink} strokeWidth={2.5} fill={p.ink} />],
  [
    'parents',
    'from parent A, from parent B',
    () => (
      <>
        <circle cx={6} cy={10} r={6} fill={PARENT_COLOURS[0]} />
        <circle cx={20} cy={10} r={6} fill={PARENT_COLOURS[1]} />
      </>
    ),
  ],
  [
    'counts',
    'number: its invisible pairs (point to see them)',
    (p) => <circle cx={13} cy={10} r={7} fill={p.chosen} stroke={p.invisible} strokeWidth={3} />,
  ],
  [
    'fractions',
    'chosen in part',
    (p) => (
      <>
        <path d="M13 10V2a8 8 0 1 1-7 12z" fill={mix(p.vertex, p.chosen, 0.5)} />
        <circle cx={13} cy={10} r={8} fill="none" stroke={p.outline} />
      </>
    ),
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
    pairTotal > pairs.length && !marks.counts
      ? { pairs: `invisible pair (${pairs.length} of ${pairTotal} drawn)` }
      : {};
  return (
    <ul className="legend" aria-label="Legend">
      {ENTRIES.filter(([key, word]) =>
        key === 'chosen' ? !marks.parents : marks[key]?.length && (words[key] ?? word),
      ).map(([key, word, swatch]) => (
        <li key={key}>
          <svg viewBox="0 0 26 20" aria-hidden>
            {swatch(palette)}
          </svg>
          {words[key] ?? sampled[key] ?? word}
        </li>
      ))}
    </ul>
  );
}
