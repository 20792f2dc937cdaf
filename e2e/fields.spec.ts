// Number fields, typed into key by key: the valid start of an invalid number must not be left behind as the value.
import { addToDeck, expectAccessible } from './deck-support';
import { expect, test } from './support';

async function retype(app, label, text) {
  await app.field(label).selectText();
  await app.field(label).pressSequentially(text);
}

const alertOf = (app, text) => app.page.getByRole('alert').filter({ hasText: text });

async function openExercise(app) {
  await app.generate('grid', { Rows: 3, Columns: 3 });
  await addToDeck(app);
  await app.press('Open the deck');
  await app.fill({ Exercise: 'reach', Size: 4 });
  await app.field('Size').blur();
}

test('a size out of range keeps the earlier one, and gets no verdict', async ({ app, page }) => {
  await openExercise(app);
  const outlook = app.status('Can it be done');
  await expect(outlook).toContainText('It can be done.');
  await retype(app, 'Size', '12');
  await expect(alertOf(app, 'Size')).toHaveText(
    'Size must be a whole number from 1 to 9, not 12. It stays at 4.',
  );
  await expect(outlook).toHaveText('Correct the number to see whether it can be done.');
  await app.field('Size').blur();
  await expect(app.field('Size')).toHaveValue('12');
  await expectAccessible(app);
  await page.reload();
  await expect(app.field('Size')).toHaveValue('4');
});

test('the verdict comes back with a valid number, or with another kind of exercise', async ({ app }) => {
  await openExercise(app);
  const outlook = app.status('Can it be done');
  await retype(app, 'Size', '62');
  await app.keys('Backspace');
  await expect(outlook).toContainText('It cannot be done.');
  await expect(alertOf(app, 'Size')).toHaveCount(0);
  await app.keys('Backspace');
  await expect(alertOf(app, 'Size')).toHaveText('Size must be a whole number from 1 to 9. It stays at 4.');
  await app.fill({ Exercise: 'largest' });
  await expect(outlook).toContainText('It can be done. μ = 5');
});

test('Enter settles a number, and a change from elsewhere replaces invalid text', async ({ app }) => {
  await openExercise(app);
  await retype(app, 'Size', '5');
  await app.keys('Enter');
  await retype(app, 'Size', '12');
  await expect(alertOf(app, 'Size')).toContainText('It stays at 5.');
  await app.press(/^Undo/);
  await expect(app.field('Size')).toHaveValue('1');
  await expect(alertOf(app, 'Size')).toHaveCount(0);
});

test('a scene is not added while its size is invalid', async ({ app, page }) => {
  await app.generate('grid', { Rows: 3, Columns: 3 });
  await app.press('Add to deck');
  await app.fill({ Exercise: 'reach' });
  await retype(app, 'Size', '12');
  await app.press('Add the scene');
  await expect(app.field('Size')).toBeFocused();
  await retype(app, 'Size', '3');
  await app.press('Add the scene', 'Open the deck');
  await expect(page.getByRole('listitem', { name: /^Scene \d/ })).toHaveCount(1);
  await expect(app.field('Size')).toHaveValue('3');
});

test('an empty limit stays empty, fractions can be typed, and Reset clears invalid text', async ({
  app,
  page,
}) => {
  await app.generate('grid', { Rows: 3, Columns: 3 });
  await page.getByText('Parameters and seed').click();
  await retype(app, 'Time limit (s)', '5x');
  await expect(alertOf(app, 'Time limit')).toContainText('It stays unset.');
  await expect(alertOf(app, 'Time limit')).toBeInViewport();
  await app.press('Reset');
  await expect(app.field('Time limit (s)')).toHaveValue('');
  await expect(alertOf(app, 'Time limit')).toHaveCount(0);
  await retype(app, 'Time limit (s)', '0,25');
  await app.field('Time limit (s)').blur();
  await expect(app.field('Time limit (s)')).toHaveValue('0.25');
  await app.fill({ Algorithm: 'annealing' });
  await app.press('Reset');
  await expect(app.field('Algorithm')).toHaveValue('annealing');
});

test('no formula is written for a size that is not the one in the field', async ({ app }) => {
  await app.generate('grid', { Rows: 3, Columns: 3 });
  await app.press('Export');
  await app.page.getByText('A second opinion').click();
  await retype(app, 'Is there a valid set of', '12');
  await expect(app.button('Formula for a SAT solver')).toBeDisabled();
  await app.keys('Backspace');
  await expect(app.button('Formula for a SAT solver')).toBeEnabled();
});

test('a bound that arrives late does not change the size under the cursor', async ({ app, page }) => {
  await page.evaluate(() => {
    const [post, held] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (...args) {
      const send = () => post.apply(this, args);
      if (['survey', 'startTask'].includes(args[0].path?.[0])) held.push(send);
      else send();
    };
    window.release = () => ((Worker.prototype.postMessage = post), held.forEach((send) => send()));
  });
  await app.generate('cycle');
  await app.press('Export');
  await expect(app.button('Set and bounds as JSON')).toBeDisabled();
  await page.getByText('A second opinion').click();
  await app.field('Is there a valid set of').selectText();
  await page.evaluate(() => window.release());
  await expect(app.button('Set and bounds as JSON')).toBeEnabled();
  await app.keys('2');
  await expect(app.field('Is there a valid set of')).toHaveValue('2');
});

test('a field whose value arrives late also goes back', async ({ app }) => {
  await app.openFile('three.g6', 'A_\nBw\nC~\n');
  await retype(app, 'Graph number', '2');
  await expect(app.status('Import')).toContainText('3 vertices');
  await app.keys('Enter');
  await retype(app, 'Graph number', '35');
  await app.settle();
  await expect(alertOf(app, 'Graph number')).toContainText('from 1 to 3, not 35. It stays at 2.');
  await expect(app.status('Import')).toContainText('3 vertices');
  await expect(app.field('Graph number')).toHaveValue('35');
});
