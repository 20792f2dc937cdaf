import { readFileSync } from 'node:fs';
import { naivePairs } from '../src/testing/naive';
import { isValid } from '../src/visibility/check';
import { downloaded, expect, expectDrawn, graphOf, solvedInNode, test } from './support';

const line = (page) => page.locator('.pseudocode [aria-current] > span');

test('the genetic run plays, scrubs back, and ends on the result of Solve', async ({ app, page }) => {
  await app.generate('grid', { Rows: 7, Columns: 7 });
  await app.press('Watch');
  await app.fill({ Speed: '60' });
  await expect(app.status('Narration')).toContainText('The result is a valid set');
  await expect(app.button('Play')).toBeVisible();
  await expectDrawn(app, 'chosen', solvedInNode('grid:7,7', 'genetic').set);

  await app.field('Step').fill('37');
  const { set, invisiblePairs } = solvedInNode('grid:7,7', 'genetic', {
    parameters: { generations: 37 },
  }).unrepaired;
  await expect(app.status('Narration')).toContainText(/Generation 37: \d+ of 100 births survived/);
  await expect(line(page)).toContainText('keep the best 50');

  await app.fill({ 'View of the population': 'matrix' });
  const population = app.field('Individual shown on the graph');
  const { height } = await population.boundingBox();
  await population.click({ position: { x: 100, y: 0.6 * height } });
  await expect(app.status('Narration')).toContainText(/Generation 37: .* number \d\d, with/);
  for (let rank = Number(await population.getAttribute('aria-valuenow')); rank > 1; rank--) {
    await app.keys('ArrowUp');
    await expect(population).toHaveAttribute('aria-valuenow', String(rank - 1));
  }
  await expect(app.status('Narration')).toContainText(
    `the fittest, with ${set.length} vertices and ${invisiblePairs} invisible pairs`,
  );
  await expectDrawn(app, 'chosen', set);

  // The invisible pairs are too many to draw, so pointing at a vertex draws just its own.
  const count = naivePairs(graphOf('grid:7,7'), set).filter((pair) => pair.includes(set[0])).length;
  expect((await app.drawn()).roles.invisible).toBeUndefined();
  const { x, y } = await app.placeOf(set[0]);
  await page.mouse.move(x, y);
  await expect.poll(async () => (await app.drawn()).roles.invisible?.length).toBe(count);
  expect((await app.drawnByNumber()).unseen).toHaveLength(count);
  await expect(page.locator('.name-tag')).toContainText(`Vertex ${set[0]}: in ${count} invisible pair`);

  await app.keys('ArrowRight');
  await expect(app.status('Narration')).toContainText('Generation 38:');
  await app.fill({ 'View of the population': 'ancestors' });
  await expect(page.getByRole('region', { name: 'Family tree' })).toBeVisible();
  await expect(population).toHaveAttribute('aria-valuetext', /born in generation 38,/);
  await population.press('ArrowDown');
  await expect(population).not.toHaveAttribute('aria-valuetext', /born in generation 38,/);
  await app.press('Open this generation');
  await expect(app.status('Narration')).toContainText('parents');
  await app.keys('PageDown');
  await expect(line(page)).toContainText('parent A OR parent B');
  await app.press('Repair');
  await expect(app.status('Narration')).toContainText('Repair drops vertex');
});

test('playing shows the operators without being asked', async ({ app, page }) => {
  await app.press('Watch');
  await expect(page.locator('.phase-title')).toHaveText('Parents one birth, 1 of 6');
  await expect(page.locator('.slide-over')).toBeAttached();
  await expect(page.locator('.glide')).toBeAttached();
});

test('a link of the first release opens on its generation', async ({ app }) => {
  const payload = readFileSync('fixtures/documents/player-link-1.txt', 'utf8').trim();
  await app.open(payload);
  await expect(app.status('Narration')).toContainText('Generation 37:');
  await expect(app.button('Play')).toBeVisible();
});

test('a link opens on an exact moment, which a clicker steps in projector mode', async ({ app, page }) => {
  await page.getByText('Parameters and seed').click();
  await app.fill({ Seed: 42 });
  await app.press('Watch', 'Result');
  await app.field('Step').fill('12');
  await expect(app.status('Narration')).toContainText('Generation 12');
  const sentence = await app.status('Narration').textContent();
  await app.press('Share');
  const link = await app.field('Link').inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.status('Narration')).toHaveText(sentence);
  await expect(page.getByRole('heading', { name: 'Genetic, seed 42' })).toBeVisible();
  await app.keys('p', 'PageDown', 'PageDown', 'PageUp');
  await expect(app.status('Narration')).toContainText('Generation 13');
  await expect(page.getByRole('navigation')).toHaveCount(0);
  await app.keys('Escape');
  await expect(page.getByRole('navigation')).toBeVisible();
});

