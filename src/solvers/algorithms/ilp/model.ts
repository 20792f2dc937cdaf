// The integer programme. x[v] is 1 when v is chosen. For each source u, r[u][v] can be above 0 only when a clear
// shortest path from u goes on through v. Two chosen vertices need such a path into a predecessor of the second.
import { breadthFirst, UNREACHABLE } from '../../../graph/distances';
import { InputError } from '../../../graph/errors';
import { neighboursOf, verticesOf, type Graph } from '../../../graph/graph';
import { grouped } from '../../../graph/wording';

/** The sum of the `plus` variables, less that of the `minus` variables, is at most `limit`. */
export interface Constraint {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  readonly limit: number;
}

/** Maximise the sum of the first n variables, which are binary. The others lie between 0 and 1. */
export interface Model {
  readonly names: readonly string[];
  readonly constraints: readonly Constraint[];
}

const MOST_EXPORTED_TERMS = 5_000_000;
const TERMS_PER_LINE = 12;

/** Throws as soon as a count of the terms passes the limit, before anything is stored. */
export function buildModel(graph: Graph, mostTerms: number): Model {
  const checkTerms = (terms: number): void => {
    if (terms <= mostTerms) return;
    throw new InputError(
      `The integer programme for this graph would have more than ${grouped(mostTerms)} terms, which is the limit. Solve with auto.`,
    );
  };
  // Every two vertices that are not neighbours stand in a constraint.
  checkTerms(graph.n * (graph.n - 1) - 2 * graph.m);
  let terms = 0;
  for (const { plus, minus } of constraintsOf(graph, () => 0))
    checkTerms((terms += plus.length + minus.length));
  const names = verticesOf(graph).map((v) => `x${v}`);
  const constraints = [...constraintsOf(graph, (u, v) => names.push(`r${u}_${v}`) - 1)];
  return { names, constraints };
}

/** `addVariable(u, v)` gives the index of a new r[u][v]. Only those that some pair u < t depends on are made. */
function* constraintsOf(graph: Graph, addVariable: (u: number, v: number) => number): Generator<Constraint> {
  const { n } = graph;
  const distance = new Uint16Array(n);
  const order = new Int32Array(n);
  for (let u = 0; u < n; u++) {
    const reached = breadthFirst(graph, u, distance, order);
    for (let t = u + 1; t < n; t++)
      if (distance[t] === UNREACHABLE) yield { plus: [u, t], minus: [], limit: 1 };

    const variables = new Map<number, number>();
    const variableOf = (v: number): number => {
      const variable = variables.get(v) ?? addVariable(u, v);
      variables.set(v, variable);
      return variable;
    };
    /** The sum of `ends` is at most `limit` plus the clear paths into v. For a neighbour w of u, r is 1 − x[w]. */
    const needsPathInto = (v: number, ends: number[], limit: number): Constraint => {
      const before = [...neighboursOf(graph, v).filter((w) => distance[w] < distance[v])];
      return distance[v] === 2
        ? { plus: [...ends, ...before], minus: [], limit: limit + before.length }
        : { plus: ends, minus: before.map(variableOf), limit };
    };
    for (let i = reached - 1; distance[order[i]] > 1; i--) {
      const v = order[i];
      if (v > u) yield needsPathInto(v, [u, v], 1);
      const onward = variables.get(v);
      if (onward === undefined) continue;
      yield { plus: [onward, v], minus: [], limit: 1 };
      yield needsPathInto(v, [onward], 0);
    }
  }
}

/** The programme in CPLEX LP format. Variable x0 is the first vertex, x1 the second, and so on. */
export function writeLp(graph: Graph): string {
  const model = buildModel(graph, MOST_EXPORTED_TERMS);
  // GLPK wants a variable and a constraint. A complete graph needs no constraint, and the empty one no variable.
  const names = graph.n > 0 ? model.names : ['none'];
  const chosen = graph.n > 0 ? verticesOf(graph) : [0];
  const constraints =
    model.constraints.length > 0 ? model.constraints : [{ plus: chosen, minus: [], limit: graph.n }];
  const signed = (sign: string, variables: readonly number[]): string[] =>
    variables.map((i) => `${sign} ${names[i]}`);
  return [
    '\\ The largest mutual-visibility set: x<v> = 1 chooses vertex v, counting from 0.',
    'Maximize',
    ` size: ${wrapped(signed('+', chosen))}`,
    'Subject To',
    ...constraints.map(
      ({ plus, minus, limit }, i) =>
        ` c${i}: ${wrapped([...signed('+', plus), ...signed('-', minus)])} <= ${limit}`,
    ),
    'Binaries',
    ` ${wrapped(names.slice(0, chosen.length))}`,
    'End',
    '',
  ].join('\n');
}

/** Some readers of the format refuse long lines. */
function wrapped(terms: readonly string[]): string {
  return terms.map((term, i) => (i === 0 ? '' : i % TERMS_PER_LINE === 0 ? '\n  ' : ' ') + term).join('');
}
