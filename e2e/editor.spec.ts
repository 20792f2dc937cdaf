import { between } from '../src/graph/diagram';
import { expect, expectDrawn, expectEdges, test } from './support';

test('a graph is drawn from nothing by mouse', async ({ app, page }) => {
  await app.press('Blank graph');
  const [a, b, c, d] = [
    [450, 300],
    [650, 300],
    [650, 500],
    [450, 500],
  ].map(([x, y]) => ({ x, y }));
  for (const { x, y } of [a, b, c]) await page.mouse.click(x, y);
  await app.drag(a, b);
  await app.click(1, 2);
  await app.drag(c, d);
  await expectEdges(app, ['0-1', '1-2', '2-3']);

  await page.mouse.click(a.x - 30, a.y);
  await page.mouse.click(550, a.y + 13);
  expect((await app.drawn()).labels, 'a near miss adds nothing').toHaveLength(4);

  await app.press('Pick');
  await app.click(0, 1, 2);
  await expectDrawn(app, 'invisible', ['0-2']);
  await app.press('Draw');
  await app.drag(d, a);
  await expect(app.status('Verdict')).toContainText('Mutually visible3 chosen; maximum');

  await app.press('Erase');
  await page.mouse.click(550, a.y + 7);
  await expectEdges(app, ['0-3', '1-2', '2-3']);
  await app.click(3);
  await expectEdges(app, ['1-2']);
  await app.press('Undo', 'Undo', 'Redo');
  await expectEdges(app, ['0-3', '1-2', '2-3']);
});

test('a graph is drawn from nothing by keyboard', async ({ app, page }) => {
  await app.keys('b');
  await page.getByRole('group', { name: /^Untitled graph/ }).focus();
  await app.keys('n', 'n', 'n', 'Enter', 'ArrowLeft', 'Enter', 'Enter', 'ArrowLeft', 'Enter');
  await expectEdges(app, ['0-1', '1-2']);
  await app.keys('F2');
  await app.field('Name').waitFor();
  await page.keyboard.type('start\n');
  await expect(page.getByRole('option', { name: 'Vertex start, joined to 1' })).toBeAttached();
  await app.keys('1', 'Enter', ']', 'Enter', ']', 'Enter');
  await expectDrawn(app, 'invisible', ['start-2']);
  await expect(page.getByRole('listbox').getByRole('option', { selected: true })).toHaveCount(3);
  const before = await app.placeOf(2);
  await app.keys('Shift+ArrowDown');
  expect((await app.placeOf(2)).y).toBeGreaterThan(before.y);
  await app.keys('Delete');
  await expectEdges(app, ['start-1']);
  await app.keys('Control+z');
  await expectEdges(app, ['1-2', 'start-1']);
});

test('many vertices move in one undo step, and are deleted together', async ({ app, page }) => {
  await app.press('Move', /^More/);
  const [first, second] = [await app.placeOf(0), await app.placeOf(1)];
  await app.drag({ x: first.x - 45, y: first.y - 40 }, { x: second.x + 40, y: second.y + 40 });
  await expectDrawn(app, 'selected', [0, 1]);
  await app.drag(first, { x: first.x - 60, y: first.y });
  expect((await app.placeOf(1)).x).toBeCloseTo(second.x - 60, 0);
  await expect(page.getByText('Known for this family')).toBeVisible();
  await app.press('Undo');
  expect((await app.placeOf(1)).x).toBeCloseTo(second.x, 0);
  await app.press('Snap to grid');
  await app.drag(first, { x: first.x - 12, y: first.y + 9 });
  expect(await app.placeOf(0)).toEqual(first);
  await app.press('Delete');
  await expectDrawn(app, 'chosen', [10, 12, 14, 23]);
  await expect(page.getByText('Known for this family')).toHaveCount(0);
});

test('the text pane follows the canvas both ways, and survives a bad line', async ({ app, page }) => {
  await app.generate('path', { Vertices: 3 });
  await app.press('Text');
  await expect(app.field('Edge list')).toHaveValue('0 1\n1 2\n');
  await app.field('Edge list').fill('2 1\n1 0\n0 2');
  await expectEdges(app, ['0-1', '0-2', '1-2']);
  expect((await app.placeOf(0)).y).toBe((await app.placeOf(2)).y);
  await app.field('Edge list').fill('2 1\n1 0 oops\n0 2');
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await expectEdges(app, ['0-1', '0-2', '1-2']);
  await app.press('Erase');
  await app.click(1);
  await expect(app.field('Edge list')).toHaveValue('0 2\n');
});

