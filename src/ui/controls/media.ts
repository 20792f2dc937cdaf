import { useCallback, useSyncExternalStore } from 'react';
import type { Theme } from '../../scene/palette';
import { usePreferences } from '../../state/preferences';

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

export function useTheme(): Theme {
  const systemIsDark = useMedia('(prefers-color-scheme: dark)');
  return usePreferences((preferences) => preferences.theme) ?? (systemIsDark ? 'dark' : 'light');
}

/** The width below which the style sheets stack the panels. */
export const useNarrow = (): boolean => useMedia('(max-width: 1023px)');

/** Gives a function that says "tap" for "click" where the pointer is a finger. */
export function usePointerWords(): (text: string) => string {
  const coarse = useMedia('(pointer: coarse)');
  return (text) => (coarse ? text.replaceAll('Click', 'Tap').replaceAll('click', 'tap') : text);
}
