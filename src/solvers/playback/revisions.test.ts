import { expect, test } from 'vitest';
import { fingerprintOf } from '../../testing/fingerprint';
import { ALGORITHMS } from '../registry';
import { isSameRun, revisionOf } from './revisions';

const WATCHED = [...ALGORITHMS.map(({ name }) => name), 'check', 'proof'];

/** By revision. An entry is never changed, since links that carry its revision may exist. */
const FINGERPRINTS = {
  random: { 1: '11a1799d570d' },
  hypergraph: { 1: '0ba1a5e574af' },
  genetic: { 1: '179d99494f06' },
  memetic: { 1: '72a4a9e29731' },
  annealing: { 1: '767acc9d35fb', 2: '35cb093ec598' },
  search: { 1: 'a731edfb2501' },
  exact: { 2: 'd0976b43962f' },
  ilp: { 1: 'bc27ce1fd876' },
  auto: { 2: '3553f2d355bd' },
  sat: { 1: '199c6e68f88b', 2: '66781dc249bb' },
  own: { 1: '658f51c5ca39' },
  check: { 1: '4bfd819896f4' },
  proof: { 1: 'f13c6bc0c427' },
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
