import { expect, test } from 'vitest';
import { createRandom } from '../../graph/random';
import { LAYOUTS, byLabels, outcome, randomSample } from '../../testing/printed-graphs';

const ROUNDS = 100;

/** Such a list is, letter for letter, also another graph under its counts. */
const startsWithItsSize = ({ edges: [[n, m], ...rest] }) =>
  Number(m) === rest.length && rest.flat().every((label) => Number(label) <= Number(n));

test.each(Object.keys(LAYOUTS))('%s: the same graph, or a question that leads to it', async (layout) => {
  const random = createRandom(Number(process.env.TEST_SEED ?? 1));
  let questions = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const sample = randomSample(random, 6, 18);
    if (startsWithItsSize(sample)) continue;
    const text = LAYOUTS[layout](sample);
    const { asked, graphs } = await outcome(text);
    expect(graphs, text).toContain(byLabels(sample));
    questions += Number(asked);
  }
  expect(questions).toBeLessThan(ROUNDS / 8);
});