test('operations, layouts and subdividing can be undone', async ({ app, page }) => {
  const size = () => app.drawn().then(({ labels, edges }) => [labels.length, edges.length]);
  await app.generate('cycle', { Vertices: 5 });
  await app.press('Transform', 'Mycielskian');
  await expect.poll(size).toEqual([11, 20]);
  await app.press('Undo', 'Multiply');
  await expect.poll(size).toEqual([15, 25]);
  await app.press('Undo', 'Grid');
  await expect.poll(async () => (await app.placeOf(0)).y === (await app.placeOf(1)).y).toBe(true);
  await app.press('Move');
  const { x, y } = between(await app.placeOf(0), await app.placeOf(1));
  await page.mouse.click(x, y);
  await app.press('Subdivide');
  await expectEdges(app, ['0-4', '0-5', '1-2', '1-5', '2-3', '3-4']);
});

test('cutting the text and pasting it back keeps the drawing and the set', async ({ app }) => {
  await app.press('Text');
  const [text, place] = [await app.field('Edge list').inputValue(), await app.placeOf(7)];
  await app.field('Edge list').fill('');
  await expectEdges(app, []);
  await app.field('Edge list').fill(text);
  await expectDrawn(app, 'chosen', [1, 10, 12, 14, 23]);
  expect(await app.placeOf(7)).toEqual(place);
});

test('names are typed in place, one after another, and a taken name is refused', async ({ app, page }) => {
  await app.generate('path', { Vertices: 4 });
  await app.click(0);
  await app.press('Draw');
  const { x, y } = await app.placeOf(0);
  await page.mouse.dblclick(x, y);
  const box = await app.field('Name').boundingBox();
  expect(Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y)).toBeLessThan(30);
  await app.keys('a', 'Tab', 'b', 'Tab', 'a', 'Tab');
  await expect(page.getByRole('alert')).toHaveText('Another vertex is already called "a".');
  await app.keys('2');
  await app.click(3);
  await app.keys('x', 'Escape');
  await expectEdges(app, ['a-b', 'a2-3', 'b-a2']);
  await expectDrawn(app, 'chosen', ['a']);
  await page.mouse.dblclick(x, y);
  await app.keys('z');
  await page.mouse.click(x, y + 150);
  await expect(app.field('Name')).toHaveCount(0);
  expect((await app.drawn()).labels).toEqual(['z', 'b', 'a2', '3']);
});

test('all vertices are renamed in one undo step, and the set stays on its vertices', async ({
  app,
  page,
}) => {
  await app.press('Move', 'Rename all', '1, 2, 3', 'Rename');
  await expectDrawn(app, 'chosen', [2, 11, 13, 15, 24]);
  await app.press('Undo', 'Rename all', 'Rename');
  await expectDrawn(app, 'invisible', ['k-o']);
  await app.generate('path', { Vertices: 3 });
  await app.press('Rename all', 'My own');
  const names = page.getByRole('textbox', { name: /^Names/ });
  await names.fill('Ann, Bo');
  await app.press('Rename');
  await expect(page.getByRole('alert')).toHaveText('The list has 2 names, but the graph has 3 vertices.');
  await names.fill('Ann, Bo, <i>');
  await app.press('Rename');
  await expectEdges(app, ['Ann-Bo', 'Bo-<i>']);
});

test('what is said about one command is gone after the next edit or Undo', async ({ app, page }) => {
  const notices = page.locator('.notice:not(.busy)');
  await app.press('Move');
  await app.click(0);
  await page.keyboard.down('Shift');
  await app.click(1, 2);
  await page.keyboard.up('Shift');
  await app.keys('Control+c');
  await expect(notices).toHaveText(['Copied 3 vertices.']);
  await app.press('Join as a cycle');
  expect(await notices.count()).toBe(0);
  await app.press('Join as a path');
  await expect(notices).toHaveText(['Nothing was added: the path on 0, 1 and 2 is there already.']);
  await app.press('Undo');
  expect(await notices.count()).toBe(0);
});

test('the legend says whose sight the grey vertices are out of', async ({ app, page }) => {
  const { x, y } = await app.placeOf(10);
  await page.mouse.move(x, y);
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('out of sight of 10');
});

test('undoing a duplicate fits the view again, and undoing a small edit leaves it', async ({ app }) => {
  await app.press('Move');
  const first = await app.placeOf(0);
  await app.keys('Control+a', 'Control+d');
  await expect.poll(() => app.placeOf(0)).not.toEqual(first);
  const shifted = await app.placeOf(0);
  await app.keys('Delete', 'Control+z');
  expect(await app.placeOf(0)).toEqual(shifted);
  await app.keys('Control+z');
  await expect.poll(() => app.placeOf(0)).toEqual(first);
});
