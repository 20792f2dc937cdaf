// The question as a formula for other solvers. It uses nothing of ours but the definition: no bound, no cut
// vertices, no symmetry. Our cover only gives the counter its shape, and any shape counts correctly.
import { breadthFirst, UNREACHABLE } from '../../../graph/distances';
import { InputError } from '../../../graph/errors';
import { neighboursOf, type Graph } from '../../../graph/graph';
import { grouped } from '../../../graph/wording';
import { convexPaths } from '../../../visibility/convex/path-cover';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import { drain } from '../../algorithm';
import { count } from './counter';
import { Formula } from './formula';
import { isYes, no, not, variableOf, yes } from './literal';
import { regionsOf } from './regions';

/** The formula has about this many literals at most: some for each vertex and edge, from each vertex. */
const MOST_LITERALS = 20_000_000;
const COVER_PATIENCE = 20_000;

/** Adds the clauses about the pairs of u. */
function addSight(formula: Formula, graph: Graph, variant: Variant, u: number): void {
  const { mustSee, everyPath } = VARIANTS[variant];
  const distance = new Uint16Array(graph.n);
  const order = new Int32Array(graph.n);
  /** For each vertex, the literal that says that a clear shortest path from u goes on through it. */
  const through = new Int32Array(graph.n);
  const demand = (v: number, ways: readonly (readonly number[])[]): void => {
    const conditions = mustSee[1] ? (mustSee[0] ? [[]] : [[no(u)]]) : [[no(u), no(v)]];
    if (mustSee[0] && !mustSee[1]) conditions.push([yes(u), yes(v)]);
    for (const unless of conditions) for (const way of ways) formula.add([...unless, ...way]);
  };
  for (const v of order.subarray(1, breadthFirst(graph, u, distance, order))) {
    through[v] = no(v);
    if (distance[v] === 1) continue;
    const before = [...neighboursOf(graph, v)]
      .filter((w) => distance[w] < distance[v])
      .map((w) => through[w]);
    const ways = everyPath ? before.map((literal) => [literal]) : [before];
    demand(v, ways);
    if (neighboursOf(graph, v).every((w) => distance[w] <= distance[v])) continue;
    through[v] = yes(formula.newVariable());
    for (const way of [[no(v)], ...ways]) formula.add([not(through[v]), ...way]);
  }
  for (let v = 0; v < graph.n; v++) if (distance[v] === UNREACHABLE && !everyPath) demand(v, [[]]);
}

/** DIMACS CNF that is satisfiable exactly when a valid set of `size` or more exists. */
export function writeCnf(graph: Graph, labels: readonly string[], variant: Variant, size: number): string {
  const { n, m } = graph;
  if (n * (6 * n + 2 * m) > MOST_LITERALS) {
    throw new InputError(
      `The formula of ${grouped(n)} vertices and ${grouped(m)} edges could have more than ${grouped(MOST_LITERALS)} literals.`,
    );
  }
  const formula = new Formula(n);
  for (let u = 0; u < n; u++) addSight(formula, graph, variant, u);
  const [sightVariables, sightClauses] = [formula.variables, formula.length];
  if (size > n) formula.add([]);
  else if (size > 0) {
    const paths = drain(convexPaths(graph, COVER_PATIENCE));
    const whole = drain(count(formula, drain(regionsOf(graph, paths)), size));
    formula.add([whole.atLeast[size - 1]]);
  }

  const range = (first: number, last: number): string => (first > last ? 'none' : `${first} to ${last}`);
  const comments = [
    `Is there a valid set of ${size} or more in this graph of ${n} vertices and ${m} edges?`,
    `Variant: ${variant}. ${VARIANTS[variant].rule}`,
    `Variables ${range(1, n)}: the vertex is chosen. The vertices are listed below.`,
    `Variables ${range(n + 1, sightVariables)}: from a source u, ${VARIANTS[variant].everyPath ? 'every' : 'some'} shortest path to v is clear, and v is not chosen.`,
    `Clauses ${range(1, sightClauses)}: source by source, what these imply, and the pairs that must see each other.`,
    `Variables ${range(sightVariables + 1, formula.variables)}: at least so many of a group of vertices are chosen.`,
    `Clauses ${range(sightClauses + 1, formula.length)}: a totalizer over those groups, which asks for ${size}.`,
    ...labels.map((label, v) => `vertex ${v + 1} ${JSON.stringify(label)}`),
  ];
  const lines = [
    ...comments.map((comment) => `c ${comment}`),
    `p cnf ${formula.variables} ${formula.length}`,
  ];
  for (const clause of formula.clauses())
    lines.push(
      [...clause.map((literal) => (isYes(literal) ? 1 : -1) * (variableOf(literal) + 1)), 0].join(' '),
    );
  return `${lines.join('\n')}\n`;
}
