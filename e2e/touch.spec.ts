import { SPACING } from '../src/graph/diagram';
import { expect, expectDrawn, expectEdges, expectFitted, expectSize, middleOf, swipe, test } from './support';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

async function tap(app, ...targets) {
  for (const target of targets) {
    if (typeof target === 'string') await (await app.reach(target, app.button(target))).tap();
    else {
      await expectFitted(app);
      const { x, y } = typeof target === 'number' ? await app.placeOf(target) : target;
      await app.page.touchscreen.tap(x, y);
    }
  }
}

const hall = (side) =>
  `type octile\nheight ${side}\nwidth ${side}\nmap\n${`${'.'.repeat(side)}\n`.repeat(side)}`;

test('a graph is drawn from nothing, with what each edge would do, and pinched', async ({ app }) => {
  await tap(app, 'Blank graph');
  const [a, b, c] = [
    { x: 100, y: 260 },
    { x: 280, y: 260 },
    { x: 190, y: 400 },
  ];
  await tap(app, a, b, c, a, b);
  await swipe(app, [[b, c]]);
  await expectEdges(app, ['0-1', '1-2']);
  await swipe(app, [[c, a]], () =>
    expect(app.status('Caption')).toHaveText('Joining 2 and 0 would change μ: 2 → 3.'),
  );
  await expect(app.status('Change')).toHaveText('2 → 3');
  await swipe(app, [
    [
      { x: 150, y: 340 },
      { x: 170, y: 340 },
    ],
    [
      { x: 230, y: 340 },
      { x: 210, y: 340 },
    ],
  ]);
  expect((await app.placeOf(1)).x - (await app.placeOf(0)).x).toBeCloseTo(90, 0);
  await expectEdges(app, ['0-1', '0-2', '1-2']);
});

test('a selection is made, moved, copied, joined, arranged, subdivided and merged', async ({ app }) => {
  await tap(app, 'Move', 0, 6, 7, 2, 7);
  await expectDrawn(app, 'selected', [0, 2, 6]);
  await tap(app, 'Join as a cycle');
  await expectSize(app, 25, 43);
  await tap(app, 'Copy', 'Paste');
  await expectSize(app, 28, 46);
  await tap(app, 'Align in a column');
  await expect.poll(async () => (await app.placeOf(25)).x - (await app.placeOf(26)).x).toBeCloseTo(0);
  await tap(app, 'Merge into one vertex');
  await expectSize(app, 26, 43);
  await tap(app, 'Undo', 'Undo', 'Undo', 'Undo', 'Fit to view');
  await expectSize(app, 25, 40);

  const [from, to] = [await app.placeOf(18), await app.placeOf(24)];
  await swipe(app, [
    [
      { x: to.x + 30, y: to.y + 30 },
      { x: from.x - 20, y: from.y - 20 },
    ],
  ]);
  await expectDrawn(app, 'selected', [18, 19, 23, 24]);
  await swipe(app, [[to, { x: to.x + 20, y: to.y }]]);
  expect((await app.placeOf(18)).x).toBeCloseTo(from.x + 20, 0);
  await tap(app, await middleOf(app, 2, 3), 'Subdivide');
  await expectSize(app, 26, 41);
});

test('a wall is painted in one stroke, and a door is opened in it', async ({ app }) => {
  await app.openFile('room.map', hall(5));
  await tap(app, 'Close the import note', 'Wall');
  await expectFitted(app);
  const cell = (x, y) => app.pixelOf({ x: x * SPACING, y: y * SPACING });
  await swipe(app, [[await cell(2, 0), await cell(2, 4)]]);
  await expect.poll(async () => (await app.drawn()).labels.length).toBe(20);
  await expect(app.status('Proved bounds')).toHaveText('μ = 4');
  await tap(app, 'Door', await cell(2, 2));
  await expect.poll(async () => (await app.drawn()).labels).toContain('x2y2');
  await tap(app, 'Undo', 'Undo');
  await expect.poll(async () => (await app.drawn()).labels.length).toBe(25);
});

test('a large map is cropped by dragging its frame', async ({ app, page }) => {
  await app.openFile('town.map', hall(120));
  const frame = page.locator('.crop-frame');
  const before = await frame.boundingBox();
  const corner = { x: before.x + before.width, y: before.y + before.height };
  await swipe(app, [[corner, { x: before.x + 30, y: before.y + 30 }]]);
  const small = await frame.boundingBox();
  expect(small.width).toBeLessThan(40);
  await swipe(app, [
    [
      { x: small.x + 8, y: small.y + 8 },
      { x: small.x + 108, y: small.y + 58 },
    ],
  ]);
  expect((await frame.boundingBox()).x - small.x).toBeGreaterThan(90);
  await tap(app, 'Open this part');
  await expect(app.status('Import')).toContainText(/a part of town.map.*: \d{2,3} vertices/);
});

test('a robot is dragged along an edge, and the planner covers nothing', async ({ app }) => {
  await app.visit('Robots');
  await tap(app, 'Slide by hand');
  await expectFitted(app);
  await swipe(app, [[await app.placeOf(12), await app.placeOf(7)]]);
  await expectDrawn(app, 'chosen', [1, 7, 10, 14, 23]);
  await tap(app, 'Plan the moves');
  await expect(app.status('Narration')).toContainText('Every robot sees every other');
  await tap(app, 'Play');
  await expect(app.canvas()).toBeInViewport({ ratio: 0.99 });
});
