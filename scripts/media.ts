// Makes the README's screenshot and animation from the real app: npm run media.
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { GifWriter } from '../src/picture/gif';
import { withApp } from './with-app';

await withApp(async (app) => {
  const { page } = app;
  const shoot = async (): Promise<Buffer> => {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1000);
    return page.screenshot();
  };

  await app.generate('grid', { Rows: 6, Columns: 8 });
  await app.chooseLargest();
  await app.status('Verdict').getByText('maximum').waitFor();
  await app.press('Change graph');
  const chosen = (await app.drawn()).roles.chosen ?? [];
  await app.click(...[27, 28, 19].filter((v) => !chosen.includes(String(v))).slice(0, 1));
  await app.settle();
  await app.press(/ blocked by /);
  writeFileSync('docs/media/explore.png', await shoot());

  await app.generate('grid', { Rows: 10, Columns: 10 });
  await app.press('Watch', 'Pause', 'Result', 'First step');
  await page.locator('.recharts-line').first().waitFor({ state: 'attached' });
  const gif = new GifWriter(1280, 720);
  const add = async (ms: number): Promise<void> =>
    gif.add(new Uint8ClampedArray(PNG.sync.read(await shoot()).data), ms);
  // One birth phase by phase, then the generations, then the repair.
  for (let phase = 0; phase < 8; phase++) {
    await add(1700);
    await app.press('Step forward');
  }
  const last = Number(await app.field('Step').getAttribute('max'));
  for (let step = 4; step <= last; step += step < 100 ? 12 : 8) {
    await app.field('Step').fill(String(step));
    await add(900);
  }
  await app.press('Last step');
  await add(3000);
  writeFileSync('docs/media/genetic.gif', gif.finish());
});
