import type { Frame } from './frame';

const BYTE_BUDGET = 64_000_000;
const FRAME_BYTES = 300;
const CHART_POINTS = 240;

/** How the run stood at a frame: its computing time, its best valid size and its upper bound. */
export interface Stamp {
  readonly ms: number;
  readonly found: number;
  readonly bound: number;
}

/** What the player needs to know of a whole list. Plain data; places index the frames that are kept. */
export interface Outline {
  readonly length: number;
  /** How many frames the run has made, kept or not. */
  readonly made: number;
  /** Only every `stride`-th frame of a chapter is kept, once memory runs short. */
  readonly stride: number;
  /** The solver has passed over some of its decisions. */
  readonly sampled: boolean;
  readonly chapters: readonly { readonly title: string; readonly start: number }[];
  /** The place of the last frame before the closing ones. */
  readonly mainEnd: number;
  readonly improvements: readonly number[];
  /** The frames at which the best size or the bound changed, and the last. */
  readonly stamps: readonly (Stamp & { readonly place: number })[];
  /** Where the size of the set that is being made valid changed, as far as a chart has room; 0 where there is none. */
  readonly invalid: readonly { readonly place: number; readonly ms: number; readonly size: number }[];
  /** A sample of the frames' stats, each with its `place`. */
  readonly series: readonly Readonly<Record<string, number>>[];
}

export const BLANK_OUTLINE: Outline = {
  length: 0,
  made: 0,
  stride: 1,
  sampled: false,
  chapters: [],
  mainEnd: 0,
  improvements: [],
  stamps: [],
  invalid: [],
  series: [],
};

/** A frame by its number, by computing time, or by its number in a link with `step=`. */
export type FrameRef = { readonly number: number } | { readonly ms: number } | { readonly counted: number };

interface Entry extends Stamp {
  /** Its number among all the frames of the run, which thinning does not change. */
  readonly number: number;
  /** The `spans` of all the frames before it. */
  readonly counted: number;
  readonly frame: Frame;
  readonly opensChapter: boolean;
}

/** The frames of a watched run, within a fixed amount of memory. */
export class FrameList {
  made = 0;
  private entries: Entry[] = [];
  private readonly chapters = new Set<string>();
  private counted = 0;
  private stride = 1;
  private bytes = 0;

  constructor(private readonly budget = BYTE_BUDGET) {}

  add(frame: Frame, stamp: Stamp = { ms: 0, found: 0, bound: 0 }): void {
    const last = this.entries.at(-1);
    // The newest frame is always there to be seen, and makes way for the next unless it is one to keep.
    if (last && !this.keeps(last)) this.bytes -= weigh(this.entries.splice(-1));
    const opensChapter = !this.chapters.has(frame.chapter);
    const entry = { ...stamp, number: this.made++, counted: this.counted, frame, opensChapter };
    this.chapters.add(frame.chapter);
    this.counted += frame.spans ?? 1;
    this.entries.push(entry);
    this.bytes += weigh([entry]);
    while (this.bytes > this.budget && this.stride < 2 * this.made) {
      this.stride *= 2;
      this.entries = this.entries.filter((kept) => kept === entry || this.keeps(kept));
      this.bytes = weigh(this.entries);
    }
  }

  at(place: number): Entry | undefined {
    return this.entries[Math.max(0, Math.min(place, this.entries.length - 1))];
  }

  /** The place of the last kept frame that is not after the reference. */
  placeOf(ref: FrameRef): number {
    const [[key, value]] = Object.entries(ref) as [['number' | 'ms' | 'counted', number]];
    let [low, high] = [0, this.entries.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.entries[middle][key] <= value) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Whether the frames so far settle the place of the reference. */
  reaches(ref: FrameRef): boolean {
    return 'number' in ref ? ref.number < this.made : !('counted' in ref) || ref.counted < this.counted;
  }

  outline(): Outline {
    const { entries, made, stride } = this;
    const chapters: { title: string; start: number }[] = [];
    const stamps: Outline['stamps'][number][] = [];
    const invalid: Outline['invalid'][number][] = [];
    const improvements: number[] = [];
    const charted: number[] = [];
    let [mainEnd, sampled] = [0, false];
    entries.forEach(({ frame, opensChapter, ms, found, bound }, place) => {
      const before = stamps.at(-1);
      if (before?.found !== found || before.bound !== bound || place === entries.length - 1)
        stamps.push({ place, ms, found, bound });
      if (frame.invalid !== undefined && frame.invalid !== (invalid.at(-1)?.size ?? 0))
        invalid.push({ place, ms, size: frame.invalid });
      if (opensChapter) chapters.push({ title: frame.chapter, start: place });
      if (frame.improved) improvements.push(place);
      if (frame.stats) charted.push(place);
      if (!frame.closing) mainEnd = place;
      sampled ||= !!frame.skipped;
    });
    const series = thinned(charted).map((place) => ({ ...entries[place].frame.stats, place }));
    return {
      length: entries.length,
      made,
      stride,
      sampled,
      chapters,
      mainEnd,
      improvements,
      stamps,
      invalid: thinned(invalid),
      series,
    };
  }

  /** Improvements are spared for as long as thinning the rest is enough. */
  private keeps({ number, frame, opensChapter }: Entry): boolean {
    return opensChapter || number % this.stride === 0 || (!!frame.improved && this.stride * 16 < this.made);
  }
}

function thinned<Point>(points: readonly Point[]): Point[] {
  const every = Math.ceil(points.length / CHART_POINTS);
  return points.filter((_, i) => i % every === 0 || i === points.length - 1);
}

function weigh(entries: readonly Entry[]): number {
  return entries.reduce((sum, { frame }) => sum + FRAME_BYTES + (frame.bytes ?? 0), 0);
}
