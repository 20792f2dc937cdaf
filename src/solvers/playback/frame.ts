import type { Marks } from '../../visibility/marks';

/** One moment of a watched run. It holds little; its slide is worked out only when someone looks. */
export interface Frame {
  /** The part of the run that it belongs to. The player can jump to each. */
  readonly chapter: string;
  /** Roughly how much memory it keeps alive, beyond the frame itself. */
  readonly bytes?: number;
  /** The best set or the bound improved here. The player can jump to it, and thinning spares it. */
  readonly improved?: boolean;
  /** Values to chart; `x` is the horizontal one. */
  readonly stats?: Readonly<Record<string, number>>;
  /** `row` picks the individual to show, where there is a population. */
  draw(row: number): Slide;
  /** The same moment in slow motion. */
  phases?(): Slide[];
}

/** What the player shows for a frame. Plain data. */
export interface Slide {
  /** The index of the pseudocode line that is running. */
  readonly line: number;
  /** One sentence, in which "{7}" stands for the label of vertex 7. */
  readonly caption: string;
  /** The name of a phase. */
  readonly title?: string;
  readonly marks: Marks;
  readonly population?: readonly PopulationRow[];
  readonly strips?: readonly GeneStrip[];
  /** For random sampling: by size, how many samples were drawn and how many were valid. */
  readonly samples?: { readonly drawn: Uint32Array; readonly valid: Uint32Array };
}

export type Origin = 'survivor' | 'offspring' | 'mutant';

export interface PopulationRow {
  /** Stays with the individual from one generation to the next. */
  readonly id: number;
  readonly origin: Origin;
  readonly genes: Uint8Array;
  readonly size: number;
  readonly pairs: number;
  readonly fitness: number;
}

/** One individual in a close-up, with the genes that just changed. */
export interface GeneStrip {
  readonly title: string;
  readonly genes: Uint8Array;
  readonly changed: readonly number[];
}

export const named = (v: number): string => `{${v}}`;

export function fillNames(caption: string, labels: readonly string[]): string {
  return caption.replace(/\{(\d+)\}/g, (_, v: string) => labels[Number(v)]);
}
