export type Theme = 'light' | 'dark';

/** Okabe–Ito hues, which stay apart under the common kinds of colour blindness. */
export const PALETTES = {
  light: {
    background: '#ffffff',
    ink: '#1b2430',
    edge: '#8490a0',
    vertex: '#ffffff',
    outline: '#4d5967',
    chosen: '#0072b2',
    onChosen: '#ffffff',
    invisible: '#d55e00',
    blocker: '#e69f00',
    clear: '#009e73',
    addable: '#d8f3ea',
    hidden: '#c9cfd7',
    shade: '#cc79a7',
    wall: '#667181',
  },
  dark: {
    background: '#12171f',
    ink: '#e8edf4',
    edge: '#93a1b6',
    vertex: '#283242',
    outline: '#d5dde8',
    chosen: '#56b4e9',
    onChosen: '#08131d',
    invisible: '#f5813a',
    blocker: '#f0c442',
    clear: '#27c497',
    addable: '#12403a',
    hidden: '#5a6474',
    shade: '#b0568a',
    wall: '#4c586b',
  },
} as const;

export type Palette = (typeof PALETTES)[Theme];

/** Two sets that are laid over each other, in either theme. Dark text reads on both. */
export const PARENT_COLOURS = ['#f0a818', '#d98cba'] as const;

const GROUP_COLOURS = ['#e69f00', '#009e73', '#cc79a7', '#8c7ae6', '#d55e00', '#8a6f52', '#a6a61d'];

export function groupColour(index: number): string {
  return GROUP_COLOURS[index % GROUP_COLOURS.length];
}

/** That share of the way from one colour to the other. */
export function mix(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((at) => {
    const [a, b] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share);
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export const trailColour = ({ background, chosen }: Palette): string => mix(background, chosen, 0.45);
