import { inducedSubgraph, type Graph } from '../../../graph/graph';
import { components, cornersOf, cutVertices } from '../../../graph/structure';
import { findAutomorphisms } from '../../../graph/symmetry/automorphisms';
import type { Work } from '../../../visibility/convex/convexity';
import { areRulesComplete, rulesAt } from '../../../visibility/rules';
import { VARIANTS } from '../../../visibility/variants';
import type { Problem } from '../problem';
import { count, type Count } from './counter';
import { askForFirstImage } from './first-image';
import { Formula, type Tally } from './formula';
import { Learner } from './learner';
import { no, yes } from './literal';
import { regionsOf, type Region } from './regions';
import { Sight } from './sight';

export const MOST_LEARNING_VERTICES = 2000;
/** The rules grow with the number of paths of two edges. Past the first, only those that are needed are written. */
const MOST_CORNERS_WRITTEN = 1_000_000;
const MOST_CORNERS = 20_000_000;

export function suitsLearning(graph: Graph): boolean {
  return graph.n <= MOST_LEARNING_VERTICES && cornersOf(graph) <= MOST_CORNERS;
}

export interface Posed {
  readonly learner: Learner;
  readonly sight?: Sight;
  readonly whole: Count;
  /** The learner's vertex i is `order[i]`. Those of a region come together. */
  readonly order: readonly number[];
  readonly tallies: ReadonlyMap<number, Tally>;
}

/** Puts the question to a learner: the rules of the variant, and a counter over these convex paths. */
export function* pose(problem: Problem, paths: readonly (readonly number[])[]): Work<Posed> {
  const { variant, interval, plain } = problem;
  const regions = yield* regionsOf(problem.graph, paths);
  const order = regions.vertices;
  const graph = inducedSubgraph(problem.graph, order);
  const formula = new Formula(graph.n);
  const { avoidsCutVertices, endsNeeded } = VARIANTS[variant];
  if (avoidsCutVertices && !plain) for (const v of cutVertices(graph)) formula.add([no(v)]);
  const isWritten =
    endsNeeded === 0 || (endsNeeded === 1 ? graph.n * graph.m : cornersOf(graph)) <= MOST_CORNERS_WRITTEN;
  for (let u = 0; u < graph.n && isWritten; u++) {
    const before = formula.literals.length;
    for (const { inside, outside = [] } of rulesAt(graph, variant, u))
      formula.add([...inside.map(no), ...outside.map(yes)]);
    yield (endsNeeded === 1 ? 10 : 2) * (graph.n + graph.m) + 30 * (formula.literals.length - before);
  }
  const whole = yield* count(formula, renumbered(regions, 0), interval.upper, 2);
  const generators = plain ? [] : yield* generatorsOf(graph);
  // In breadth-first order, the vertices that are compared are near enough to constrain each other.
  yield* askForFirstImage(formula, generators, components(graph)[0]);

  const sight = isWritten && areRulesComplete(variant) ? undefined : new Sight(graph, variant);
  if (sight) yield* sight.prepare();
  const learner = new Learner(formula.variables, sight, plain ? graph.n : undefined);
  let work = 0;
  for (const clause of formula.clauses()) {
    learner.add(clause);
    if ((work += 60 + 10 * clause.length) < 20_000) continue;
    yield work;
    work = 0;
  }
  return { learner, sight, whole, order, tallies: formula.tallies };
}

function renumbered({ vertices, halves }: Region, first: number): Region {
  return {
    vertices: vertices.map((_, i) => first + i),
    halves: halves && [
      renumbered(halves[0], first),
      renumbered(halves[1], first + halves[0].vertices.length),
    ],
  };
}

function* generatorsOf(graph: Graph): Work<Int32Array[]> {
  const finding = findAutomorphisms(graph);
  let next = finding.next();
  for (; !next.done; next = finding.next()) yield 250_000;
  return next.value;
}
