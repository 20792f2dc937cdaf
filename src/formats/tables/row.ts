export interface Row {
  readonly line: number;
  /** Trimmed; at least one is not empty. */
  readonly cells: readonly string[];
}
