import { PNG } from 'pngjs';
import { randomGraph } from '../src/testing/graphs';
import { edgesOf } from '../src/graph/graph';
import { downloaded, expect, expectDrawn, test } from './support';

/** In pixels, as Cytoscape draws them. */
const sizes = (app) =>
  app.readCanvas(0, (container) => {
    const nodes = container._cyreg.cy.nodes();
    const named = nodes.filter((node) => node.style('text-opacity') === '1');
    return {
      width: nodes.renderedBoundingBox({ includeLabels: false }).w,
      named: named.length,
      smallestLabel: Math.min(...named.map((node) => parseFloat(node.renderedStyle('font-size')))),
    };
  });

async function pointAt(app, vertex) {
  const { x, y } = await app.placeOf(vertex);
  await app.page.mouse.move(x, y);
}

const edgesBroughtOut = async (page) =>
  (await page.locator('.canvas-pointing > path').getAttribute('d')).split('M').length - 1;

test('a network of 115 fills the canvas, with names, and pointing names any vertex', async ({
  app,
  page,
}) => {
  const edges = edgesOf(randomGraph(115, 0.09, 1, true));
  await app.openFile(
    'towns.csv',
    ['source,target', ...edges.map(([u, v]) => `<Town ${u}>,<Town ${v}>`)].join('\n'),
  );
  await app.press('Close the import note');
  await expect.poll(async () => (await sizes(app)).width).toBeGreaterThan(600);
  const { named, smallestLabel } = await sizes(app);
  expect(named).toBeGreaterThan(70);
  expect(smallestLabel).toBeGreaterThan(10);
  await pointAt(app, 0);
  await expect(page.locator('.name-tag')).toHaveText('<Town 0>');
  expect(await edgesBroughtOut(page)).toBe(edges.filter((edge) => edge.includes(0)).length);
  await app.press('Zoom in', 'Zoom in', 'Zoom in', 'Zoom in');
  await expect.poll(async () => (await sizes(app)).named).toBe(115);
});

test('large families have readable labels at 1280 × 720', async ({ app }) => {
  for (const [family, values] of Object.entries({
    complete: { Vertices: 20 },
    cycle: { Vertices: 100 },
    hypercube: { Dimension: 6 },
    rook: { Rows: 8, Columns: 8 },
    torus: { Rows: 12, Columns: 12 },
  })) {
    await app.generate(family, values);
    expect((await sizes(app)).smallestLabel, family).toBeGreaterThan(9.5);
  }
});

test('a band is explained, gives its edges to the pointer and the keyboard, and to the editor', async ({
  app,
  page,
}) => {
  await app.generate('rook', { Rows: 5, Columns: 5 });
  await expect(page.getByText('All the vertices in one band are joined')).toBeVisible();
  await page.getByRole('listbox').focus();
  expect(await edgesBroughtOut(page)).toBe(8);
  await app.press('Erase');
  await expect.poll(async () => (await app.drawn()).edges.length).toBe(100);
});

test('a figure has the size, labels, legend and caption that were chosen', async ({ app, page }) => {
  await app.press('Export');
  await app.fill({ 'Size for': 'column' });
  await page.getByRole('textbox', { name: 'Caption' }).fill('<b> & 50%');
  await expect(app.status('Figure')).toHaveText(/^8 × \d+\.\d cm\.$/);
  const saved = (name) => downloaded(app, () => app.press(name));
  expect(String(await saved('SVG'))).toMatch(
    /^<svg[^>]* width="302.4"[^]*>24<[^]*>blocker<[^]*>&lt;b&gt; &amp; 50%</,
  );
  const png = await saved('PNG');
  const perMetre = png.readUInt32BE(png.indexOf('pHYs') + 4);
  expect((100 * PNG.sync.read(png).width) / perMetre).toBeCloseTo(8, 1);

  await app.fill({ 'Label size': '0', 'Width (cm)': 1 });
  await expect(page.getByRole('alert')).toContainText('from 4');
  await app.fill({ 'Width (cm)': 10 });
  await page.getByRole('switch', { name: 'Legend' }).uncheck();
  await app.press('Close', 'Export');
  const tex = String(await saved('TikZ'));
  expect(tex).toMatch(/rectangle \(10,[^]*\\& 50\\%/);
  expect(tex).not.toMatch(/blocker\}|inner label/);
});

