/** Enough for print, and for a slide even when the figure is narrow. */
const LEAST_DPI = 300;
const LEAST_PIXELS = 2400;
/** Browsers refuse a larger canvas. */
const MOST_PIXELS = 16e6;
/** The signature and the header chunk. */
const HEADER_BYTES = 33;

/** The chunk that tells other programs how large the picture is on paper. */
async function resolutionChunk(pixelsPerMetre: number): Promise<Uint8Array<ArrayBuffer>> {
  const { gzipSync } = await import('fflate');
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  view.setUint32(8, pixelsPerMetre);
  view.setUint32(12, pixelsPerMetre);
  chunk[16] = 1;
  // A gzip stream ends with the same CRC-32, in the other byte order, and the length.
  chunk.set(gzipSync(chunk.slice(4, 17)).slice(-8, -4).reverse(), 17);
  return chunk;
}

export async function svgToPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { width, height } = image;
  const scale = Math.min(
    Math.max(LEAST_DPI / 96, LEAST_PIXELS / width),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await canvas.convertToBlob();
  const chunk = await resolutionChunk(Math.round((96 * scale) / 0.0254));
  return new Blob([png.slice(0, HEADER_BYTES), chunk, png.slice(HEADER_BYTES)], { type: png.type });
}
