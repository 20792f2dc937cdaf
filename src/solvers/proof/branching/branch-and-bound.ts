import { bitsOf } from '../../../graph/bits';
import { inducedSubgraph, membership, verticesOf, type Graph } from '../../../graph/graph';
import { cutVertices } from '../../../graph/structure';
import { findAutomorphisms } from '../../../graph/symmetry/automorphisms';
import { counted, vertexCount } from '../../../graph/wording';
import { WorkMeter } from '../../../graph/work-meter';
import type { Bound } from '../../../visibility/bound';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import type { Report, Steps } from '../../algorithm';
import { narrowed, type Audience } from '../../playback/audience';
import { gap, type Problem } from '../problem';
import { STAGES } from '../stages';
import { BranchTeller } from './branch-teller';
import { explore, type Exploration } from './explore';
import { tabulate } from './geodesics';
import { sweepOrder } from './order';
import { Position } from './position';
import { twinsOf, type Symmetry } from './symmetry';
import { walk } from './walk';

/** Starts an exhaustive search for sets of at least `wanted()` vertices. */
type Explorer = (wanted: () => number, teller?: BranchTeller) => Exploration;

/** The full search gets this many steps for each one that goes to lowering the upper bound. */
const FULL_SEARCH_TURNS = 6;
/** With a wider gap the full search is unlikely to end soon, and the two take equal turns. */
const NARROW_GAP = 6;
/** An attempt to lower the bound by more than one is given up after this many steps. */
const LEAP_STEPS = 8;

/** A proof that is walked does without chain reactions up to this many vertices, so that each cut is plain to see. */
const MOST_WITHOUT_REACTIONS = 20;

/** Closes the interval of a connected graph by exhaustive search. */
export function* branchAndBound({ graph, variant, interval, plain, audience }: Problem): Steps {
  const order = sweepOrder(graph);
  const explorer = yield* prepare(inducedSubgraph(graph, order), variant, plain);
  const found = (set?: number[]): Report => ({ ...STAGES.branch, set: set?.map((v) => order[v]) });

  /** Searches for ever smaller sizes that do not exist. Each is far quicker to rule out than the next. */
  function* lowerTheBound(): Steps {
    for (let leap = Math.ceil(gap(interval) / 4); gap(interval) > 1;) {
      leap = Math.min(leap, Math.ceil(gap(interval) / 4));
      const size = interval.upper - leap + 1;
      const wanted = (): number => Math.max(size, interval.lower + 1);
      const attempt = explorer(wanted);
      let next = attempt.next();
      for (
        let steps = 0;
        !next.done && size <= interval.upper && (leap === 1 || steps < LEAP_STEPS);
        steps++
      ) {
        yield found(next.value);
        next = attempt.next();
      }
      if (next.done) yield exhausted(wanted(), next.value);
      else leap = Math.max(1, leap >> 1);
    }
  }

  const wanted = (): number => interval.lower + 1;
  const fullSearch = explorer(wanted, tellerFor(narrowed(audience, order), variant, wanted));
  const lowering = lowerTheBound();
  for (let turn = 1; gap(interval) > 0; turn++) {
    const next = fullSearch.next();
    if (next.done) return yield exhausted(interval.lower + 1, next.value);
    yield found(next.value);
    if (next.value || plain || (gap(interval) <= NARROW_GAP && turn % FULL_SEARCH_TURNS !== 0)) continue;
    const report = lowering.next().value;
    if (report) yield report;
  }
}

const tellerFor = (
  audience: Audience | undefined,
  variant: Variant,
  wanted: () => number,
  isWalk = false,
): BranchTeller | undefined => audience && new BranchTeller(audience, variant, wanted, isWalk);

/** Shows, case by case, that a connected graph has no valid set of that size. Throws if it has one. */
export function* refute(graph: Graph, variant: Variant, size: number, audience: Audience): Steps {
  const order = sweepOrder(graph);
  const explorer = yield* prepare(
    inducedSubgraph(graph, order),
    variant,
    false,
    graph.n > MOST_WITHOUT_REACTIONS,
  );
  const wanted = (): number => size;
  for (const set of explorer(wanted, tellerFor(narrowed(audience, order), variant, wanted, true))) {
    if (set) throw new Error(`A bound of ${size - 1} is below a valid set of ${set.length}.`);
    yield {};
  }
}

function* prepare(graph: Graph, variant: Variant, plain = false, reacts = !plain): Steps<Explorer> {
  const barred = membership(graph.n, VARIANTS[variant].avoidsCutVertices && !plain ? cutVertices(graph) : []);
  const allowed = verticesOf(graph).filter((v) => !barred[v]);
  const tables = yield* tabulate(graph, variant);
  if (!tables) return (wanted, teller) => walk(graph, variant, allowed, wanted, teller);
  const symmetry = plain ? { generators: [], twins: allowed.map((v) => [v]) } : yield* symmetryOf(graph);
  return (wanted, teller) => {
    const position = new Position(tables, new WorkMeter(), tables.triples.slice());
    bitsOf(graph.n, allowed).forEach((word, w) => (position.candidates[0][w] &= word));
    return explore(position, symmetry, wanted, teller, reacts);
  };
}

function* symmetryOf(graph: Graph): Steps<Symmetry> {
  const finding = findAutomorphisms(graph);
  let next = finding.next();
  for (; !next.done; next = finding.next()) yield {};
  return { generators: next.value, twins: twinsOf(graph) };
}

function exhausted(size: number, nodes: number): Report {
  return { ...STAGES.exhausted, upper: exhaustiveBound(size - 1, nodes) };
}

function exhaustiveBound(value: number, nodes: number): Bound {
  return {
    value,
    kind: 'exhaustive',
    nodes,
    reason: `An exhaustive search of ${counted(nodes, 'partial set')} showed that no valid set has ${vertexCount(value + 1)} or more. It skipped only branches that cannot reach that size, or that can do no better than another branch.`,
  };
}
