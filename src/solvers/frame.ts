/** One moment of a watched run. */
export interface Frame {
  /** The index of the pseudocode line that is running. */
  readonly line: number;
}
