import { test } from 'vitest';
import { Walk } from '../testing/tabs/walk';

const FIRST = Number(process.env.TEST_SEED ?? 1);
const WALKS = Number(process.env.WALKS ?? 100);
const STEPS = 80;

test.each(Array.from({ length: WALKS }, (_, i) => FIRST + i))('no work is lost on walk %i', async (seed) => {
  const walk = new Walk(seed);
  await walk.run(STEPS).catch((error) => {
    error.message += `\nAfter ${walk.log.join(' ')}`;
    throw error;
  });
});
