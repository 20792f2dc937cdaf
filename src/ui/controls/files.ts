/** Offers the content as a download, under a name that any file system accepts. */
export function download(name: string, extension: string, content: string | Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content,
  );
  link.download = `${
    name
      .replace(/×/g, 'x')
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 80) || 'graph'
  }.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

const PNG_WIDTH = 2400;

export async function svgToPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.max(1, PNG_WIDTH / Math.max(image.width, image.height));
  const fit = Math.min(
    scale,
    8000 / Math.max(image.width, image.height),
    4000 / Math.sqrt(image.width * image.height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(image.width * fit), Math.ceil(image.height * fit));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
