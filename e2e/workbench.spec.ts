// Taking the genetic algorithm apart: in the player, in a race and in the lesson.
import { expect, expectDrawn, newTab, sharedLink, solvedInNode, test } from './support';

const GRID = 'grid:10,10';
const resultOf = (parameters) => solvedInNode(GRID, 'genetic', { parameters }).set;
const lit = (page) => page.locator('.pseudocode [aria-current] > span');

test.use({ contextOptions: { reducedMotion: 'reduce' } });

async function watchGenetic(app) {
  await app.generate('grid', { Rows: 10, Columns: 10 });
  await app.press('Watch');
  await expect(app.button('Result')).toBeVisible();
}

test('a changed part runs at once at the same point, and one click races it against the original', async ({
  app,
  page,
}) => {
  await watchGenetic(app);
  await app.field('Step').fill('40');
  await expect(app.status('Narration')).toContainText('No child can shrink below 41');
  await app.field('Crossover').focus();
  await app.fill({ Crossover: 'uniform' });
  await expect(app.status('Outcome')).toContainText(
    `Result ${resultOf({ cross: 'uniform' }).length}, bred. Before: ${resultOf({}).length}, made by the final repair.`,
  );
  await expect(app.status('Narration')).toContainText('Generation 40');
  await expect(app.field('Crossover')).toBeFocused();
  await expect(page.getByRole('list', { name: 'Series' })).toContainText('Before: OR crossover');
  await expect(page.getByRole('list', { name: 'Series' })).toBeInViewport({ ratio: 0.99 });

  await app.button('Race it against the original').dblclick();
  await expect(app.status('Who is ahead')).toContainText(
    'B (Genetic, Uniform crossover) is ahead of A (Genetic) by 2.4 vertices on average (95% interval 1.4 to 3.3)',
  );
  await expect(app.status('Who is ahead')).toContainText('a child is never smaller than either');
  await expect(app.status('Who is ahead')).toContainText(
    'A (Genetic) never bred a valid set: the final repair made every result. With no generations the same repair gives 12.8, against 14.4.',
  );
  await app.press('Lane B: options', 'Parts and parameters');
  await app.fill({ Crossover: 'and' });
  await expect(app.status('Who is ahead')).toContainText(
    'A (Genetic) is ahead of B (Genetic, AND crossover)',
  );

  await app.visit('Explore');
  await app.press('Reset', 'Result');
  await expectDrawn(app, 'chosen', resultOf({}));
});

test('changes in quick succession, and during a run, end on the last; a reload and a link keep it', async ({
  app,
  page,
}) => {
  await watchGenetic(app);
  for (let i = 0; i < 3; i++) await app.press('Step forward');
  await expect(lit(page)).toHaveText(/parent A OR parent B/);
  await app.fill({ Mending: 'fill', Crossover: 'and' });
  await app.fill({ Mending: 'none', Crossover: 'region' });
  await expect(lit(page)).toHaveText(/B in a region/);
  await expect(app.status('Narration')).toContainText('The shaded region');
  const { chosen, parentA, parentB } = await app.drawnByNumber();
  expect([...parentA, ...parentB].sort()).toEqual(chosen.sort());

  const sentence = await app.status('Narration').textContent();
  const other = await newTab(app, await sharedLink(app));
  await expect(other.status('Narration')).toHaveText(sentence);
  await expect(other.field('Crossover')).toHaveValue('region');
  await other.page.close();
  await page.reload();
  await app.press('Run');
  await expectDrawn(app, 'chosen', resultOf({ cross: 'region' }));
  await expect(app.status('Result')).toContainText('It was bred');
});

test('a step back returns into a generation that was opened, and the repair names what it drops', async ({
  app,
}) => {
  await watchGenetic(app);
  await app.field('Step').fill('20');
  await app.press('Open this generation');
  for (let i = 0; i < 5; i++) await app.press('Step forward');
  await expect(app.status('Narration')).toContainText('Its fitness is');
  await app.press('Step forward');
  await expect(app.status('Narration')).toContainText('Generation 20');
  await app.press('Step back');
  await expect(app.status('Narration')).toContainText('Its fitness is');

  await app.press('Repair');
  await expect(app.status('Narration')).toContainText('Repair drops vertex');
  const [, name] = /drops vertex (\d+)/.exec(await app.status('Narration').textContent());
  await expect.poll(async () => (await app.drawn()).labels.filter(Boolean)).toEqual([name]);
});

test('the lesson says why a change fails, and keeps the one that mends it', async ({ app, page }) => {
  await app.open('#/learn/mend-genetic');
  await app.fill({ Mutation: 'flip' });
  await expect(app.status('Task')).toContainText('Flip mutation breeds no valid set');
  await app.fill({ Crossover: 'uniform' });
  await expect(app.status('Task')).toContainText('Well done');
  await expect(app.field('Mutation')).toHaveValue('swap');
  await expect
    .poll(async () => (await app.drawnByNumber()).chosen)
    .toEqual(resultOf({ cross: 'uniform' }).map(String));
  await app.press('Start again');
  await expect(app.field('Crossover')).toHaveValue('or');
  await app.press('Undo');
  await page.reload();
  await expect(app.status('Task')).toContainText('Well done');
  await app.press('Watch this run, and race it', 'Race it against the original');
  await expect(app.status('Who is ahead')).toContainText('is ahead of A (Genetic)');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a part is changed and raced by touch, and nothing runs off the side', async ({ app, page }) => {
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await app.press('Watch', 'Change a part');
    await expect(app.field('Crossover')).toBeInViewport();
    await app.fill({ Crossover: 'uniform' });
    expect(await overflow()).toBe(0);
    await app.button('Race it against the original').tap();
    await expect(app.status('Who is ahead')).toContainText('B (Genetic, Uniform crossover)');
    await app.button(/^Who is ahead/).tap();
    await expect(app.status('Who is ahead')).toBeInViewport();
    expect(await overflow()).toBe(0);
  });
});
