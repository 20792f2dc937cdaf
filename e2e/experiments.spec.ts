import { spawnSync } from 'node:child_process';
import { downloaded, expect, expectDrawn, solvedInNode, test } from './support';

const rowsOf = async (app) => JSON.parse(await downloaded(app, () => app.press('JSON'))).rows;
const sizes = (rows) => rows.map(({ graph, algorithm, seed, size }) => [graph, algorithm, seed, size].join());

test('the quick suite stops, resumes after a reload, and agrees with the command line', async ({
  app,
  page,
}) => {
  await app.visit('On many graphs');
  await app.fill({ Runs: 4 });
  await app.press('Run the experiment');
  await expect(app.status('Progress')).toHaveText(/^[1-9]\d* of 41 graphs, about/);
  await app.press('Stop');
  await expect(app.status('Progress')).toContainText('stopped');
  const kept = await rowsOf(app);
  await page.reload();
  expect(await rowsOf(app)).toEqual(kept);
  await app.press('Resume');
  await expect(app.status('Progress')).toHaveText('41 of 41 graphs, finished', { timeout: 150_000 });
  const rows = await rowsOf(app);
  expect(rows).toEqual(expect.arrayContaining(kept.filter((row) => row.referenceProved)));

  const { stdout } = spawnSync(
    process.execPath,
    'bin/sightline.js experiment --suite quick --runs 4 --json'.split(' '),
    { encoding: 'utf8' },
  );
  expect(sizes(rows)).toEqual(
    sizes(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ),
  );
  const findings = page.getByRole('list', { name: 'Findings' });
  await expect(findings).toContainText(/Hypergraph finds the largest sets in \d+ of 14 classes:[^.]*Trees/);
  const repaired = rows.filter((row) => row.unrepairedValid === false).length;
  await expect(findings).toContainText(`Genetic needed repair in ${repaired} of 164 runs`);
  await app.press('Tables');
  const trees = page.getByRole('table', { name: /^Table 2/ }).getByRole('row', { name: 'Trees n100' });
  await expect(trees.getByRole('cell')).toHaveText([
    ...['n100', '7', 'μ', /^0\..* paper 0.547/, '1.000 paper 1.000'],
    ...[/^0\./, /^[2-9]\..* paper 2.573/, /%$/],
  ]);
  await expect(trees.getByRole('cell', { name: 'best:' })).toHaveText('1.000 paper 1.000');
  expect(String(await downloaded(app, () => app.press('LaTeX')))).toContain('\\begin{tabular}');
});

test('a sweep is charted, and a point or a row opens its graph with its set', async ({ app, page }) => {
  await app.visit('On many graphs');
  await app.fill({ Graphs: 'sweep', From: 4, To: 6 });
  await app.press('Run the experiment');
  await expect(app.status('Progress')).toHaveText('3 of 3 graphs, finished');
  await expect(page.locator('.recharts-bar-rectangle')).toHaveCount(6);
  for (const chart of ['time', 'degree', 'clique', 'property', 'growth']) {
    await app.fill({ Chart: chart });
    await expect(page.locator('.recharts-scatter-symbol').first()).toBeVisible();
    if (chart === 'property') await expect(page.getByText(/^Hypergraph \(r = \d\.\d\d\)/)).toBeVisible();
  }
  await page.locator('.recharts-scatter').nth(1).locator('.recharts-scatter-symbol').last().click();
  await expectDrawn(app, 'chosen', solvedInNode('grid:6,6', 'hypergraph').set);
  await app.visit('On many graphs');
  await app.press('Runs', 'grid:5,5');
  await expectDrawn(app, 'chosen', solvedInNode('grid:5,5', 'random').set);
});

test('one bad file or graph does not end the run, and the CSV is safe in a spreadsheet', async ({
  app,
  page,
}) => {
  await app.visit('On many graphs');
  await app.fill({ Graphs: 'files' });
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles([file('=1+1.g6', 'IheA@GUAo\n'), file('cut.gml', 'graph [ node [')]);
  await expect(page.getByText('cut.gml is left out')).toBeVisible();
  await app.press('Run the experiment');
  await expect(app.status('Progress')).toHaveText('1 of 1 graph, finished');
  expect(String(await downloaded(app, () => app.press('CSV')))).toMatch(
    /\n"?'=1\+1\.g6"?,Other,n10,10,15,random,1,6,/,
  );

  await app.fill({
    Graphs: 'sweep',
    Family: 'erdos-renyi',
    Vary: 'p',
    From: 0,
    To: 0.5,
    'In steps of': 0.25,
  });
  await app.press('Run the experiment');
  await expect(app.status('Progress')).toHaveText('3 of 3 graphs, finished');
  await expect(page.getByText('never connected')).toBeVisible();
  expect(await rowsOf(app)).toHaveLength(6);

  await page.reload();
  await app.field('Experiment to show').selectOption({ index: 1 });
  await expect(app.status('Progress')).toHaveText('1 of 1 graph, finished');
});
