import { useCallback, useSyncExternalStore } from 'react';
import type { Theme } from '../../picture/palette';
import { usePreferences } from '../../state/app/preferences';
import { useScreen } from '../../state/app/screen';

const lists = new Map<string, MediaQueryList>();

/** Parsing a query takes long enough to show when many parts draw many frames. */
function listOf(query: string): MediaQueryList {
  const list = lists.get(query) ?? matchMedia(query);
  lists.set(query, list);
  return list;
}

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = listOf(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => listOf(query).matches);
}

export function useTheme(): Theme {
  const systemIsDark = useMedia('(prefers-color-scheme: dark)');
  return usePreferences((preferences) => preferences.theme) ?? (systemIsDark ? 'dark' : 'light');
}

/** The width below which the style sheets stack the panels. */
export const useNarrow = (): boolean => useMedia('(max-width: 1023px)');

/** A phone, held either way, where they leave out all but the drawing, its words and one row of controls. */
export const usePhone = (): boolean =>
  useMedia('(max-width: 559px), (max-width: 1023px) and (max-height: 499px)');

/** How much larger than life to draw small print: more than 1 on a projector. */
export function useProjectorScale(): number {
  const presenting = useScreen((screen) => screen.presenting);
  const [wide, wider] = [useMedia('(min-width: 1024px)'), useMedia('(min-width: 1700px)')];
  return !presenting || !wide ? 1 : wider ? 2 : 1.35;
}

/** Gives a function that says "tap" for "click" where the pointer is a finger. */
export function usePointerWords(): (text: string) => string {
  const coarse = useMedia('(pointer: coarse)');
  return (text) =>
    coarse ? text.replaceAll('Click', 'Tap').replaceAll('click', 'tap').replaceAll('Point at', 'Tap') : text;
}
