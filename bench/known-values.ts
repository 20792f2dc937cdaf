import { readFileSync } from 'node:fs';
import { decodeGraph6 } from '../src/formats/nauty/graph6';
import { inducedSubgraph, verticesOf, type Graph } from '../src/graph/graph';
import { COMMAND_LINE_LIMITS } from '../src/graph/limits';
import { createRandom } from '../src/graph/random';
import type { Variant } from '../src/visibility/variants';

export interface KnownValue {
  readonly name: string;
  readonly variant: Variant;
  readonly value: number;
  readonly graph: Graph;
}

/** The rows of fixtures/known-values.tsv with that `use`: small, prove, find, record or stretch. */
export const knownValues = (use: string): KnownValue[] => rowsOf('known-values.tsv', use);

/** The rows of fixtures/frontier.tsv, graphs that suit a general SAT solver, with that `use`: prove or find. */
export const frontier = (use: string): KnownValue[] => rowsOf('frontier.tsv', use);

function rowsOf(file: string, use: string): KnownValue[] {
  return readFileSync(new URL(`../fixtures/${file}`, import.meta.url), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter((cells) => cells[4] === use)
    .map(([name, variant, value, , , , graph6]) => ({
      name,
      variant: variant as Variant,
      value: Number(value),
      graph: decodeGraph6(graph6, COMMAND_LINE_LIMITS),
    }));
}

export const shuffled = (graph: Graph, seed: number): Graph =>
  inducedSubgraph(graph, createRandom(seed).shuffle(verticesOf(graph)));
