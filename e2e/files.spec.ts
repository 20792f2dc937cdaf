import { readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { downloaded, expect, expectDrawn, expectEdges, test } from './support';

const fixture = (name) => readFileSync(`fixtures/imports/${name}`);

test('every sample file opens as expected, or leaves the graph alone', async ({ app, page }) => {
  for (const row of String(fixture('expected.tsv')).trim().split('\n').slice(1)) {
    const [name, n, m] = row.split('\t');
    const before = await app.drawn();
    await app.openFile(name, fixture(name));
    await expect(page.getByLabel('Import', { exact: true })).toContainText(
      n === 'error' ? `Could not read ${name}` : `Read ${name}`,
    );
    const { labels, edges } = await app.drawn();
    expect([labels.length, edges.length], name).toEqual(
      n === 'error' ? [before.labels.length, before.edges.length] : [Number(n), Number(m)],
    );
  }
});

test('an ambiguous file offers its other reading, and a file of many a chooser', async ({ app }) => {
  await app.openFile('counts-first.txt', fixture('counts-first.txt'));
  await app.press('Read it as part of the graph');
  await expectEdges(app, ['1-2', '2-3', '2-4', '3-4', '4-5']);
  await app.openFile('many.g6', 'Bw\nA_\nBg\n');
  await app.fill({ 'Graph number': 3 });
  await expectEdges(app, ['0-1', '1-2']);
});

for (const [fate, befall] of Object.entries({ changed: (path) => utimesSync(path, 0, 0), deleted: rmSync })) {
  test(`checking the reading of a file that was ${fate} meanwhile says so`, async ({ app, page }, info) => {
    const path = info.outputPath('pair.txt');
    writeFileSync(path, 'a b\n');
    await app.press('Open');
    await page.locator('dialog input[type=file]').setInputFiles(path);
    await expectEdges(app, ['a-b']);
    befall(path);
    await app.press('Check the reading');
    await expect(page.getByRole('alert')).toContainText('changed, moved or locked since it was chosen');
    await expectEdges(app, ['a-b']);
  });
}

test('a graph can be pasted on a blank one, or dropped', async ({ app, page }) => {
  await app.press('Blank graph');
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '[(1, 2), (2, 3)]');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expectEdges(app, ['1-2', '2-3']);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['graph { a -- b }'], 'g.dot'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expectEdges(app, ['a-b']);
});

test('figures carry the highlights, and labels stay text', async ({ app }) => {
  await app.openFile('odd.csv', 'source,target\n<b>,a_1 & 50%\na_1 & 50%,=1+1\n');
  await app.click(0, 1, 2);
  await expect(app.button('<b> – =1+1 blocked by a_1 & 50%')).toBeVisible();
  await app.press('Export');
  const saved = (name) => downloaded(app, () => app.press(name));
  expect(String(await saved('SVG'))).toMatch(/stroke-dasharray[^]*&lt;b&gt;/);
  expect(String(await saved('TikZ'))).toContain('\\& 50\\%');
  expect((await saved('PNG')).subarray(1, 4).toString()).toBe('PNG');
  expect(JSON.parse(await saved('Set and bounds as JSON'))).toMatchObject({
    size: 3,
    valid: false,
    optimal: false,
    upperBound: 2,
  });
  const document = await saved('Sightline document');
  await app.press('Close', 'Blank graph');
  await app.openFile('odd.sightline.json', document);
  await expectDrawn(app, 'invisible', ['<b>-=1+1']);
});

test('an unclear table replaces nothing until its reading is chosen', async ({ app, page }) => {
  await app.openFile('first.edges', 'a b\n');
  await expectEdges(app, ['a-b']);
  await app.openFile(
    'trips.csv',
    'Ana,Bor,Oslo,Rome\nBor,Eva,Oslo,Bern\nEva,Ana,Rome,Bern\nEva,Jan,Bern,Riga\n',
  );
  const dialog = page.getByRole('dialog', { name: 'How the file is read' });
  await expect(dialog).toContainText('It is not clear');
  await app.press('Cancel');
  await expectEdges(app, ['a-b']);
  await app.press('Choose how to read it');
  await dialog.getByRole('radio', { name: /columns 3 and 4/ }).check();
  await expect(dialog.locator('td.ignored').first()).toHaveText('Ana');
  await expect(dialog.getByRole('img', { name: /4 vertices, 4 edges/ })).toBeVisible();
  await app.press('Open this graph');
  await expectEdges(app, ['Bern-Riga', 'Oslo-Bern', 'Oslo-Rome', 'Rome-Bern']);
});

test('the reading of any import is one click away, and its columns can be changed', async ({ app, page }) => {
  await app.openFile('staff.csv.gz', gzipSync('from,to,team\nAna,Bor,red\nBor,Eva,blue\n'));
  await expectEdges(app, ['Ana-Bor', 'Bor-Eva']);
  await app.press('Check the reading');
  await expect(page.locator('dialog td.ignored')).toHaveText(['red', 'blue']);
  await app.fill({ 'Other end': '3' });
  await expect(page.locator('dialog td.ignored')).toHaveText(['Bor', 'Eva']);
  await app.press('Open this graph');
  await expectEdges(app, ['Ana-red', 'Bor-blue']);
});

test('reading a file again keeps the chosen vertices and its one place in the library', async ({
  app,
  page,
}) => {
  await app.openFile('staff.csv', 'from,to,team\nAna,Bor,red\nBor,Eva,blue\n');
  await expectEdges(app, ['Ana-Bor', 'Bor-Eva']);
  await app.click(0);
  await app.press('Close the import note', 'Check the reading', 'Open this graph', 'Check the reading');
  await app.fill({ 'Other end': '3' });
  await expect(page.locator('dialog td.ignored')).toHaveText(['Bor', 'Eva']);
  await app.press('Open this graph');
  await expectEdges(app, ['Ana-red', 'Bor-blue']);
  await app.press('Export');
  expect(JSON.parse(await downloaded(app, () => app.press('Set and bounds as JSON'))).set).toEqual(['Ana']);
  await app.press('Close', 'Library');
  await expect(page.locator('.library li', { hasText: 'staff' })).toHaveCount(1);
});

test('an export says that it was saved, and what it loses', async ({ app, page }) => {
  await app.openFile('class.csv', 'from,to\nŽiga,Ana\n');
  await expectEdges(app, ['Žiga-Ana']);
  await app.press('Export', 'GML');
  await expect(page.getByRole('alert')).toContainText('cannot carry the label "Žiga" to igraph');
  await app.press('GraphML');
  await expect(page.getByText('Saved as GraphML.')).toBeInViewport();
});
