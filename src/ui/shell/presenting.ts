import { present } from '../../state/app/screen';

/** Presenting works without full screen too, so a browser that refuses it is no fault. */
export function setPresenting(presenting: boolean): void {
  present(presenting);
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
  // A hidden button would keep the focus, and with it the space bar.
  if (document.activeElement instanceof HTMLButtonElement) document.activeElement.blur();
}
