import { STRUGGLERS } from '../src/testing/class';
import { addToDeck, expectAccessible, file, handInLink, link, scene, visitor } from './deck-support';
import { downloaded, expect, newTab, saved, sharedLink, test } from './support';

const rows = ({ page }, name) => page.getByRole('table', { name }).locator('tbody tr');

async function setTerms(app, graphs, Seeds) {
  await (await app.reach(/^Graphs, one family/, app.page.getByLabel(/^Graphs, one family/))).fill(graphs);
  await app.fill({ Seeds });
}

test('a student changes a starter, watches it and hands it in, and a class of five is marked rightly', async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.generate('grid', { Rows: 10, Columns: 10 });
  await addToDeck(app, { Title: 'Write one' });
  await app.press('Open the deck');
  await scene(app, 1).getByLabel('Exercise', { exact: true }).selectOption('program');
  await app.fill({ 'Size to reach': 19, 'Work budget (100 is about ½ s)': 30 });
  await app.field('Sample graphs, one family a line').fill('gird:3,3');
  await expect(app.status('Can it be done')).toContainText('A sample cannot be made. Unknown family "gird"');
  await app.field('Sample graphs, one family a line').fill('cycle:7');
  await expect(app.status('Can it be done')).toContainText('It can be done');

  const student = await visitor(browser, site, await sharedLink(app, 'Share the deck'));
  await student.press('Check it');
  await expect(student.status('Task')).toContainText('It finds a valid set of 17, and 19 are needed');
  await expect(rows(student, 'Sizes on the samples').last()).toHaveText(/7 vertices.*3333/);
  await student.page.locator('.cm-line').nth(1).click();
  await student.keys('End', 'Enter');
  await student.page.keyboard.insertText('for (let i = 0; i < 20; i++) if (set.clear(), true)');
  await expect(student.status('Task')).toContainText('has not been run yet');
  await student.press('Watch');
  await expect(student.page.locator('.cm-line.running')).toContainText('set.canAdd');
  await student.press('Result');
  await expect(student.status('Narration')).toContainText('a valid set of 19');
  await student.press('Back');
  await expect(student.status('Task')).toContainText('Well done');
  await expectAccessible(student);
  await link(student, 'Hand in').click();
  await student.field('Your name').waitFor();
  await student.page.goBack();
  await expect(student.status('Task')).toContainText('Well done');
  await saved(student);
  await student.page.reload();
  await expect(student.field('Your program')).toContainText('i < 20');
  await expect(student.status('Task'), 'a reload runs nothing').toContainText('has not been run yet');
  const good = await handInLink(student, '=Good');
  const handIn = JSON.parse(await downloaded(student, () => student.press('Save as a file')));

  await link(app, 'Mark hand-ins').click();
  await app.field('Or paste links, as many as you like').fill(good);
  await app.press('Add the links');
  const others = Object.entries(STRUGGLERS).map(([name, program]) =>
    file(`${name}.json`, JSON.stringify({ ...handIn, name, answers: [{ ...handIn.answers[0], program }] })),
  );
  await page.locator('.hand-in-intake input').setInputFiles(others);
  await expect(app.status('Marking')).toContainText('5 programs are still to be run');
  await setTerms(app, 'grid:6,9\nnone', 2);
  await app.press('Run the tournament');
  await expect(page.getByRole('alert')).toContainText('Unknown family "none"');
  await setTerms(app, 'grid:6,9\ntorus:7,7', 2);
  await app.press('Run the tournament');
  await expect(app.status('Tournament')).toHaveText('5 programs and the paper’s three have run.', {
    timeout: 60_000,
  });

  const expectMarked = async (lecturer) => {
    await expect(rows(lecturer, 'Marks')).toHaveText([
      /^=Good1 of 1✓ rightIt finds a valid set of 19$/,
      /^Hog0 of 1✗ wrongOut of memory. Line 3/,
      /^Loop0 of 1✗ wrongHangs. Line 2/,
      /^Typo0 of 1✗ wrongSyntax error. Line 3/,
      /^Weak0 of 1✗ wrongIt finds a valid set of 2, and 19 are needed$/,
    ]);
    await expect(rows(lecturer, 'Leaderboard')).toHaveText([
      /^1. =Good/,
      ...[2, 3, 4].map((rank) => new RegExp(`^${rank}. \\w+ \\(the paper’s\\)`)),
      /^5. Weak/,
      /^6. Hog0.0%.*Out of memory in every run/,
      /^6. Loop0.0%.*Hangs in every run/,
      /^6. Typo0.0%.*Syntax error in every run/,
    ]);
  };
  await expectMarked(app);
  await app.press('Read the program of Loop');
  await expect(app.field('The program of Loop')).toContainText('while (true)');
  await expectAccessible(app);
  const csv = String(await downloaded(app, () => app.press('Save the leaderboard as CSV'))).split(/\r?\n/);
  expect(csv[0]).toContain('Rank,Name,"Score (% of best)","grid:6,9","torus:7,7"');
  expect(csv[1]).toMatch(/^1,"?'=Good/);
  expect(csv[5]).toMatch(/^5,Weak,[\d.]+,2,2,2,30,$/);
  await saved(app);
  await expectMarked(await newTab(app, page.url()));

  for (const name of ['=Good', 'Weak', 'Genetic (the paper’s)']) await app.field(`Race ${name}`).check();
  await app.press('Race these 3');
  await app.button('Step forward').waitFor();
  await expect(page.locator('.lane-changes')).toHaveText([/=Good/, '', /Weak/]);
  await link(app, 'Back to the leaderboard').click();
  await expect(app.button('Race these 3')).toBeInViewport();
});

test('a tournament is stopped and reloaded, keeps who has run, and goes on from there', async ({
  app,
  page,
}) => {
  await app.open('#/learn/work/lab/3');
  await app.field('Your program').fill(STRUGGLERS.Loop);
  await page.goto(await handInLink(app, 'Loop'));
  await setTerms(app, 'cycle:9', 100);
  await app.press('Run the tournament');
  await expect(app.status('Tournament')).toHaveText('3 of 4 entrants have run.', { timeout: 60_000 });
  await app.press('Stop');
  await expect(app.button('Run the rest')).toBeEnabled();
  await saved(app);
  await page.reload();
  await expect(rows(app, 'Leaderboard')).toHaveCount(3);
  await setTerms(app, 'cycle:9', 1);
  await expect(app.status('Tournament')).toContainText('still that of the graphs and seeds before');
  await app.press('Run the tournament');
  await expect(rows(app, 'Leaderboard').last()).toContainText('Hangs');
  await app.press('Clear', 'Undo');
  await expect(rows(app, 'Leaderboard')).toHaveCount(4);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the lesson is done by touch', async ({ app }) => {
    await app.open('#/learn/own-program');
    for (const name of ['Starters and files', 'Swaps', 'Watch']) await app.button(name).tap();
    await expect(app.page.locator('.cm-line.running')).toBeAttached();
    await expectAccessible(app);
    await app.button('Back').tap();
    await expect(app.status('Task')).toContainText('Well done');
    await expectAccessible(app);
  });
});
