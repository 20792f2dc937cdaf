import { withWorker } from '../../../workers/pool';
import { GIF_SIZE, paintGifPage, type GifPage, type GifLook } from './page';

/** Gives the pictures of an animation one by one, each with the share of the work that is then done. */
export type GifPages = () => AsyncIterable<GifPage & { readonly done: number }>;

/** The last picture stays up this long before the animation starts again. */
export const LAST_SECONDS = 4;

/** Paints each picture and has a worker add it to a GIF. When stopped, it gives the animation so far. */
export function makeGif(
  pages: GifPages,
  look: GifLook,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Blob> {
  const { width, height } = GIF_SIZE;
  const pen = Object.assign(document.createElement('canvas'), GIF_SIZE).getContext('2d', {
    willReadFrequently: true,
  });
  if (!pen) throw new Error('The browser gave no canvas to draw the animation on.');
  return withWorker(async (worker) => {
    await worker.call((api) => api.startGif(width, height));
    for await (const { panels, seconds, done } of pages()) {
      paintGifPage(pen, look, panels);
      const { data } = pen.getImageData(0, 0, width, height);
      await worker.call((api) => api.addToGif(data, 1000 * seconds));
      onProgress(done);
      if (signal.aborted) break;
    }
    return new Blob([new Uint8Array(await worker.call((api) => api.finishGif()))], { type: 'image/gif' });
  });
}
