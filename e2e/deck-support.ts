import AxeBuilder from '@axe-core/playwright';
import { Driver } from '../scripts/driver';
import { expect } from './support';

export const link = (app, name) => app.page.getByRole('link', { name, exact: true }).first();
export const scene = (app, number) =>
  app.page.getByRole('listitem', { name: `Scene ${number}`, exact: true });
export const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

/** The scene before it stays on screen for a moment after the click. */
export async function goToScene(student, name) {
  await link(student, name).click();
  await student.page.locator('.pips [aria-current]').and(link(student, name)).waitFor();
}

export async function addToDeck(app, words = {}) {
  await app.press('Add to deck');
  for (const [label, text] of Object.entries(words))
    await app.page.getByRole('textbox', { name: label }).fill(text);
  await app.press('Add the scene');
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
}

export async function expectAccessible({ page }) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

/** Someone else, with a browser of their own. */
export async function visitor(browser, site, address, viewport = { width: 1280, height: 720 }) {
  const page = await (await browser.newContext({ viewport, serviceWorkers: 'block' })).newPage();
  await page.goto(address);
  return new Driver(page, site.address);
}

/** Makes a deck whose exercises each ask for three vertices of a cycle, and goes to its page. */
export async function setExercises(app, ...titles) {
  await app.generate('cycle');
  for (const Title of titles) await addToDeck(app, { Title });
  await app.press('Open the deck');
  for (const number of titles.keys()) {
    await scene(app, number + 1)
      .getByLabel('Exercise', { exact: true })
      .selectOption('reach');
    await scene(app, number + 1)
      .getByLabel('Size', { exact: true })
      .fill('3');
  }
}

export async function handInLink(student, name) {
  await link(student, 'Hand in').click();
  if (name) await student.field('Your name').fill(name);
  await expect(student.field('Hand-in link')).toHaveValue(/handin=/);
  return student.field('Hand-in link').inputValue();
}
