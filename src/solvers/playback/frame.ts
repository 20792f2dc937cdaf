import { vertexList } from '../../graph/wording';
import type { Marks } from '../../visibility/marks';
import type { Printed } from '../programs/halt';
import type { Inset } from './insets';

/** One moment of a watched run. It holds little; its still is worked out only when someone looks. */
export interface Frame {
  /** The part of the run that it belongs to. The player can jump to the start of each. */
  readonly chapter: string;
  /** It comes after the main work, as a repair or the result does. */
  readonly closing?: boolean;
  /** Roughly how much memory it keeps alive, beyond the frame itself. */
  readonly bytes?: number;
  /** Something got better here. The player can jump to it, and thinning spares it. */
  readonly improved?: boolean;
  /** A valid set of this size has been met. If that is what `improved`, no other frame need announce it. */
  readonly reaches?: number;
  /** The size of the set that the solver is trying to make valid, from here on; 0 once there is none. */
  readonly invalid?: number;
  /** How many decisions were passed over just before it. */
  readonly skipped?: number;
  /** How many frames it counts for in a link with `step=`, which numbers no decisions; 1 unless given. */
  readonly spans?: number;
  /** Values to chart; `x` is the horizontal one. */
  readonly stats?: Readonly<Record<string, number>>;
  /** The id of its fittest individual, where one can be picked. A link with `step=` means that one. */
  readonly fittest?: number;
  draw(pick?: Pick): Still;
  /** Its still for a link with `step=`, where the maker of that link saw another set than `draw` shows. */
  drawCounted?(): Still;
  readonly phases?: Phases & { draw(phase: number): Still };
}

/** The way to a frame in slow motion. Its phases come before the frame's own still. */
export interface Phases {
  readonly count: number;
  /** What they make up, as in "this generation". */
  readonly whole: string;
  /** Where they are a few stages of one thing, that thing, as in "one birth". */
  readonly follows?: string;
  /** When given, they play without being opened, for this many seconds each. */
  readonly seconds?: number;
  /** Where they are too many for that, so many examples play in their stead. These are numbered after them. */
  readonly examples?: number;
}

/** Which individual to show, where there is a population, and whether to list its ancestors. */
export interface Pick {
  readonly id: number | null;
  readonly traced: boolean;
}

/** What the player shows for a frame. Plain data. */
export interface Still {
  /** The index of the pseudocode line that is running. */
  readonly line: number;
  /** What happens, in a word or three. */
  readonly title: string;
  /** A sentence or two, in which "{7}" stands for the label of vertex 7. */
  readonly caption: string;
  /** The same two for a narrow place, where the caption stands right under the title. */
  readonly brief?: { readonly title: string; readonly caption: string };
  readonly marks: Marks;
  /** For the legend, where a mark means something of its own here. */
  readonly words?: Partial<Record<keyof Marks, string>>;
  readonly inset?: Inset;
  /** What a user's program has printed up to here. */
  readonly printed?: readonly Printed[];
  /** For random sampling: by size, how many samples were drawn and how many were valid. */
  readonly samples?: { readonly drawn: Uint32Array; readonly valid: Uint32Array };
}

/** Takes the frames of a run. */
export interface Watcher {
  /** The run's clock stands still while `make` works. Returns the number that its first frame gets. */
  show(make: () => readonly Frame[]): number;
}

/** What a frame adds if its set, of that size, is the largest valid one so far. */
export const asRecord = (size: number, isRecord: boolean): Partial<Frame> =>
  isRecord ? { improved: true, reaches: size } : {};

export const named = (v: number): string => `{${v}}`;

/** A user's text for a caption, where its own braces must not name a vertex. */
export const asText = (text: string): string => text.replace(/\{(?=\d+\})/g, '{\u2060');

export const allNamed = (vertices: readonly number[], most = 6): string =>
  vertexList(vertices.toSorted((a, b) => a - b).map(named), most);

export const namedIn = (caption: string): number[] =>
  Array.from(caption.matchAll(/\{(\d+)\}/g), ([, v]) => Number(v));

export function fillNames(caption: string, labels: readonly string[]): string {
  return caption.replace(/\{(\d+)\}/g, (_, v: string) => labels[Number(v)]);
}
