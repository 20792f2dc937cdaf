import { spawnSync } from 'node:child_process';
import { excuse, findProgram } from '../scripts/programs';
import { isValid } from '../src/visibility/check';
import { downloaded, expect, expectDrawn, graphOf, newTab, sharedLink, test } from './support';

test('clause learning shows a dead end, and then only its cause, which stays listed', async ({ app }) => {
  await app.fill({ Algorithm: 'sat' });
  await app.press('Watch');
  await expect(app.status('Narration')).toContainText('Guess');
  await app.field('Step').fill('0');
  const narration = app.status('Narration');
  for (let step = 1; !/cannot see/.test(await narration.innerText()); step++) {
    const before = await narration.innerText();
    await app.field('Step').fill(String(step));
    await expect(narration).not.toHaveText(before);
  }
  await expect.poll(async () => (await app.drawn()).roles.invisible?.length).toBe(1);
  await app.keys('ArrowRight');
  await expect(narration).toContainText('traced to its cause');
  const cause = (await narration.innerText())
    .match(/its cause: (.*) are chosen/)[1]
    .match(/\d+/g)
    .map(Number);
  expect(isValid(graphOf('grid:5,5'), cause)).toBe(false);
  await expectDrawn(app, 'proposed', cause);
  await expectDrawn(app, 'chosen', []);
  const listed = app.page.getByRole('img', { name: new RegExp(`Clause 1 forbids: ${cause.join(', ')}$`) });
  await expect(listed).toBeVisible();
  await app.keys('ArrowRight');
  await expect(narration).toContainText('The new clause says');
  await expect(listed).toBeVisible();
});

test('Export writes the formula for one more than the best set, and CaDiCaL refutes it', async ({
  app,
  page,
}) => {
  if (!findProgram('cadical')) test.skip(true, excuse('CaDiCaL', 'cadical'));
  await app.chooseLargest();
  await expect(page.getByText('μ = 10').first()).toBeVisible();
  await app.press('Export');
  await expect(app.field('Is there a valid set of')).toHaveValue('11');
  const verdict = async () =>
    spawnSync('cadical', ['-q'], {
      input: await downloaded(app, () => app.press('Formula for a SAT solver')),
    }).status;
  expect(await verdict()).toBe(20);
  await app.fill({ 'Is there a valid set of': 10 });
  expect(await verdict()).toBe(10);
});

test('a link and a second tab show the same guesses and clauses, and Run keeps its shortcuts', async ({
  app,
  page,
}) => {
  const listOf = (tab) => tab.getByRole('img', { name: /Guesses: .*Clause 1 forbids/ });
  await app.fill({ Algorithm: 'sat' });
  await app.press('Watch');
  await expect(app.field('Shortcuts')).not.toBeChecked();
  await expect(app.button('Use the result')).toBeEnabled();
  await app.field('Step').fill('10');
  await expect(app.button('Play')).toBeVisible();
  await expect(app.status('Narration')).toContainText('The new clause says');
  const listed = await listOf(page).getAttribute('aria-label');
  const other = await newTab(app, await sharedLink(app));
  await expect(listOf(other.page)).toHaveAttribute('aria-label', listed);
  await app.press('Back');
  await expect(await app.reach('Shortcuts', app.field('Shortcuts'))).toHaveValue('on');
});

test('the switch for shortcuts stays once they are on, and turns them off again', async ({ app, page }) => {
  await app.generate('petersen');
  await app.fill({ Algorithm: 'sat' });
  await app.press('Watch');
  for (const state of ['on', 'off']) {
    await app.field('Shortcuts').click();
    await expect(
      page.getByRole('heading', { name: `Clause learning, seed 1, Shortcuts ${state}` }),
    ).toBeVisible();
    await expect(app.button('Use the result')).toBeVisible();
    await expect(app.field('Shortcuts')).toBeChecked({ checked: state === 'on' });
  }
});
