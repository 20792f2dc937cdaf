// A student looks at one scene of a deck: it can be played, but it leads to no editor and no solver.
import { create } from 'zustand';

/** `leave` goes back to the student's page, and is there only while a scene is being viewed. */
export const useViewing = create<{ leave: (() => void) | null }>(() => ({ leave: null }));

export const isViewing = (): boolean => useViewing.getState().leave !== null;
export const useIsViewing = (): boolean => useViewing(({ leave }) => leave !== null);
