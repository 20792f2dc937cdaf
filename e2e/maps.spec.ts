import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { readGraph } from '../src/formats/read';
import { BROWSER_LIMITS } from '../src/graph/limits';
import { centreOf } from '../src/graph/maps/floor';
import { PALETTES } from '../src/picture/palette';
import { downloaded, expect, expectFitted, test } from './support';

const mapOf = (rows) =>
  `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${rows.join('\n')}\n`;
const hall = (side) => mapOf(Array(side).fill('.'.repeat(side)));
const cell = (app, x, y, canvas = 0) => app.pixelOf(centreOf({ x, y }), canvas);

async function tap(app, ...cells) {
  for (const [x, y] of cells) {
    const at = await cell(app, x, y);
    await app.page.mouse.click(at.x, at.y);
  }
}

/** Looks at the screen, a little off the middle of the cell. */
function expectWall(app, x, y, isWall = true) {
  const looksLikeWall = async () => {
    const clip = { ...(await cell(app, x + 0.3, y + 0.3)), width: 1, height: 1 };
    const { data } = PNG.sync.read(await app.page.screenshot({ clip }));
    return `#${data.subarray(0, 3).toString('hex')}` === PALETTES.light.wall;
  };
  return expect.poll(looksLikeWall).toBe(isWall);
}

async function exportedFigure(app) {
  await app.press('Export');
  const svg = String(await downloaded(app, () => app.press(/SVG/)));
  await app.keys('Escape');
  return svg;
}

test('walls and doors are painted, the verdict follows, and a stroke is one undo step', async ({
  app,
  page,
}) => {
  await app.openFile('room.map', hall(5));
  await app.press('Close the import note');
  await expectWall(app, 2, 2, false);
  await tap(app, [0, 2], [4, 2]);
  await expect(app.status('Verdict')).toContainText('Mutually visible');
  await app.press('Wall');
  const [top, bottom] = [await cell(app, 2, 0), await cell(app, 2, 4)];
  await page.mouse.move(top.x, top.y);
  await page.mouse.down();
  await page.mouse.move(bottom.x, bottom.y, { steps: 3 });
  await expect(app.status('Verdict')).toContainText('2 chosen, 1 invisible pair');
  await page.mouse.up();
  await expectWall(app, 2, 2);

  await app.press('Door');
  await tap(app, [2, 3]);
  await expect(app.status('Verdict')).toContainText('Mutually visible');
  await expectWall(app, 2, 3, false);
  await app.press('Undo');
  await expect(app.status('Verdict')).toContainText('1 invisible pair');
  await app.press('Undo');
  await expect.poll(async () => (await app.drawn()).labels.length).toBe(25);
});

test('the keyboard builds a wall and opens it again', async ({ app, page }) => {
  await app.openFile('room.map', hall(3));
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(app.button('Wall')).toBeVisible();
  await app.keys('3');
  await expect(app.button('Wall')).toHaveAttribute('aria-pressed', 'true');
  await page.getByRole('listbox').focus();
  await app.keys('Enter');
  await expect.poll(async () => (await app.drawn()).labels).not.toContain('x0y0');
  await app.keys('4', 'Enter');
  await expect.poll(async () => (await app.drawn()).labels).toContain('x0y0');
});

test('a floor plan is on every canvas, and outlasts a reload, a link and a figure', async ({ app, page }) => {
  await app.openFile('pillar.map', mapOf(['...', '.@.', '...']));
  await expectWall(app, 1, 1);
  expect(await exportedFigure(app)).toContain('class="walls"');
  await app.press('Share');
  const link = await page.getByRole('dialog').getByRole('textbox').first().inputValue();
  await page.reload();
  await expectWall(app, 1, 1);
  await app.generate('cycle');
  await page.goto(link);
  await expectWall(app, 1, 1);
  await app.press('Watch');
  await page.locator('.player').waitFor();
  await expectWall(app, 1, 1);
  for (const view of ['Compare', 'Robots']) {
    await app.visit(view);
    await page
      .locator(view === 'Compare' ? '.lane' : '.robots')
      .first()
      .waitFor();
    await expectWall(app, 1, 1);
  }
});

test('a grid becomes a floor plan and a plain graph again, each with its tools', async ({ app, page }) => {
  await app.press('Transform');
  await app.press('Erase', 'Draw as a floor plan');
  await expectWall(app, -1, 2);
  await expect(app.button('Pick')).toHaveAttribute('aria-pressed', 'true');
  await app.keys('>');
  await expect(page.getByLabel('Messages')).toContainText('The cells of a floor plan stay in place');
  await app.press('Wall', 'Draw as a plain graph');
  await expect(app.button('Wall')).toHaveCount(0);
  await expect(app.status('Verdict')).toContainText('5 chosen');
});

test('a street network carries its credit, and its junctions can be chosen', async ({ app, page }) => {
  const file = readFileSync('fixtures/maps/village.osm');
  const { labels, positions } = await readGraph(file, { limits: BROWSER_LIMITS });
  await app.openFile('village.osm', file);
  await app.press('Close the import note');
  await expect(page.locator('.canvas-note')).toContainText(
    /counts streets, not metres.*OpenStreetMap contributors/,
  );
  await expectFitted(app);
  for (const label of ['1', '2', '3']) {
    const { x, y } = await app.pixelOf(positions[labels.indexOf(label)]);
    await page.mouse.click(x, y);
  }
  await expect(app.button('1 – 3 blocked by 2')).toBeVisible();
  expect(await exportedFigure(app)).toContain('© OpenStreetMap contributors');
});

test('a larger map is cropped as it is opened, and an algorithm that cannot take it says so', async ({
  app,
  page,
}) => {
  await app.openFile('town.map', hall(120));
  await expect(app.status('Part')).toContainText('4,900 vertices');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  const { x, y, width, height } = await page.locator('.crop-map').boundingBox();
  await app.drag({ x: x + 1, y: y + 1 }, { x: x + width + 9, y: y + height + 9 });
  await expect(app.status('Part')).toContainText('4,400 too many');
  await expect(app.button('Open this part')).toBeDisabled();
  await app.fill({ Width: 100, Height: 100 });
  await app.press('Open this part');
  await expect(app.status('Import')).toContainText('10,000 vertices, 19,800 edges');
  await expect(page.getByRole('alert')).toContainText('Genetic takes at most 5,000 vertices');
  await app.press('Choose Auto');
  await expect(app.field('Algorithm')).toHaveValue('auto');
  await tap(app, [10, 50], [40, 50], [90, 50]);
  await expect(app.status('Verdict')).toContainText('3 chosen, 1 invisible pair');

  await app.press('Choose another part');
  await app.fill({ Width: 4, Height: 3 });
  await app.press('Open this part');
  await expect(app.status('Import')).toContainText('12 vertices');
});
