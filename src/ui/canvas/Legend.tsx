import { useEffect, type ReactElement } from 'react';
import { effectStroke, type Effect } from '../../picture/effect-looks';
import { legendOf, type LegendKey, type LegendWords } from '../../picture/legend';
import { groupColour, mix, PALETTES, PARENT_COLOURS, trailColour, type Palette } from '../../picture/palette';
import type { Marks } from '../../visibility/marks';
import { useMedia, useTheme } from '../controls/media';
import { useStage } from './stage-state';

export type { LegendWords };

const line = (stroke: string, width: number, dashes?: string): ReactElement => (
  <path d="M1 10h24" stroke={stroke} strokeWidth={width} strokeDasharray={dashes} />
);

const effect =
  (kind: Effect) =>
  (palette: Palette): ReactElement => {
    const { colour, width, dash } = effectStroke(kind, palette);
    return line(colour, width, dash === 'solid' ? undefined : '2 3');
  };

const halo = (palette: Palette, colour: string, inner: ReactElement): ReactElement => (
  <>
    <circle cx={13} cy={10} r={10} fill={mix(palette.background, colour, 0.6)} />
    {inner}
  </>
);

const arrow = ({ ink }: Palette): ReactElement => (
  <path d="M1 10h15m0-4l8 4-8 4z" stroke={ink} strokeWidth={2.5} fill={ink} />
);

const SWATCHES: Readonly<Record<LegendKey, (palette: Palette) => ReactElement>> = {
  chosen: (p) => <circle cx={13} cy={10} r={8} fill={p.chosen} />,
  unchecked: (p) => (
    <circle
      cx={13}
      cy={10}
      r={7.5}
      fill={mix(p.chosen, p.background, 0.6)}
      stroke={p.chosen}
      strokeWidth={1.5}
      strokeDasharray="3 2"
    />
  ),
  threats: (p) => (
    <path d="M1 15Q13 -3 25 15" fill="none" stroke={p.blocker} strokeWidth={2.5} strokeDasharray="2.5 3" />
  ),
  pairs: (p) => (
    <path d="M1 15Q13 -3 25 15" fill="none" stroke={p.invisible} strokeWidth={2.5} strokeDasharray="5 3" />
  ),
  blockers: (p) => (
    <>
      <circle cx={13} cy={10} r={4.5} fill={p.chosen} />
      <circle cx={13} cy={10} r={8} fill="none" stroke={p.blocker} strokeWidth={2.5} />
    </>
  ),
  focus: (p) => <circle cx={13} cy={10} r={7} fill="none" stroke={p.ink} strokeWidth={3} />,
  blockedEdges: (p) => line(p.blocker, 3),
  path: (p) => line(p.clear, 6),
  followedEdges: (p) => line(p.shade, 3),
  hidden: (p) => (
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
  addable: (p) => <path d="M13 2l8 8-8 8-8-8z" fill={p.addable} stroke={p.clear} strokeWidth={2} />,
  entering: (p) => halo(p, p.clear, <circle cx={13} cy={10} r={5.5} fill={p.chosen} />),
  leaving: (p) =>
    halo(
      p,
      p.invisible,
      <circle cx={13} cy={10} r={5.5} fill={p.vertex} stroke={p.invisible} strokeWidth={1.5} />,
    ),
  proposed: (p) =>
    halo(
      p,
      p.blocker,
      <circle cx={13} cy={10} r={5.5} fill={p.vertex} stroke={p.ink} strokeDasharray="3 2" />,
    ),
  moves: arrow,
  steps: arrow,
  trails: (p) => line(trailColour(p), 7),
  sights: (p) => line(p.clear, 5),
  goal: (p) => (
    <rect x={6} y={3} width={14} height={14} rx={3} fill="none" stroke={p.chosen} strokeWidth={2.5} />
  ),
  barred: (p) => (
    <g fill="none" stroke={p.invisible} strokeWidth={2}>
      <circle cx={13} cy={10} r={8} strokeDasharray="2 2" />
      <path d="M10 7l6 6m0-6l-6 6" />
    </g>
  ),
  parents: () => (
    <>
      <circle cx={6} cy={10} r={6} fill={PARENT_COLOURS[0]} />
      <circle cx={20} cy={10} r={6} fill={PARENT_COLOURS[1]} />
    </>
  ),
  counts: (p) => <circle cx={13} cy={10} r={7} fill={p.chosen} stroke={p.invisible} strokeWidth={3} />,
  fractions: (p) => (
    <>
      <path d="M13 10V2a8 8 0 1 1-7 12z" fill={mix(p.vertex, p.chosen, 0.5)} />
      <circle cx={13} cy={10} r={8} fill="none" stroke={p.outline} />
    </>
  ),
  groups: () => line(groupColour(0), 4),
  hyperedges: () => line(groupColour(0), 3, '3 3'),
  lowers: effect('lowers'),
  raises: effect('raises'),
  unproved: effect('unproved'),
  shades: (p) => <circle cx={13} cy={10} r={7} fill={p.shade} />,
};

/** Explains the marks that are on the canvas now. */
export function Legend({
  marks,
  words,
}: {
  readonly marks: Marks;
  readonly words?: LegendWords;
}): ReactElement {
  const palette = PALETTES[useTheme()];
  const isTouch = useMedia('(pointer: coarse)');
  useEffect(() => useStage.setState({ words }), [words]);
  return (
    <ul className="legend" aria-label="Legend">
      {legendOf(marks, words).map(([key, word]) => (
        <li key={key}>
          <svg viewBox="0 0 26 20" aria-hidden>
            {SWATCHES[key](palette)}
          </svg>
          {word}
          {key === 'counts' && !words?.counts && (isTouch ? ' (tap one)' : ' (point at one)')}
        </li>
      ))}
    </ul>
  );
}
