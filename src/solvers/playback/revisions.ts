// A moment link holds no frames: it replays its run. A revision tells whether that is still the run that its maker saw.
// The first bundle holds this file, so it imports nothing.

/** Raised whenever the frames change. Whatever is not listed is at its first revision. */
const PRESENT = new Map([
  ['annealing', 2],
  ['exact', 2],
  ['auto', 2],
  ['sat', 2],
]);

/** As they stood in the release whose links have `frame=` and no revision. These never change. */
const NUMBERED = new Map([
  ['exact', 2],
  ['auto', 2],
]);

/** The revision of what a link replays: an algorithm by its name, "check" or "proof". */
export const revisionOf = (watch: string): number => PRESENT.get(watch) ?? 1;

/** The first release's links, with `step=`, count only better sets and bounds. These have since found others. */
const RECOUNTED = ['exact', 'auto'];

/** Whether a link still replays the frames that its maker saw. */
export const isSameRun = (watch: string, revision: number | undefined, isCounted: boolean): boolean =>
  isCounted && revision === undefined
    ? !RECOUNTED.includes(watch)
    : (revision ?? NUMBERED.get(watch) ?? 1) === revisionOf(watch);
