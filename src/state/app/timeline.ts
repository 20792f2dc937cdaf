// Whatever is being played on screen, for the keys to work: the player or a race.
import { create } from 'zustand';

export interface Controls {
  toggle(): void;
  step(by: 1 | -1): void;
  /** Beyond the end is the end. */
  seek(position: number): void;
}

/** In frames a second. Null starts slowly and speeds up. */
export type Speed = number | null;
export const SPEEDS = [0.5, 1, 2, 4, 10, 30, 60];

export const useTimeline = create<{ controls: Controls | null }>(() => ({ controls: null }));

export const holdControls = (controls: Controls | null): void => useTimeline.setState({ controls });

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;
