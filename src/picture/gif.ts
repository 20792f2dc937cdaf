import { applyPalette, GIFEncoder, quantize } from 'gifenc/dist/gifenc.esm.js';

const COLOURS = 127;

/** Makes an animated GIF. Each frame holds only the pixels that changed, which keeps the file small. */
export class GifWriter {
  private readonly gif = GIFEncoder();
  private previous?: Uint32Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  /** Shows the picture for that many milliseconds. */
  add(picture: Uint8ClampedArray, delay: number): void {
    const { previous } = this;
    const rgba = picture.slice();
    const palette = quantize(rgba, COLOURS);
    const pixels = applyPalette(rgba, palette);
    const now = (this.previous = new Uint32Array(rgba.buffer));
    const transparentIndex = palette.push([0, 0, 0]) - 1;
    if (previous)
      for (let i = 0; i < now.length; i++) if (now[i] === previous[i]) pixels[i] = transparentIndex;
    this.gif.writeFrame(pixels, this.width, this.height, {
      palette,
      delay,
      transparent: !!previous,
      transparentIndex,
      dispose: 1,
    });
  }

  finish(): Uint8Array {
    this.gif.finish();
    return this.gif.bytes();
  }
}
