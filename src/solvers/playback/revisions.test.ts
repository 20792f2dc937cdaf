import { expect, test } from 'vitest';
import { fingerprintOf } from '../../testing/fingerprint';
import { ALGORITHMS } from '../registry';
import { isSameRun, revisionOf } from './revisions';

const WATCHED = [...ALGORITHMS.map(({ name }) => name), 'check', 'proof'];

/** By revision. An entry is never changed, since links that carry its revision may exist. */
const FINGERPRINTS = {
  random: { 1: 'eeb9c62a64a6' },
  hypergraph: { 1: '4afbb195febc' },
  genetic: { 1: '22e0c4111663' },
  memetic: { 1: '00fb638ac43d' },
  annealing: { 1: '10fce9d70472', 2: '889df92ab81e' },
  search: { 1: '7b31b55ab573' },
  exact: { 2: 'c871b6038184' },
  ilp: { 1: 'da85a9bf85c8' },
  auto: { 2: '2c9cbfbe319a' },
  sat: { 1: 'db9fad641fca', 2: 'd04b7da498fa' },
  check: { 1: '8ca886e2dc38' },
  proof: { 1: '50a69f7e683a' },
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
  const changed = (isCounted) => WATCHED.filter((watch) => !isSameRun(watch, undefined, isCounted));
  expect(changed(true)).toEqual(['exact', 'auto']);
  expect(changed(false)).toEqual(['annealing', 'sat']);
});

test.each(['unknown', 'constructor', ''])('the name "%s" has the first revision', (watch) => {
  expect([revisionOf(watch), isSameRun(watch, 1, false), isSameRun(watch, undefined, false)]).toEqual([
    1,
    true,
    true,
  ]);
});
