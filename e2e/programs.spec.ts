import { STARTERS } from '../src/solvers/programs/starters';
import { search } from '../src/testing/class';
import { addToDeck, expectAccessible, link, scene, visitor } from './deck-support';
import { downloaded, expect, expectDrawn, newTab, saved, sharedLink, solvedByCommand, test } from './support';

const running = ({ page }) => page.locator('.cm-line.running');
const ENDLESS = search(
  'for (;;) {\nset.clear();\nfor (const v of random.shuffle(graph.vertices)) if (set.canAdd(v)) set.add(v);\n}',
);

async function write(app, program) {
  await app.fill({ Algorithm: 'own' });
  await app.field('Program').fill(program);
}

/** Counts the requests for the interpreter's work, which a worker gets as a message that holds the program. */
const countRuns = ({ page }) =>
  page.context().addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.runs = 0;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === 'startTask' && JSON.stringify(message).includes('"own"')) window.runs++;
      return post.call(this, message, ...rest);
    };
  });

test('the editor loads on use, completes our words, and keeps its keys to itself', async ({ app, page }) => {
  const scripts = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  await app.button('Run').waitFor();
  expect(await scripts()).not.toContain('ProgramEditor');
  await app.fill({ Algorithm: 'own' });
  await page.locator('.cm-line').nth(3).click();
  expect(await scripts()).toContain('ProgramEditor');
  await app.keys('End', 'Enter');
  await page.keyboard.type('set.inv');
  await expect(page.getByRole('option', { name: 'invisiblePairs' })).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('.cm-completionInfo')).toContainText('cannot see each other');
  await page.getByRole('option', { name: 'invisiblePairs' }).click();
  await page.keyboard.type('; // w s d e');
  await expect(page.locator('.cm-line').nth(4)).toHaveText('    set.invisiblePairs(); // w s d e');
  await expect(app.button('Pick')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(app);
  await app.keys('Control+Enter');
  await expect(page.locator('.player')).toBeVisible();
});

test('its calls are the animation, both ways, up to an error that names its line', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await write(
    app,
    search('set.add(0);\nset.add(1);\nconsole.log("<b>size</b>", set.size);\nset.canAdd(2);\nset.ad(3);'),
  );
  await app.press('Watch');
  await expect(page.getByRole('alert')).toContainText('Line 6: set.ad does not exist');
  await expect(page.locator('.cm-line.faulty')).toHaveText('set.ad(3);');
  const printed = page.getByRole('list', { name: 'Printed' });
  await app.press('Step forward', 'Step forward', 'Step forward');
  await expect(printed).toHaveText('line 4 <b>size</b> 2');
  await app.press('Step forward');
  await expect(running(app)).toHaveText('set.canAdd(2);');
  await expect(app.status('Narration')).toContainText('No: 0 would not see 2, since 1 would be in the way');
  await expectAccessible(app);
  await app.press('Step back', 'Step back');
  await expect(running(app)).toHaveText('set.add(1);');
  await expect(printed).toHaveText('');
  await expectDrawn(app, 'chosen', [0, 1]);

  await app.field('Program').fill(search('set.add(7);'));
  await expect(running(app)).toHaveCount(0);
  await app.press('Watch the changed program', 'Result');
  await expect(app.status('Narration')).toContainText('a valid set of 1 vertex');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await saved(app);
  await page.reload();
  await expect(app.field('Program')).toContainText('set.add(7);');
});

test('the browser and the command line give the same set, also where the budget ends the run', async ({
  app,
}) => {
  const program = ENDLESS.replace('set.clear();', 'set.clear(); console.log(Math.random(), Date.now());');
  await app.generate('torus', { Rows: 9, Columns: 11 });
  await write(app, program);
  await app.fill({ 'Work budget': 12, Seed: 5 });
  await app.press('Run');
  await expect(app.status('Result')).toContainText('The work budget of 12 is used up');
  const { set, printed } = solvedByCommand(
    program,
    '--family',
    'torus:9,11',
    '--param',
    'work=12',
    '--seed',
    '5',
  );
  await expectDrawn(app, 'chosen', set);
  await expect(app.page.getByRole('list', { name: 'Printed' }).getByRole('listitem')).toHaveText(
    printed.map(({ line, text }) => `line ${line} ${text}`),
  );
});

test('a run with no end is stopped with its best set, also inside a callback', async ({ app }) => {
  await write(app, ENDLESS);
  await app.fill({ 'Work budget': 1e9 });
  await app.press('Run');
  await expect(app.status('Result')).toContainText('size10');
  await app.press('Stop');
  await expect(app.status('Result')).toContainText(/size10.*Stopped early/);
  await app
    .field('Program')
    .fill(search('const list = Array(1e6);\n[1].forEach(() => { for (;;) list.fill(0); });'));
  await app.press('Run', 'Stop');
  await app.button('Run').waitFor();
  await expect(app.page.getByRole('alert'), 'it was stopped, and did not end by itself').toHaveCount(0);
  await app.press('Restarts', 'Run');
  await expect(app.status('Result')).toContainText('round 20');
});

