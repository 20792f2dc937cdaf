import type { Size } from '../constructions';
import type { Diagram, Point } from '../diagram';
import type { Graph } from '../graph';
import type { Limits } from '../limits';
import type { NumberParameter, ParameterTable, ValuesOf } from '../parameters';
import { MAX_SEED } from '../random';

/** A proved value of μ and where it comes from. */
export interface Known {
  readonly value: number;
  readonly formula: string;
  readonly source: string;
}

export interface Family<Table extends ParameterTable = ParameterTable> {
  readonly name: string;
  readonly title: string;
  /** In the order of a spec: "grid:4,6". */
  readonly parameters: Table;
  /** A member's name, such as "4 × 6 grid". */
  describe(values: ValuesOf<Table>): string;
  /** Known before building, so that an oversized member is refused at once. */
  size(values: ValuesOf<Table>): Size;
  /** A map comes with its labels and its drawing. */
  build(values: ValuesOf<Table>, limits: Limits): Graph | Diagram;
  draw?(values: ValuesOf<Table>, graph: Graph): Point[];
  /** Null outside the formula's range of validity. */
  known?(values: ValuesOf<Table>, graph: Graph): Known | null;
}

export function defineFamily<Table extends ParameterTable>(family: Family<Table>): Family {
  return family;
}

/** A side or vertex count. The real ceiling is the limit on the graph's size, which has a clearer message. */
export function sizeParameter(label: string, min: number, initial: number): NumberParameter {
  return { kind: 'integer', label, min, max: 1_000_000, default: initial };
}

export const GRAPH_SEED: NumberParameter = {
  kind: 'integer',
  label: 'Graph seed',
  min: 0,
  max: MAX_SEED,
  default: 1,
};

export const DI_STEFANO = 'Di Stefano 2022';
