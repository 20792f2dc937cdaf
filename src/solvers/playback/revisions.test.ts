import { expect, test } from 'vitest';
import { fingerprintOf } from '../../testing/fingerprint';
import { ALGORITHMS } from '../registry';
import { releasedRevision, revisionOf } from './revisions';

const WATCHED = [...ALGORITHMS.map(({ name }) => name), 'check', 'proof'];

/** By revision. An entry is never changed, since links that carry its revision may exist. */
const FINGERPRINTS = {
  random: { 1: '9535a8df869f' },
  hypergraph: { 1: 'c4547b7d64ef' },
  genetic: { 1: 'e7d5dc758ee2' },
  memetic: { 1: '1964b1a7eae1' },
  annealing: { 1: '53c8cf5cfcf8' },
  search: { 1: 'ddbed5b40f3c' },
  exact: { 2: '6672b5f69173' },
  ilp: { 1: '73c26fc0fa59' },
  auto: { 2: '1814414ef49b' },
  sat: { 1: '7bc4873bb219' },
  check: { 1: 'c5afa15654eb' },
  proof: { 1: 'b30e9620cef3' },
};

test.each(WATCHED)('the frames of %s are those of its revision', async (watch) => {
  const [revision, found] = [revisionOf(watch), await fingerprintOf(watch)];
  const known = FINGERPRINTS[watch]?.[revision];
  const advice = known
    ? `The frames of ${watch} have changed, so its links show something else: raise the revision to ${revision + 1} in revisions.ts, and add ${revision + 1}: '${found}' to its FINGERPRINTS`
    : `Add ${revision}: '${found}' to the FINGERPRINTS of ${watch}`;
  expect(found, advice).toBe(known);
});

test('a link without a revision has that of its release', () => {
  const later = (isCounted) => WATCHED.filter((watch) => releasedRevision(watch, isCounted) > 1);
  expect(later(true)).toEqual([]);
  expect(later(false)).toEqual(['exact', 'auto']);
  for (const watch of WATCHED)
    expect(revisionOf(watch)).toBeGreaterThanOrEqual(releasedRevision(watch, false));
});

test.each(['unknown', 'constructor', ''])('the name "%s" has the first revision', (watch) => {
  expect([revisionOf(watch), releasedRevision(watch, true), releasedRevision(watch, false)]).toEqual([
    1, 1, 1,
  ]);
});
