import { create } from 'zustand';
import { messageOf } from '../../graph/errors';

/** For a few seconds; until the user moves on to another page or scene; until it is dismissed. */
type Stay = 'briefly' | 'here' | 'always';

export interface Notice {
  readonly id: number;
  readonly tone: 'info' | 'error';
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
  readonly stay: Stay;
  readonly madeAt: number;
}

const MOST_SHOWN = 3;
const BRIEF_MS = 8000;
/** A notice as new as this is about the move itself. */
const FRESH_MS = 500;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

let nextId = 0;

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

export function notify(
  text: string,
  tone: Notice['tone'] = 'info',
  action?: Notice['action'],
  stay: Stay = tone === 'error' || action ? 'here' : 'briefly',
): void {
  const id = nextId++;
  const fresh = { id, tone, text, action, stay, madeAt: performance.now() };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.text !== text), fresh].slice(-MOST_SHOWN),
  }));
  if (stay === 'briefly') setTimeout(() => dismiss(id), BRIEF_MS);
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

/** Drops what was said about the page or scene that the user has left. */
export function moveOn(): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ stay, madeAt }) => stay === 'always' || performance.now() - madeAt < FRESH_MS),
  }));
}
