// A moment link holds no frames: it replays its run. A revision tells whether that is still the run that its maker saw.
// The first bundle holds this file, so it imports nothing.

/** Raised whenever the frames change. Whatever is not listed is at its first revision. */
const PRESENT = new Map([
  ['exact', 2],
  ['auto', 2],
]);

/** As they stood in the release whose links have `frame=` and no revision. These never change. */
const NUMBERED = new Map([
  ['exact', 2],
  ['auto', 2],
]);

/** The revision of what a link replays: an algorithm by its name, "check" or "proof". */
export const revisionOf = (watch: string): number => PRESENT.get(watch) ?? 1;

/** The revision of a link that stores none. Those of the first release are counted, with `step=`. */
export const releasedRevision = (watch: string, isCounted: boolean): number =>
  isCounted ? 1 : (NUMBERED.get(watch) ?? 1);
