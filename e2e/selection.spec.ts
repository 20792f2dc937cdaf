import { gap } from '../src/graph/diagram';
import { expect, expectDrawn, expectEdges, expectFitted, expectSize, newTab, test } from './support';

/** In this order. */
async function select(app, ...vertices) {
  await app.press('Move');
  await app.page.keyboard.down('Shift');
  await app.click(...vertices);
  await app.page.keyboard.up('Shift');
}

test('a selection is copied, cut, pasted and duplicated by keys, one undo step each', async ({
  app,
  page,
}) => {
  await app.keys('Control+c');
  await expect(page.getByLabel('Messages')).toContainText('Nothing is selected');
  await select(app, 0, 1, 5);
  await app.keys('Control+c', 'Control+v');
  await expectSize(app, 28, 42);
  await expectDrawn(app, 'selected', [25, 26, 27]);
  await app.keys('Control+d');
  await expectSize(app, 31, 44);
  await app.keys('Control+x');
  await expectSize(app, 28, 42);
  for (const size of [
    [31, 44],
    [28, 42],
    [25, 40],
  ]) {
    await app.press('Undo');
    await expectSize(app, ...size);
  }
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
});

test('a copy goes into another graph and another tab, also where the clipboard cannot be read', async ({
  app,
}) => {
  await select(app, 6, 7, 12);
  await app.press('Copy');
  await app.generate('path', { Vertices: 2 });
  await app.keys('Control+v');
  await expectEdges(app, ['0-1', '6-7', '7-12']);
  const other = await newTab(app);
  await other.page.evaluate(() => (navigator.clipboard.readText = () => Promise.reject(new Error('Denied'))));
  await other.press('Blank graph', 'Paste');
  await expectEdges(other, ['6-7', '7-12']);
});

test('pasted graph text is added, and text that is no graph changes nothing', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = (text) =>
    page.evaluate((text) => navigator.clipboard.writeText(text), text).then(() => app.keys('Control+v'));
  await paste('a b\nb c\nc a\n');
  await expect(app.status('Import')).toContainText('Added the pasted text as Edge list: 3 vertices, 3 edges');
  await expectSize(app, 28, 43);
  await app.press('Check the reading', 'Add this graph');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await app.press('Undo');
  await expectSize(app, 25, 40);
  await paste('<graphml><graph');
  await expect(page.getByRole('alert')).toContainText('Your graph is unchanged');
  await expectSize(app, 25, 40);
});

test('a selection is joined in the order of its clicks, subdivided and merged', async ({ app }) => {
  await app.generate('cycle', { Vertices: 6 });
  await app.click(4);
  await app.keys('Control+a');
  await app.press('Remove the edges');
  await app.keys('Escape');
  await select(app, 0, 3, 1, 4);
  await app.press('Join as a path');
  await expectEdges(app, ['0-3', '1-3', '1-4']);
  await app.press('Join as a cycle');
  await expectEdges(app, ['0-3', '0-4', '1-3', '1-4']);
  await app.press('Join as a clique');
  await expectSize(app, 6, 6);
  await app.press('Subdivide');
  await expectSize(app, 12, 12);
  await app.press('Merge into one vertex');
  await expectSize(app, 3, 0);
  await expectDrawn(app, 'chosen', [0]);
  await app.press('Undo', 'Undo', 'Undo', 'Undo');
  await expectEdges(app, ['0-3', '1-3', '1-4']);
});

test('layouts, aligning and rotating move the selection alone', async ({ app }) => {
  await select(app, 0, 1, 2, 7);
  await expectFitted(app);
  const places = () => Promise.all([0, 1, 2, 7, 8, 24].map((v) => app.placeOf(v)));
  const before = await places();
  for (const command of ['Circle', 'Align in a row', 'Align in a column', 'Rotate right 90°']) {
    await app.press(command);
    await expect.poll(async () => gap((await places())[0], before[0]), command).toBeGreaterThan(5);
    expect((await places()).slice(4), command).toEqual(before.slice(4));
    await app.press('Undo');
    expect(await places(), command).toEqual(before);
  }
});

test('the second factor of a product is any family or saved graph', async ({ app, page }) => {
  await app.openFile('claw.txt', 'x a\nx b\nx c\n');
  await app.generate('path', { Vertices: 2 });
  await app.press('Transform');
  await app.fill({ With: 'petersen' });
  await app.press('Multiply');
  await expectSize(app, 20, 40);
  await app.press('Undo');
  await app.fill({ With: 'saved' });
  await app.field('Saved graph').selectOption({ label: 'claw (4 vertices, 3 edges)' });
  await app.press('Multiply');
  await expectSize(app, 8, 10);
  await expect(page.locator('.document-name')).toHaveText('Path on 2 vertices □ claw');
});

test('in Draw, a double click renames and adds no edge, even after a first click elsewhere', async ({
  app,
  page,
}) => {
  await app.press('Draw');
  await app.click(0);
  const { x, y } = await app.placeOf(6);
  await page.mouse.dblclick(x, y);
  await expect(app.field('Name')).toHaveValue('6');
  await app.keys('Escape');
  await expectSize(app, 25, 40);
  await expect(page.locator('.document-name')).toHaveText('5 × 5 grid');
  await expect(app.button('Undo')).toBeDisabled();
  await expect(app.button('Redo')).toBeDisabled();

  await app.click(0, 6);
  await page.mouse.dblclick(x, y);
  await expect(app.field('Name')).toHaveValue('6');
  await expectSize(app, 25, 41);
});
