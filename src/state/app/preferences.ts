import { create } from 'zustand';
import type { Theme } from '../../picture/palette';
import { notify } from './notices';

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

function readPreferences(text: string | null): Preferences {
  let stored: Record<string, unknown> = {};
  try {
    stored = Object(JSON.parse(text ?? '{}'));
  } catch {
    // The defaults below stand in for whatever is unreadable.
  }
  const { theme, snap, letterKeys, completed } = stored;
  return {
    theme: theme === 'light' || theme === 'dark' ? theme : null,
    snap: snap === true,
    letterKeys: letterKeys !== false,
    completed: Array.isArray(completed) ? completed.filter((id) => typeof id === 'string') : [],
  };
}

function load(): Preferences {
  try {
    return readPreferences(localStorage.getItem(KEY));
  } catch {
    return readPreferences(null);
  }
}

export const usePreferences = create<Preferences>(load);

export function setPreferences(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...usePreferences.getState() }));
  } catch {
    notify(
      'The browser’s storage is blocked or full, so settings and progress last only until this tab closes.',
    );
  }
}

/** Takes over what another tab has stored, so that neither undoes the other's progress. */
export function followOtherTabs(): void {
  addEventListener('storage', (event) => event.key === KEY && usePreferences.setState(load()));
}

export function markCompleted(id: string): void {
  const { completed } = usePreferences.getState();
  if (!completed.includes(id)) setPreferences({ completed: [...completed, id] });
}
