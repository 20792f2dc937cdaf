// The key and the marking of the exercise in which one part of the genetic algorithm is changed.
import type { GraphDocument } from '../documents/graph-document';
import type { Parts } from '../documents/hand-in';
import { singleChanges } from '../graph/parameters';
import { drain, sizeRefusal } from '../solvers/algorithm';
import { genetic } from '../solvers/algorithms/evolution/algorithms';
import { Run } from '../solvers/run';
import { impossible, MOST_STEPS, type Finding, type Key, type Work } from './key';

const CHANGES = singleChanges(genetic.parameters);
type Change = (typeof CHANGES)[number];

/** Runs seed 1 until it has bred a set of that size, or has ended. */
function* trial({ graph }: GraphDocument, size: number, { key, choice, title }: Change): Work<Finding> {
  const job = { algorithm: genetic.name, seed: 1, parameters: { [key]: choice }, stepLimit: MOST_STEPS };
  for (const run = new Run(graph, genetic, { ...job, variant: 'mutual' }); ; yield) {
    const { set, provenance, ending } = run.advance(0).result();
    const { origin, largestValid = 0 } = provenance ?? {};
    if (origin === 'bred' && set.length >= size)
      return { outcome: 'right', note: `${title} breeds a valid set of ${size} or more`, set };
    if (!ending) continue;
    const bred = largestValid === 0 ? 'no valid set' : `${largestValid} at most`;
    const note =
      origin === 'start'
        ? `${title} has ${set.length} before any child is born, so that set is not bred, and no child beats it`
        : `${title} breeds ${bred}`;
    return { outcome: 'wrong', note, set };
  }
}

const refusalOf = ({ graph, variant }: GraphDocument): string | undefined =>
  genetic.variants.includes(variant)
    ? sizeRefusal(genetic, graph)
    : 'Genetic breeds only mutual-visibility sets.';

export function* breedKey(document: GraphDocument, size: number): Work<Key> {
  const refusal = refusalOf(document);
  if (refusal) return impossible(refusal);
  for (const change of CHANGES) {
    const { outcome, note } = yield* trial(document, size, change);
    const example = { set: [], pairs: [], parts: { [change.key]: change.choice } };
    if (outcome === 'right') return { status: 'possible', reason: `${note}.`, example };
  }
  return impossible(`No change of one part breeds a valid set of ${size}.`);
}

/** A class hands in the same few changes many times. */
const known = new WeakMap<GraphDocument['graph'], Map<string, Finding>>();

export function markChange(document: GraphDocument, size: number, parts: Parts = {}): Finding {
  const given = Object.entries(parts);
  if (given.length === 0) return { outcome: 'wrong', note: 'No part is changed' };
  const change = CHANGES.find(({ key, choice }) => parts[key] === choice);
  if (!change || given.length > 1) return { outcome: 'void', note: 'It is not a change of one part' };
  const refusal = refusalOf(document);
  if (refusal) return { outcome: 'void', note: refusal };
  const [findings, name] = [
    known.get(document.graph) ?? new Map<string, Finding>(),
    `${change.title} ${size}`,
  ];
  const finding = findings.get(name) ?? drain(trial(document, size, change));
  known.set(document.graph, findings.set(name, finding));
  return finding;
}
