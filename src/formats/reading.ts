import type { Area, LabelledGraph } from '../graph/diagram';
import type { Limits } from '../graph/limits';

/** What the user can decide about how a file is read. */
export interface ReadChoices {
  /** A format name, instead of detection. */
  readonly format?: string;
  /** Names of the other readings to take, from `Ambiguity.other`. */
  readonly readings?: readonly string[];
  /** The two columns of a table that hold the ends of its edges, by name or by number from 1. */
  readonly columns?: readonly string[];
  /** Which graph of a file that holds many, from 0. */
  readonly index?: number;
  /** The part of a map to take: in cells of a grid map, or in metres from the north-west corner of a street network. */
  readonly crop?: Area;
}

export interface ReadOptions extends ReadChoices {
  readonly limits: Limits;
  /** Its extension is a hint to detection. */
  readonly fileName?: string;
}

/** Opens the text of one of our own documents, which this folder recognises but does not parse. */
export type OpenOwn<Own> = (text: string) => Promise<Own>;

/** A way to read a file: a short imperative for a button, and all the choices that give it. */
export interface Offer {
  readonly label: string;
  readonly choices: ReadChoices;
}

/** A place where the file could mean two things, one of them clearly likelier. */
export interface Ambiguity {
  /** The reading that was taken, as a sentence. */
  readonly taken: string;
  readonly other: Offer;
}

/** A place where no reading is clearly right, so that the user must choose. The likeliest comes first. */
export interface Doubt {
  readonly question: string;
  readonly offers: readonly Offer[];
  /** In place of offers, for a map that is too large: the user chooses a part of it. */
  readonly outline?: Outline;
}

/** A map in outline, for choosing a part of it. Its units are those of `crop`, and it starts at (0, 0). */
export interface Outline {
  readonly unit: 'cells' | 'metres';
  readonly width: number;
  readonly height: number;
  /** x and y of each vertex in turn. */
  readonly points: Float32Array;
  /** The two ends of each street in turn. */
  readonly streets: Int32Array;
}

/** One graph read from a file. Plain data. */
export interface Reading<Own = never> extends LabelledGraph {
  readonly format: string;
  /** The graph's own name, when the file gives one. */
  readonly name?: string;
  /** The sheet of a workbook that it is on. */
  readonly sheet?: string;
  /** Says where the column names are. That loses nothing, so it is no warning. */
  readonly headerNote?: string;
  /** How many graphs the file holds. */
  readonly count: number;
  /** What was dropped or changed, a sentence each. */
  readonly warnings: readonly string[];
  readonly ambiguities: readonly Ambiguity[];
  /** The whole document, when the file is one of ours. */
  readonly document?: Own;
}