for (const deviceScaleFactor of [1, 1.5])
  test.describe(`at ${deviceScaleFactor} pixels a point`, () => {
    test.use({ deviceScaleFactor });

    test('painting only what an edit touches leaves the same pixels as painting everything', async ({
      app,
    }) => {
      const isWhole = () =>
        app.canvas().evaluate(async (container) => {
          const canvas = container.querySelector('canvas[data-id$="-node"]');
          const renderer = container._cyreg.cy.renderer();
          while (renderer.isDue) await new Promise(requestAnimationFrame);
          const { width, height } = canvas;
          const pixels = () => {
            const pen = new OffscreenCanvas(width, height).getContext('2d');
            pen.drawImage(canvas, 0, 0);
            return new Uint32Array(pen.getImageData(0, 0, width, height).data.buffer);
          };
          const before = pixels();
          renderer.redrawHint('eles', true);
          renderer.redraw();
          renderer.render();
          const after = pixels();
          // The outermost line of a texture depends on its neighbour in Cytoscape's store, which may be newer.
          return !before.some(
            (_, i) =>
              before[i] !== after[i] &&
              [i + 1, i + width, i + width + 1].every((at) => before[at] !== after[at]),
          );
        });
      for (const side of [5, 10]) {
        await app.generate('grid', { Rows: side, Columns: side });
        for (const [tool, ...vertices] of [
          ['Pick', 0],
          ['Pick', 1, 2],
          ['Pick', 1],
          ['Sight', 0, 13],
          ['Move', 7],
          // The larger grid's plain edges are not Cytoscape's.
          ...(side === 5 ? [['Draw', 6, 18]] : []),
          ['Erase', 12],
        ]) {
          await app.press(tool);
          // After a change of view, Cytoscape takes a moment to sharpen its textures.
          await expect.poll(isWhole).toBe(true);
          const before = await app.drawn();
          await app.click(...vertices);
          await expect.poll(() => app.drawn()).not.toEqual(before);
          expect(await isWhole(), `${tool} ${vertices}`).toBe(true);
        }
      }
    });
  });

test('a larger graph has its arcs painted under the vertices, for as long as the pairs are invisible', async ({
  app,
}) => {
  await app.generate('grid', { Rows: 10, Columns: 10 });
  await app.click(40, 44, 49);
  await expect(app.status('Verdict')).toContainText('1 invisible pair');
  const arcs = app.canvas().locator('.canvas-arcs');
  await expect(arcs).toBeVisible();
  const ink = await arcs.evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const columns = new Set();
    for (let i = 3; i < data.length; i += 4) if (data[i] > 0) columns.add((i >> 2) % canvas.width);
    const { left } = canvas.getBoundingClientRect();
    return [left + Math.min(...columns), left + Math.max(...columns)];
  });
  for (const [i, end] of [40, 49].entries())
    expect(Math.abs(ink[i] - (await app.placeOf(end)).x)).toBeLessThan(10);
  await app.click(44);
  await expect(arcs).toBeHidden();
});

test('a page at rest asks for no frames', async ({ app, page }) => {
  await app.click(6);
  await expectDrawn(app, 'chosen', [1, 6, 10, 12, 14, 23]);
  const askedMeanwhile = () =>
    page.evaluate(async () => {
      const next = () =>
        new Promise((resolve) => {
          const id = requestAnimationFrame(() => resolve(id));
        });
      const first = await next();
      await next();
      return (await next()) - first - 2;
    });
  await expect.poll(askedMeanwhile).toBe(0);
});
