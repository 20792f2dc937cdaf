import { readdirSync } from 'node:fs';
import { answerKey } from '../src/lessons/answer-key';
import { CHALLENGES } from '../src/lessons/challenges';
import { sceneOf } from '../src/lessons/lesson';
import { ROBOT_LEVELS } from '../src/lessons/robot-levels';
import { drain } from '../src/solvers/algorithm';
import { expect, expectDrawn, solvedInNode, test } from './support';

function clicksFor(lesson) {
  if (lesson.robots) return drain(answerKey(sceneOf(lesson), true)).example.pairs.flat();
  const { graph, start, solution = solvedInNode(graph, 'auto').set } = lesson;
  return [...start.filter((v) => !solution.includes(v)), ...solution.filter((v) => !start.includes(v))];
}

test('every lesson and challenge can be completed, and progress is remembered', async ({ app, page }) => {
  const files = readdirSync('src/lessons/course').sort();
  const lessons = await Promise.all(
    files.map(async (file) => (await import(`../src/lessons/course/${file}`)).default),
  );
  await app.visit('Learn');
  await page.getByRole('link', { name: `1 ${lessons[0].title}` }).click();
  const all = [...lessons, ...CHALLENGES, ...ROBOT_LEVELS];
  for (const lesson of all) {
    const { id, title } = lesson;
    await expect(page.getByRole('heading', { name: title })).toBeVisible();
    await expect(app.status('Task')).toContainText('Your task');
    await app.press('Hint');
    if (lesson.goal.kind === 'breed') await app.fill({ Crossover: 'uniform' });
    else if (lesson.goal.kind === 'program') await app.press('Swaps', 'Check it');
    else await app.click(...clicksFor(lesson));
    await expect(app.status('Task')).toContainText('Well done');
    expect(page.url(), 'it waits for the student').toContain(`#/learn/${id}`);
    await page.getByRole('link', { name: /^(Next|Contents)$/ }).click();
  }
  await page.reload();
  await expect(page.getByRole('img', { name: 'Done:' })).toHaveCount(all.length);
});

test('a lesson has a link and a glossary, and opens in Explore beside the user’s graph', async ({
  app,
  page,
}) => {
  await app.click(0);
  await app.open('#/learn/invisible-pairs');
  await app.press('blocker');
  await expect(page.getByRole('dialog')).toContainText('stands on a shortest path');
  await app.press('Close', 'Open in Explore');
  await expect(app.button('Change graph')).toBeVisible();
  await expectDrawn(app, 'chosen', [1, 4, 5, 7, 13]);
  await app.press('Library', /^5 × 5 grid/);
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
});

test('a solved challenge is shared with its set', async ({ app, page }) => {
  await app.open('#/learn/beat-cube');
  await expect(app.status('Task')).toBeVisible();
  const { set } = solvedInNode('hypercube:3', 'auto');
  await app.click(...set);
  await app.press('Share');
  const link = await app.field('Link').inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(app.status('Task')).toContainText('Well done');
  await expectDrawn(app, 'chosen', set);
});

test('lesson 8 draws the two parents, apart and together', async ({ app }) => {
  await app.open('#/learn/or-crossover');
  const parents = async () => {
    const { parentA = [], parentB = [] } = await app.drawnByNumber();
    return [parentA.length, parentB.length];
  };
  await expect.poll(parents).toEqual([5, 4]);
  await app.press('Parent B');
  await expect.poll(parents).toEqual([0, 4]);
});

test('on a phone the board is in view with its task, and stays put when feedback appears', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 667 });
  await app.open('#/learn/lines-of-sight');
  await expect(app.status('Caption')).toContainText('see each other');
  await expect(app.canvas()).toBeInViewport({ ratio: 0.99 });
  await expect(app.status('Task')).toBeInViewport({ ratio: 0.99 });
  const before = await app.placeOf(8);
  await app.click(1, 3);
  await expect(app.status('Task')).toContainText('Well done');
  expect(await app.placeOf(8)).toEqual(before);
});
