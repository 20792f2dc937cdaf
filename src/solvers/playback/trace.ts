import type { Frame } from './frame';

const BYTE_BUDGET = 64_000_000;
const FRAME_BYTES = 300;
const CHART_POINTS = 240;

/** What the player needs to know of a whole trace. Plain data; places index the frames that are kept. */
export interface Outline {
  readonly length: number;
  /** How many frames the run has made, kept or not. */
  readonly steps: number;
  /** Only every `stride`-th frame of a chapter is kept, once memory runs short. */
  readonly stride: number;
  readonly chapters: readonly { readonly title: string; readonly start: number }[];
  readonly improvements: readonly number[];
  /** A sample of the frames' stats, each with its `place`. */
  readonly series: readonly Readonly<Record<string, number>>[];
}

interface Entry {
  /** Its place among all the frames of the run, which thinning does not change. */
  readonly step: number;
  readonly frame: Frame;
  readonly opensChapter: boolean;
}

/** The frames of a watched run, within a fixed amount of memory. */
export class Trace {
  private entries: Entry[] = [];
  private steps = 0;
  private stride = 1;
  private bytes = 0;

  constructor(private readonly budget = BYTE_BUDGET) {}

  add(frame: Frame): void {
    const last = this.entries.at(-1);
    // The newest frame is always there to be seen, and makes way for the next unless it is one to keep.
    if (last && !this.keeps(last)) this.bytes -= weigh(this.entries.splice(-1));
    const entry = { step: this.steps++, frame, opensChapter: last?.frame.chapter !== frame.chapter };
    this.entries.push(entry);
    this.bytes += weigh([entry]);
    while (this.bytes > this.budget && this.stride < 2 * this.steps) {
      this.stride *= 2;
      this.entries = this.entries.filter((kept) => kept === entry || this.keeps(kept));
      this.bytes = weigh(this.entries);
    }
  }

  at(place: number): Entry | undefined {
    return this.entries[Math.max(0, Math.min(place, this.entries.length - 1))];
  }

  /** The place of the last kept frame that is not after the step. */
  placeOf(step: number): number {
    return Math.max(
      0,
      this.entries.findLastIndex((entry) => entry.step <= step),
    );
  }

  outline(): Outline {
    const chapters: { title: string; start: number }[] = [];
    const improvements: number[] = [];
    const charted: number[] = [];
    this.entries.forEach(({ frame, opensChapter }, place) => {
      if (opensChapter) chapters.push({ title: frame.chapter, start: place });
      if (frame.improved) improvements.push(place);
      if (frame.stats) charted.push(place);
    });
    const every = Math.ceil(charted.length / CHART_POINTS);
    const series = charted
      .filter((_, i) => i % every === 0 || i === charted.length - 1)
      .map((place) => ({ ...this.entries[place].frame.stats, place }));
    return {
      length: this.entries.length,
      steps: this.steps,
      stride: this.stride,
      chapters,
      improvements,
      series,
    };
  }

  /** Improvements are spared for as long as thinning the rest is enough. */
  private keeps({ step, frame, opensChapter }: Entry): boolean {
    return opensChapter || step % this.stride === 0 || (!!frame.improved && this.stride * 16 < this.steps);
  }
}

function weigh(entries: readonly Entry[]): number {
  return entries.reduce((sum, { frame }) => sum + FRAME_BYTES + (frame.bytes ?? 0), 0);
}
