import { counted, grouped, listed, vertexCount } from '../../graph/wording';
import { pairCount } from '../../visibility/check';
import type { Explanation } from '../../visibility/explain';
import { VARIANTS, type Variant } from '../../visibility/variants';
import type { Checked } from './analysis';

const QUALITIES: Readonly<Record<Variant, string>> = {
  mutual: 'mutually visible',
  outer: 'outer visible',
  dual: 'dual visible',
  total: 'totally visible',
  'general-position': 'in general position',
};

export function headline({ set, variant, review, failure, concealed }: Checked): string {
  if (concealed) return 'Is it valid?';
  if (!review) return failure ? 'Not checked' : 'Checking…';
  if (review.valid && set.length === 0) return 'The empty set is valid';
  const words = `${review.valid ? '' : 'not '}${QUALITIES[variant]}`;
  return words[0].toUpperCase() + words.slice(1);
}

export function tally({ set, review }: Checked): string {
  const chosen = `${grouped(set.length)} chosen`;
  return review && !review.valid
    ? `${chosen}, ${review.morePairs ? 'at least ' : ''}${counted(pairCount(review.pairs), 'invisible pair')}`
    : chosen;
}

export function blockedBy(blockers: readonly number[], labels: readonly string[], most: number): string {
  const names = blockers.map((v) => labels[v]);
  return names.length > 0
    ? `blocked by ${names.length > most ? vertexCount(names.length) : listed(names)}`
    : 'no path joins them';
}

const MOST_NAMED = 8;

export function reasonOf(why: Explanation, labels: readonly string[], variant: Variant): string {
  const { pair, visible, distance, pathCount, blockers, clearPath } = why;
  const [u, v] = pair.map((end) => labels[end]);
  const { everyPath } = VARIANTS[variant];
  if (distance === null)
    return `No path joins ${u} and ${v}, so ${visible ? 'nothing lies between them' : 'they cannot see each other'}.`;
  if (distance === 1) return `${u} and ${v} are neighbours, so nothing can stand between them.`;
  const paths = pathCount > 1e12 ? 'their many' : `their ${grouped(pathCount)}`;
  const noun = blockers.length > MOST_NAMED ? '' : blockers.length > 1 ? ' vertices' : ' vertex';
  const blocked = blockedBy(blockers, labels, MOST_NAMED).replace('by', `by${noun}`);
  if (visible && everyPath) return `No chosen vertex lies on any shortest path between ${u} and ${v}.`;
  if (everyPath)
    return `General position needs every shortest path clear, but between ${u} and ${v} some are ${blocked}.`;
  if (!visible)
    return `${u} and ${v} cannot see each other: ${pathCount === 1 ? 'their only shortest path is' : pathCount === 2 ? 'both their shortest paths are' : `${paths} shortest paths are all`} ${blocked}.`;
  const route = clearPath.length <= 9 ? clearPath.map((w) => labels[w]).join(' – ') : `of length ${distance}`;
  return `${u} and ${v} see each other: the shortest path ${route} has no chosen vertex inside.`;
}
