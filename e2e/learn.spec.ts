import { readdirSync } from 'node:fs';
import { CHALLENGES } from '../src/lessons/challenges';
import { expect, expectDrawn, solvedInNode, test } from './support';

test('every lesson and challenge can be completed, and progress is remembered', async ({ app, page }) => {
  const files = readdirSync('src/lessons/course').sort();
  const lessons = await Promise.all(
    files.map(async (file) => (await import(`../src/lessons/course/${file}`)).default),
  );
  await app.visit('Learn');
  await page.getByRole('link', { name: lessons[0].title }).click();
  for (const { id, title, graph, start, solution = solvedInNode(graph, 'auto').set } of [
    ...lessons,
    ...CHALLENGES,
  ]) {
    await expect(page.getByRole('heading', { name: title })).toBeVisible();
    await expect(app.status('Task')).toContainText('Your task');
    await app.press('Hint');
    await app.click(
      ...start.filter((v) => !solution.includes(v)),
      ...solution.filter((v) => !start.includes(v)),
    );
    await expect(app.status('Task')).toContainText('Well done');
    expect(page.url(), 'it waits for the student').toContain(`#/learn/${id}`);
    await page.getByRole('link', { name: /^(Next|Contents)$/ }).click();
  }
  await page.reload();
  await expect(page.getByRole('img', { name: 'Done:' })).toHaveCount(lessons.length + CHALLENGES.length);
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
  await expect(app.button('Library')).toBeVisible();
  await expectDrawn(app, 'chosen', [1, 4, 5, 7, 13]);
  await app.press('Library', /^5 × 5 grid/);
  await expectDrawn(app, 'chosen', [0, 1, 10, 12, 14, 23]);
});
