export interface Row {
  readonly line: number;
  /** Trimmed; at least one is not empty. */
  readonly cells: readonly string[];
}

/** The columns of the two ends of an edge, from 0. */
export type Ends = readonly [number, number];

/** The cells of a row up to its last that is not empty. */
export function filledCells({ cells }: Row): readonly string[] {
  return cells.at(-1) ? cells : cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
