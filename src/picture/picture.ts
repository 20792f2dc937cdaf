import type { Box, Point } from '../graph/diagram';

/** Colours are "#rrggbb"; lengths are in drawing units. */
export interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly dash: 'solid' | 'dashed' | 'dotted';
}

export type Side = 'below' | 'above' | 'right' | 'left';

export interface PictureVertex extends Point {
  readonly label: string;
  /** What the label says, where it is a quantity and not the vertex's name. */
  readonly meaning?: string;
  readonly shape: 'circle' | 'square' | 'diamond';
  /** Half the width. */
  readonly radius: number;
  readonly fill: string;
  readonly border: Stroke;
  /** Slices of a circle that lie over the fill, clockwise from the top; each share is of the whole. */
  readonly wedges: readonly { readonly colour: string; readonly share: number }[];
  /** A disc under the vertex, for what has just changed. */
  readonly halo: { readonly colour: string; readonly radius: number } | null;
  /** A solid ring around the vertex, RING_GAP away from its border. */
  readonly ring: Stroke | null;
  /** Where and how the label is written; null leaves it out. Outside, it starts LABEL_GAP from the border. */
  readonly text: {
    readonly colour: string;
    readonly size: number;
    readonly place: 'inside' | Side;
  } | null;
  /** What it stands for, such as "chosen" or "blocker". */
  readonly roles: readonly string[];
}

export interface PictureLine {
  readonly u: number;
  readonly v: number;
  /** An edge of the graph, or an arc that joins a pair. */
  readonly kind: 'edge' | 'arc';
  /** Empty for a straight line; otherwise the curve is `curvePieces(vertices[u], controls, vertices[v])`. */
  readonly controls: readonly Point[];
  readonly stroke: Stroke;
  /** It ends in an arrowhead at v. */
  readonly arrow?: boolean;
  /** A few characters beside its middle. */
  readonly tag?: PictureText;
  readonly role: string;
}

/** A line that ends at no vertex. It has round ends, and lies under the lines. */
export interface PictureTrace {
  readonly points: readonly Point[];
  readonly stroke: Stroke;
  readonly role: string;
}

/** Rectangles of one colour, such as the walls of a floor plan. They lie under even the traces. */
export interface PictureArea {
  readonly boxes: readonly Box[];
  readonly fill: string;
  readonly role: string;
}

/** Text that belongs to no vertex. Its point is halfway up its first line. */
export interface PictureText extends Point {
  readonly lines: readonly string[];
  readonly size: number;
  readonly colour: string;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly role: string;
}

/** From one line of text to the next, in font sizes. */
export const LINE_HEIGHT = 1.2;
/** In pixels: a screen shows no smaller text. */
export const SMALLEST_TEXT = 7;
export const RING_GAP = 3;
export const LABEL_GAP = 4;

/** The dash and the gap of a stroke, in multiples of its width. */
export const DASHES = { solid: null, dashed: [3, 2.2], dotted: [1, 1.4] } as const;

/**
 * A finished picture with every colour and size decided. The canvas, SVG and TikZ all draw it as it is:
 * halos, then lines in order, from centre to centre, then vertices, and arrowheads on top.
 */
export interface Picture {
  readonly background: string;
  /** In the graph's own order. */
  readonly vertices: readonly PictureVertex[];
  readonly lines: readonly PictureLine[];
  /** The first spans all the others. */
  readonly areas?: readonly PictureArea[];
  readonly traces?: readonly PictureTrace[];
  readonly texts?: readonly PictureText[];
  /** What a reader must be told, where edges are abridged or the drawing is a map. */
  readonly remarks?: readonly string[];
  /** Whose data the map is. Every picture of it must say so. */
  readonly credit?: string;
  /** On a floor plan, how far a vertex's tile reaches for a pointer. */
  readonly reach?: number;
}