test('nothing runs because a link, a deck or a saved race was opened', async ({
  app,
  page,
  browser,
  site,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await write(app, search('set.add(3);\nset.add(9);'));
  await app.press('Watch', 'Step forward');
  await expect(app.status('Narration')).toContainText('It adds 3');
  const run = await sharedLink(app);
  await addToDeck(app);
  await app.press('Race it against the paper’s three', 'Last step');
  await expect(page.getByText('Held equal: the graph and the seeds')).toBeVisible();
  const race = await sharedLink(app);
  await app.fill({ Budget: 'equal' });
  await expect(page.getByText('Held equal: the graph, the seeds and the seconds')).toBeVisible();

  const other = await visitor(browser, site, site.address);
  await countRuns(other);
  const expectWaiting = async () => {
    await expect(other.status('Waiting program')).toBeVisible();
    await other.page
      .getByText(/μ = 10/)
      .first()
      .waitFor();
    expect(await other.page.evaluate(() => window.runs)).toBe(0);
    await other.press('Run the program');
    await expect(other.status('Waiting program')).toHaveCount(0);
    await expect.poll(() => other.page.evaluate(() => window.runs)).toBeGreaterThan(0);
  };
  for (const address of [run, race]) {
    await other.page.goto('about:blank');
    await other.page.goto(address);
    await expectWaiting();
    if (address === run) await expect(other.status('Narration')).toContainText('It adds 3');
  }
  await other.button('Step forward').waitFor();
  await saved(other);
  await other.page.reload();
  await expectWaiting();

  await countRuns(app);
  await page.reload();
  await app.visit('Teach');
  await link(app, /^My deck/).click();
  await expect(scene(app, 1).getByRole('img')).toHaveAccessibleName(/runs only when you say so/);
  await app.press('Present');
  await expect(app.status('Waiting program')).toBeVisible();
  expect(await page.evaluate(() => window.runs)).toBe(0);
});

test('a replaced program is in the Library, in a second tab and in the backup, and not in a link', async ({
  app,
  browser,
  site,
}) => {
  const mine = `// Mine <i>\n${search('set.add(5);')}`;
  await write(app, mine);
  await app.press('Swaps');
  await expect(app.page.getByText('“Mine <i>”, is kept in the Library')).toBeVisible();
  await app.field('Program').press('Control+z');
  await expect(app.field('Program')).toContainText('set.add(5);');
  await app.press('Keep a copy in the Library');
  await expect(app.page.getByText('is already in the Library')).toBeVisible();
  await app.press('Reset');
  expect(String(await downloaded(app, () => app.press('Save as a file')))).toBe(mine);

  await app.fill({ Algorithm: 'random' });
  const other = await visitor(browser, site, await sharedLink(app));
  await expect(other.field('Algorithm')).toHaveValue('random');
  await other.fill({ Algorithm: 'own' });
  await expect(other.field('Program')).toContainText('// Greedy');

  const second = await newTab(app);
  await second.press('Library', 'Delete the program Mine <i>');
  await second.page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await expect(second.page.getByRole('list', { name: 'Programs' }).getByRole('listitem')).toHaveCount(1);
  const backup = await downloaded(second, () => second.press(/^Back up/));
  await other.press('Library');
  await other.page
    .locator('dialog input[type=file]')
    .setInputFiles({ name: 'b.json', mimeType: 'application/json', buffer: backup });
  await other.press(/^Mine <i>/, 'Run');
  await expectDrawn(other, 'chosen', [5]);
});

test('a crossover is written in the player, and a program runs on many graphs', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.press('Watch');
  await app.fill({ Crossover: 'own' });
  await app
    .field('Your crossover')
    .fill(STARTERS.crossover[0].replace('// a and b', 'console.log("parents", a.length > 0);\n// '));
  await app.press('Watch the changed program');
  // A step cannot go past what has been computed.
  await page.getByText('Printed in the whole run').waitFor();
  await expect(app.status('Outcome')).toHaveAttribute('aria-busy', 'false');
  await app.press('Step forward', 'Step forward', 'Step forward');
  await expect(page.getByText('Printed in this birth')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Printed' })).toHaveText('line 3 parents true');
  await app.field('Your crossover').fill('export default () => oops');
  await app.press('Watch the changed program');
  await expect(page.getByRole('alert')).toContainText('Line 1 of your crossover: “oops” is not known');

  await app.press('Back');
  await write(app, search('set.add(0);'));
  await app.visit('On many graphs');
  await app.field('Your own').check();
  await expect(app.field('Program')).toContainText('set.add(0);');
  await app.fill({ Graphs: 'sweep', To: 5 });
  await app.press('Run the experiment');
  await expect(page.locator('.recharts-bar-rectangle')).toHaveCount(4);
});

test('the page’s policy refuses scripts that are not ours, and any other host, also in an embed', async ({
  app,
  browser,
  site,
}) => {
  await app.open('#/learn/own-program');
  await app.button('Check it').waitFor();
  await app.press('Share', 'Embed in a page');
  const body = await app.field('Embed code').inputValue();
  const { page } = await visitor(browser, site, `${site.address}icon.svg`);
  await page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html; charset=utf-8', body }),
  );
  await page.goto(`${site.address}course.html`);
  const frame = await (await page.locator('iframe').elementHandle()).contentFrame();
  await frame.getByRole('button', { name: 'Watch' }).click();
  await frame.getByRole('button', { name: 'Back', exact: true }).click();
  await expect(frame.getByRole('status', { name: 'Task' })).toContainText('It finds a valid set of 17');
  // The test's own server under another name, which makes it another origin.
  const elsewhere = site.address.replace('127.0.0.1', 'localhost');
  await frame.evaluate((address) => {
    window.refused = [];
    addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
      window.refused.push(effectiveDirective),
    );
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    setTimeout('window.ran = true');
    new Image().src = `${address}icon.svg`;
    fetch(address).catch(() => undefined);
  }, elsewhere);
  await expect
    .poll(() => frame.evaluate(() => window.refused.sort()))
    .toEqual(['connect-src', 'img-src', 'script-src', 'script-src-elem']);
  expect(await frame.evaluate(() => window.ran)).toBeUndefined();
});
