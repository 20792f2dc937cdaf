// A typed name is kept or refused aloud, however its field is left. Only Escape discards it.
import { expect, expectFitted, test } from './support';

const TAKEN = 'Another vertex is already called "2".';

const expectLabels = (app, labels) => expect.poll(async () => (await app.drawn()).labels).toEqual(labels);

const DEVICES = {
  mouse: {
    options: {},
    point: (page, { x, y }) => page.mouse.click(x, y),
    push: (control) => control.click(),
  },
  touch: {
    options: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
    point: (page, { x, y }) => page.touchscreen.tap(x, y),
    push: (control) => control.tap(),
  },
};

for (const [device, { options, point, push }] of Object.entries(DEVICES)) {
  test.describe(`by ${device}`, () => {
    test.use(options);

    const pointAt = async (app, vertex) => point(app.page, await app.placeOf(vertex));
    const link = (app, name) => app.page.getByRole('navigation').getByRole('link', { name });

    /** These leave a refused name in its field. */
    const STAYING = {
      'another vertex': { leave: (app) => pointAt(app, 3) },
      'the background': {
        async leave(app) {
          const { x, y } = await app.placeOf(1);
          await point(app.page, { x, y: y - 90 });
        },
      },
      Enter: { leave: (app) => app.keys('Enter') },
      Tab: { leave: (app) => app.keys('Tab') },
      'a dialog': {
        leave: (app) => push(app.button('Edit')).then(() => push(app.button('Rename all'))),
        back: (app) => push(app.button('Close')),
      },
    };
    /** These take the field away. */
    const CLOSING = {
      'another tool': { leave: (app) => push(app.button('Pick')) },
      'another view': {
        leave: (app) => push(link(app, 'Learn')),
        back: (app) => push(link(app, 'Explore')),
      },
      'the address bar': {
        leave: (app) => app.page.goto(`${app.address}#/learn`),
        back: (app) => app.page.goBack(),
      },
    };

    test.beforeEach(async ({ app }) => {
      await app.openFile(
        'path.dot',
        'graph { 0 [pos="0,0"]; 1 [pos="99,0"]; 2 [pos="198,0"]; 3 [pos="297,0"]; 0 -- 1 -- 2 -- 3 }',
      );
      await app.press('Close the import note', 'Move');
      await expectFitted(app);
      await pointAt(app, 0);
      await push(app.button('Edit'));
      await push(app.button('Rename'));
      await expect(app.field('Name')).toBeFocused();
    });

    for (const [way, { leave, back }] of Object.entries({ ...STAYING, ...CLOSING })) {
      test(`a name is kept on leaving by ${way}, as one undo step`, async ({ app, page }) => {
        await page.keyboard.type('Ann');
        await leave(app);
        await back?.(app);
        await expectLabels(app, ['Ann', '1', '2', '3']);
        await expect(page.getByRole('alert')).toHaveCount(0);
        await push(app.button('Undo'));
        await expectLabels(app, ['0', '1', '2', '3']);
      });
    }

    for (const [way, { leave, back }] of Object.entries(STAYING)) {
      test(`a repeated name stays to be mended on leaving by ${way}`, async ({ app, page }) => {
        await page.keyboard.type('2');
        await leave(app);
        await back?.(app);
        await expect(page.getByRole('alert')).toHaveText(TAKEN);
        await expect(page.getByRole('alert')).toBeInViewport({ ratio: 1 });
        await expect(app.field('Name')).toHaveValue('2');
        if (back) await app.field('Name').press('End');
        await page.keyboard.type('b\n');
        await expectLabels(app, ['2b', '1', '2', '3']);
      });
    }

    for (const [way, { leave, back }] of Object.entries(CLOSING)) {
      test(`a repeated name gets a message on leaving by ${way}`, async ({ app, page }) => {
        await page.keyboard.type('2');
        await leave(app);
        await expect(page.getByRole('alert')).toHaveText(`Vertex 0 was not renamed. ${TAKEN}`);
        await back?.(app);
        await expectLabels(app, ['0', '1', '2', '3']);
      });
    }

    test('vertex after vertex is named, and Escape discards only the last', async ({ app, page }) => {
      for (const [next, name] of [
        [2, 'Ann'],
        [3, 'Bo'],
        [1, 'Cy'],
      ]) {
        await page.keyboard.type(name);
        await pointAt(app, next);
        await expect(app.field('Name')).toHaveValue(String(next));
      }
      await page.keyboard.type('Di');
      await app.keys('Escape');
      await expect(app.field('Name')).toHaveCount(0);
      await expectLabels(app, ['Ann', '1', 'Bo', 'Cy']);
      await expect(page.getByRole('alert')).toHaveCount(0);
    });

    test('a refused name can be given up', async ({ app, page }) => {
      await page.keyboard.type('2');
      await pointAt(app, 3);
      await push(app.button('Keep the old name'));
      await expect(app.field('Name')).toHaveCount(0);
      await expect(page.getByRole('alert')).toHaveCount(0);
      await expectLabels(app, ['0', '1', '2', '3']);
    });

    test('an empty name and an overlong one are refused with their cause', async ({ app, page }) => {
      for (const [name, cause] of [
        [' ', 'A vertex needs a name.'],
        ['x'.repeat(201), 'A name can have 200 characters, and this one has 201.'],
      ]) {
        await app.field('Name').fill(name);
        await pointAt(app, 3);
        await expect(page.getByRole('alert')).toHaveText(cause);
      }
    });

    test('a reload asks first, and the name is saved meanwhile', async ({ app, page }) => {
      await page.keyboard.type('Ann');
      const asked = page.waitForEvent('dialog');
      await page.evaluate(() => void setTimeout(() => location.reload()));
      await (await asked).dismiss();
      await expectLabels(app, ['Ann', '1', '2', '3']);
      await page.locator('[data-saved=true]').waitFor({ state: 'attached' });
      await page.reload();
      await app.canvas().waitFor();
      await expectLabels(app, ['Ann', '1', '2', '3']);
    });
  });
}
