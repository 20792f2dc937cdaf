import { create } from 'zustand';
import { messageOf } from '../graph/errors';

export interface Notice {
  readonly id: number;
  readonly tone: 'info' | 'error';
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
}

const MOST_SHOWN = 3;
const INFO_MS = 8000;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

let nextId = 0;

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Errors, and notices with something to press, stay until they are dismissed. */
export function notify(text: string, tone: Notice['tone'] = 'info', action?: Notice['action']): void {
  const id = nextId++;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text), { id, tone, text, action }].slice(
      -MOST_SHOWN,
    ),
  }));
  if (tone === 'info' && !action) setTimeout(() => dismiss(id), INFO_MS);
}

export function reportError(error: unknown): void {
  notify(messageOf(error), 'error');
}

/** For the moment when the user has moved on from whatever failed. */
export function dismissErrors(): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ tone, action }) => tone !== 'error' || action),
  }));
}
