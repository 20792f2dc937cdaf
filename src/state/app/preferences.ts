import { create } from 'zustand';
import type { Theme } from '../../picture/palette';
import { notify } from './notices';
import { attempt } from './tab-memory';

export interface Preferences {
  /** Null follows the system. */
  readonly theme: Theme | null;
  readonly snap: boolean;
  /** Whether single letters act as shortcuts. */
  readonly letterKeys: boolean;
  /** The ids of the lessons and challenges that are done. */
  readonly completed: readonly string[];
}

const KEY = 'sightline-preferences';
const VERSION = 1;

/** The defaults stand in for whatever is unreadable. */
function load(): Preferences {
  const stored: unknown = attempt(() => JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  const { theme, snap, letterKeys, completed }: Record<string, unknown> = Object(stored);
  return {
    theme: theme === 'light' || theme === 'dark' ? theme : null,
    snap: snap === true,
    letterKeys: letterKeys !== false,
    completed: Array.isArray(completed) ? completed.filter((id) => typeof id === 'string') : [],
  };
}

export const usePreferences = create<Preferences>(load);

export function setPreferences(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  const text = JSON.stringify({ version: VERSION, ...usePreferences.getState() });
  if (attempt(() => (localStorage.setItem(KEY, text), true))) return;
  notify(
    'The browser’s storage is blocked or full, so settings and progress last only until this tab closes.',
  );
}

/** Takes over what another tab has stored, so that neither undoes the other's progress. */
export function followOtherTabs(): void {
  addEventListener('storage', (event) => event.key === KEY && usePreferences.setState(load()));
}

export function markCompleted(id: string): void {
  const { completed } = usePreferences.getState();
  if (!completed.includes(id)) setPreferences({ completed: [...completed, id] });
}
