// Makes the README's screenshot and animation from the real app: npm run media.
import gifenc from 'gifenc';
import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { withApp } from './with-app';

const TRANSPARENT = 127;

/** Each frame holds only the pixels that changed, which keeps the file small. */
function toGif(shots: readonly Buffer[], delay: number): Uint8Array {
  const images = shots.map((shot) => PNG.sync.read(shot));
  const pixelsOf = ({ data }: PNG): Uint8Array => new Uint8Array(data);
  const palette = gifenc.quantize(pixelsOf(images[images.length >> 2]), TRANSPARENT);
  const frames = images.map((image) => gifenc.applyPalette(pixelsOf(image), palette));
  const gif = gifenc.GIFEncoder();
  frames.forEach((frame, i) => {
    const changes = frame.map((colour, at) => (frames[i - 1]?.[at] === colour ? TRANSPARENT : colour));
    const options = {
      palette: i === 0 ? [...palette, [0, 0, 0]] : undefined,
      transparent: i > 0,
      transparentIndex: TRANSPARENT,
      dispose: 1,
    };
    gif.writeFrame(changes, images[i].width, images[i].height, {
      ...options,
      delay: i === frames.length - 1 ? 6 * delay : delay,
    });
  });
  gif.finish();
  return gif.bytes();
}

await withApp(async (app) => {
  const { page } = app;
  const shoot = async (): Promise<Buffer> => {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(450);
    return page.screenshot();
  };

  await app.generate('grid', { Rows: 6, Columns: 8 });
  await app.press('Find μ');
  await app.status('Result').getByText('Proved optimal').waitFor();
  const chosen = (await app.drawn()).roles.chosen ?? [];
  await app.click(...[27, 28, 19].filter((v) => !chosen.includes(String(v))).slice(0, 1));
  await app.settle();
  await app.press(/ blocked by /);
  writeFileSync('docs/media/explore.png', await shoot());

  await app.generate('grid', { Rows: 7, Columns: 7 });
  await app.press('Watch', 'Pause');
  await page.locator('.recharts-line').first().waitFor({ state: 'attached' });
  const last = Number(await app.field('Step').getAttribute('max'));
  const shots: Buffer[] = [];
  for (let step = 0; step <= last; step += step < 100 ? 5 : 1) {
    await app.field('Step').fill(String(step));
    shots.push(await shoot());
  }
  writeFileSync('docs/media/genetic.gif', toGif(shots, 400));
});
