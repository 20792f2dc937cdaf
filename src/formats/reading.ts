import type { LabelledGraph } from '../graph/diagram';
import type { Limits } from '../graph/limits';

/** What the user can decide about how a file is read. */
export interface ReadChoices {
  /** A format name, instead of detection. */
  readonly format?: string;
  /** Names of the other readings to take, from `Ambiguity.other`. */
  readonly readings?: readonly string[];
  /** Which graph of a file that holds many, from 0. */
  readonly index?: number;
}

export interface ReadOptions extends ReadChoices {
  readonly limits: Limits;
  /** Its extension is a hint to detection. */
  readonly fileName?: string;
}

/** Opens the text of one of our own documents, which this folder recognises but does not parse. */
export type OpenOwn<Own> = (text: string) => Promise<Own>;

/** A place where the file could mean two things. */
export interface Ambiguity {
  /** The reading that was taken, as a sentence. */
  readonly taken: string;
  /** The other reading: a short imperative for a button, and the choices that give it. */
  readonly other: { readonly label: string; readonly choices: ReadChoices };
}

/** One graph read from a file. Plain data. */
export interface Reading<Own = never> extends LabelledGraph {
  readonly format: string;
  /** The graph's own name, when the file gives one. */
  readonly name?: string;
  /** How many graphs the file holds. */
  readonly count: number;
  /** What was dropped or changed, a sentence each. */
  readonly warnings: readonly string[];
  readonly ambiguities: readonly Ambiguity[];
  /** The whole document, when the file is one of ours. */
  readonly document?: Own;
}
