import { expect, expectDrawn, solvedInNode, test } from './support';

const line = (page) => page.locator('.pseudocode [aria-current]');

test('the genetic run plays, scrubs back, and ends on the result of Solve', async ({ app, page }) => {
  await app.generate('grid', { Rows: 7, Columns: 7 });
  await app.press('Watch');
  await app.fill({ Speed: '60' });
  await expect(app.status('Narration')).toContainText('The result is a valid set');
  await expect(app.button('Play')).toBeVisible();
  await expectDrawn(app, 'chosen', solvedInNode('grid:7,7', 'genetic').set);

  await app.field('Step').fill('37');
  const { set, invisiblePairs } = solvedInNode('grid:7,7', 'genetic', {
    parameters: { generations: 37 },
  }).unrepaired;
  await expect(app.status('Narration')).toContainText(
    `Generation 37: the fittest has ${set.length} vertices and ${invisiblePairs} invisible pairs`,
  );
  await expectDrawn(app, 'chosen', set);
  await expect(line(page)).toContainText('keep the best N');
  await expect(page.locator('.recharts-line')).toHaveCount(2);

  const matrix = app.field('Individual shown on the graph');
  await matrix.click({ position: { x: 100, y: (await matrix.boundingBox()).height - 3 } });
  await expect(app.status('Narration')).toContainText('Generation 37: number 50');
  await app.keys('ArrowLeft');
  await expect(app.status('Narration')).toContainText('Generation 36: the fittest');

  await app.press('Open this generation');
  await expect(app.status('Narration')).toContainText('parents');
  await app.keys('PageDown');
  await expect(line(page)).toContainText('parent A OR parent B');
  await app.press('Repair');
  await expect(app.status('Narration')).toContainText('Repair drops vertex');
});

test('a link opens on an exact moment, which a clicker steps in projector mode', async ({ app, page }) => {
  await page.getByText('Parameters and seed').click();
  await app.fill({ Seed: 42 });
  await app.press('Watch', 'Result');
  await app.field('Step').fill('12');
  await expect(app.status('Narration')).toContainText('Generation 12');
  const sentence = await app.status('Narration').textContent();
  await app.press('Share');
  const link = await app.field('Link').inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.status('Narration')).toHaveText(sentence);
  await expect(page.getByRole('heading', { name: 'Genetic, seed 42' })).toBeVisible();
  await app.keys('p', 'PageDown', 'PageDown', 'PageUp');
  await expect(app.status('Narration')).toContainText('Generation 13');
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await app.keys('Escape');
  await expect(page.getByRole('navigation')).toBeVisible();
});

test.describe('with reduced motion, which starts paused', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  test('the hypergraph is built pair by pair, and its leftovers are marked', async ({ app }) => {
    await app.generate('grid', { Rows: 4, Columns: 4 });
    await app.fill({ Algorithm: 'hypergraph' });
    await app.press('Watch');
    await expect(app.status('Narration')).toHaveText(
      'The path from 0 to 2 gives the hyperedge {0, 1, 2}, which makes 1 so far.',
    );
    await expectDrawn(app, 'hyperedge', ['0-1', '1-2']);
    await app.press('Delete');
    await expect(app.status('Narration')).toContainText('of the 200 remaining hyperedges');
    await app.press('Leftovers');
    await expect.poll(async () => (await app.drawn()).roles.addable?.length).toBe(3);
  });

  test('random sampling jumps from one improvement to the next', async ({ app, page }) => {
    await app.fill({ Algorithm: 'random' });
    await app.press('Watch');
    await expect(app.status('Narration')).toContainText('Trial 1 draws');
    await app.press('Next improvement');
    await expect(app.status('Narration')).toContainText('accepted');
    await expect(page.getByRole('figure', { name: 'Chance that a sample is valid' })).toBeVisible();
    await app.press('Use the result');
    await expectDrawn(app, 'chosen', solvedInNode('grid:5,5', 'random').set);
  });

  test('the check shows the distance that differs', async ({ app }) => {
    await app.press(/^More/, 'Watch the check', 'Next comparison', 'Next comparison');
    await expect(app.status('Narration')).toHaveText(
      'Vertex 14 is at distance 4 without obstacles and 6 with them, so 10 cannot see 14.',
    );
  });

  test('exact shows its bound closing', async ({ app, page }) => {
    await app.fill({ Algorithm: 'exact' });
    await app.press('Watch', 'Result');
    await expect(app.status('Narration')).toContainText('proved largest: μ = 10');
    await expect(page.getByRole('figure', { name: 'The interval closing' })).toBeVisible();
  });
});