test.describe('with reduced motion, which starts paused', () => {
  test.use({ contextOptions: { reducedMotion: 'reduce' } });

  test('the hypergraph shows a few triples and is then summed up, and its leftovers are marked', async ({
    app,
  }) => {
    await app.generate('grid', { Rows: 4, Columns: 4 });
    await app.fill({ Algorithm: 'hypergraph' });
    await app.press('Watch');
    for (let i = 0; i < 5; i++) {
      await expect(app.status('Narration')).toContainText('A vertex grows with each that it lies in');
      await app.press('Step forward');
    }
    await expect(app.status('Narration')).toContainText('gives 200 hyperedges');
    await app.press('Open the building');
    await expect(app.status('Narration')).toHaveText(
      'The path from 0 to 2 gives the hyperedge {0, 1, 2}, which makes 1 so far.',
    );
    await expectDrawn(app, 'hyperedge', ['0-1', '1-2']);
    await app.press('Delete');
    await expect(app.status('Narration')).toContainText('of the 200 remaining hyperedges');
    await app.press('Leftovers');
    await expect.poll(async () => (await app.drawn()).roles.addable?.length).toBe(3);
  });

  test('random sampling jumps from one improvement to the next', async ({ app, page }) => {
    await app.fill({ Algorithm: 'random' });
    await app.press('Watch');
    await expect(app.status('Narration')).toContainText('The best set is empty');
    await app.press('Step forward');
    await expect(app.status('Narration')).toContainText('Trial 1 draws');
    await app.press('Next improvement');
    await expect(app.status('Narration')).toContainText('accepted');
    await expect(page.getByRole('figure', { name: 'Chance that a sample is valid' })).toBeVisible();
    await app.press('Use the result');
    await expectDrawn(app, 'chosen', solvedInNode('grid:5,5', 'random').set);
  });

  test('the check shows the distance that differs', async ({ app }) => {
    await app.press(/^More/, 'Watch the check', 'Next comparison', 'Next comparison');
    await expect(app.status('Narration')).toHaveText(
      'Vertex 14 is at distance 4 without obstacles and 6 with them, so 10 cannot see 14.',
    );
  });

  /** Steps on, and gives the vertices and lines that are then drawn in each role. */
  async function nextFrame(app) {
    const before = await app.status('Narration').textContent();
    await app.press('Step forward');
    await expect(app.status('Narration')).not.toHaveText(before);
    return drawnRoles(app);
  }

  async function drawnRoles(app) {
    const inOrder = (items = []) =>
      items.map((item) => (/^\d+$/.test(item) ? Number(item) : item)).sort((a, b) => a - b);
    const roles = await app.drawnByNumber();
    return new Proxy(roles, { get: (all, role) => (role === 'then' ? undefined : inOrder(all[role])) });
  }

  const changed = (set, leaving, entering) =>
    [...set.filter((v) => !leaving.includes(v)), ...entering].sort((a, b) => a - b);
  const pixels = (page) =>
    page.locator('.inset-canvas').evaluate(async (canvas) => {
      await new Promise(requestAnimationFrame);
      return canvas.toDataURL();
    });

  test('from frame to frame, a birth draws two parents, their union, and one moved vertex', async ({
    app,
    page,
  }) => {
    await app.generate('grid', { Rows: 10, Columns: 10 });
    await app.press('Watch');
    await expect(app.button('Result')).toBeVisible();
    const pictures = new Set([await pixels(page)]);
    const first = await nextFrame(app);
    expect([first.parentA.length > 0, first.parentB]).toEqual([true, []]);
    const overlay = await nextFrame(app);
    expect(overlay.parentA).toEqual(first.parentA);
    const child = await nextFrame(app);
    pictures.add(await pixels(page));
    expect(child.chosen).toEqual(changed(overlay.parentA, overlay.parentB, overlay.parentB));
    expect(child.chosen.length).toBeGreaterThan(Math.max(overlay.parentA.length, overlay.parentB.length));
    const mutant = await nextFrame(app);
    pictures.add(await pixels(page));
    expect(mutant.move).toEqual([`${mutant.leaving}-${mutant.entering}`]);
    expect(mutant.chosen).toEqual(changed(child.chosen, mutant.leaving, mutant.entering));
    expect((await nextFrame(app)).chosen).toEqual(mutant.chosen);
    expect((await nextFrame(app)).hidden).toEqual(mutant.chosen);
    await expect(app.status('Narration')).toContainText('It is culled');
    pictures.add(await pixels(page));
    expect(pictures.size).toBe(4);
    await expect(page.locator('.canvas-motion')).toHaveCount(0);
  });

  test.describe('each frame draws what changed since the one before', () => {
    for (const [algorithm, parameters] of [
      ['annealing', { Moves: 5000 }],
      ['search', { 'Step limit': 5 }],
      ['hypergraph', {}],
    ]) {
      test(algorithm, async ({ app, page }) => {
        await app.generate('torus', { Rows: 5, Columns: 5 });
        await app.fill({ Algorithm: algorithm });
        await page.getByText('Parameters and seed').click();
        await app.fill(parameters);
        await app.press('Watch');
        await expect(app.button('Result')).toBeVisible();
        if (algorithm === 'hypergraph') await app.press('Delete');
        let before = await nextFrame(app);
        for (let i = 0; i < 15; i++) {
          const now = await nextFrame(app);
          expect(now.entering.length + now.leaving.length + now.proposed.length).toBeGreaterThan(0);
          expect(now.chosen).toEqual(changed(before.chosen, now.leaving, now.entering));
          before = now;
        }
      });
    }
  });

  test('when watched, branch and bound shows a growing tree and what each choice rules out', async ({
    app,
    page,
  }) => {
    await app.generate('petersen');
    await app.fill({ Algorithm: 'exact' });
    await app.press('Watch');
    await expect(app.field('Shortcuts')).not.toBeChecked();
    await expect(app.button('Result')).toBeVisible();
    const [one, two] = [await nextFrame(app), await nextFrame(app)];
    expect(two.chosen).toEqual(changed(one.chosen, [], two.entering));
    const blocked = [...Array(10).keys()].filter(
      (v) => !two.chosen.includes(v) && !isValid(graphOf('petersen:5,2'), [...two.chosen, v]),
    );
    expect([two.leaving, blocked.length > 0]).toEqual([blocked, true]);
    await expect(page.getByRole('img', { name: 'A tree of 2 cases so far' })).toBeVisible();
  });

  test('a changed setting runs again in the player, with the last run left on the chart', async ({
    app,
    page,
  }) => {
    await app.press('Watch');
    await expect(app.button('Result')).toBeVisible();
    await app.press('Settings');
    await app.fill({ 'Starting density': 0.2, Seed: 5 });
    await app.press('Run again', 'Result');
    await expect(page.getByRole('list', { name: 'Series' })).toContainText(
      'Before: Starting density 0.5, seed 1',
    );
    await expect(app.status('Narration')).toContainText(
      `Starting density 0.5) reached ${solvedInNode('grid:5,5', 'genetic').set.length}.`,
    );
    await app.fill({ 'What to chart': 'cloud' });
    await expect(page.locator('.cloud .earlier')).toBeAttached();
    await expectDrawn(
      app,
      'chosen',
      solvedInNode('grid:5,5', 'genetic', { seed: 5, parameters: { density: 0.2 } }).set,
    );
    await app.keys('p');
    await expect(page.getByRole('figure', { name: 'Size against invisible pairs' })).toBeInViewport();
    await expect(page.locator('.pseudocode span:visible')).toHaveText(['return the largest valid set seen']);
    await expect(page.locator('.phase-title')).toHaveText('Result');
  });

  test('a bound shows its evidence, and its cases can be walked and shared', async ({ app, page }) => {
    await app.generate('petersen');
    await app.press('Why at most 6?');
    await expect.poll(async () => (await drawnRoles(app)).invisible.length).toBe(1);
    expect(isValid(graphOf('petersen:5,2'), (await drawnRoles(app)).chosen)).toBe(false);
    await expect(app.status('Verdict')).toContainText('A proof is on show');
    await app.press('Walk through the proof', 'Branching');
    expect((await nextFrame(app)).entering).toHaveLength(1);
    const sentence = await app.status('Narration').textContent();
    await app.press('Share');
    const link = await app.field('Link').inputValue();
    await page.goto('about:blank');
    await page.goto(link);
    await expect(app.status('Narration')).toHaveText(sentence);
    await app.press('Conclusion');
    await expect(app.status('Narration')).toContainText('Every case is closed');
  });

  test('a run is saved as an animation with a picture for each step', async ({ app }) => {
    await app.generate('grid', { Rows: 3, Columns: 4 });
    await app.fill({ Algorithm: 'hypergraph' });
    await app.press('Watch');
    await expect(app.button('Result')).toBeVisible();
    const steps = Number(await app.field('Step').getAttribute('max')) + 1;
    const gif = await downloaded(app, () => app.press('Save GIF'));
    expect(await app.picturesIn(gif), 'with five paths before the first').toBe(steps + 5);
  });

  test('on a phone, the graph, the population and the controls share the screen', async ({ app, page }) => {
    await app.press('Watch', 'Result');
    await page.setViewportSize({ width: 390, height: 844 });
    await app.field('Step').fill('20');
    await page.evaluate(() => scrollTo(0, 0));
    for (const part of [app.canvas(), app.button('Play')]) await expect(part).toBeInViewport({ ratio: 0.99 });
    await expect(app.field('Individual shown on the graph')).toBeInViewport({ ratio: 0.5 });
  });

  test('with its shortcuts, exact shows its bound closing', async ({ app, page }) => {
    await app.fill({ Algorithm: 'exact' });
    await app.press('Watch');
    await app.field('Shortcuts').check();
    await expect(page.getByRole('heading', { name: 'Branch and bound, seed 1, Shortcuts on' })).toBeVisible();
    await app.press('Result');
    await expect(app.status('Narration')).toContainText('proved largest: μ = 10');
    await expect(page.getByRole('figure', { name: 'The interval closing' })).toBeVisible();
  });
});
