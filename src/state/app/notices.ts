import { create } from 'zustand';
import { messageOf } from '../../graph/errors';

/**
 * For a few seconds or until the next edit; for a few seconds; until the user moves on; until it is dismissed; the same,
 * for the last way to keep some work.
 */
type Stay = 'edit' | 'briefly' | 'here' | 'always' | 'guarded';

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

const keep = (
  test: (notice: Notice, i: number, all: readonly Notice[]) => unknown,
  ...fresh: Notice[]
): void => useNotices.setState(({ notices }) => ({ notices: [...notices.filter(test), ...fresh] }));

export const dismiss = (id: number): void => keep((notice) => notice.id !== id);

export function notify(
  text: string,
  tone: Notice['tone'] = 'info',
  action?: Notice['action'],
  stay: Stay = tone === 'error' || action ? 'here' : 'briefly',
): void {
  const id = nextId++;
  const fresh = { id, tone, text, action, stay, madeAt: performance.now() };
  keep((notice) => notice.text !== text, fresh);
  keep(({ stay }, i, all) => stay === 'guarded' || i >= all.length - MOST_SHOWN);
  if (stay === 'edit' || stay === 'briefly') setTimeout(() => dismiss(id), BRIEF_MS);
}

export const reportError = (error: unknown): void => notify(messageOf(error), 'error');

/** For the moment when the user has moved on from whatever failed. */
export const dismissErrors = (): void => keep(({ tone, action }) => tone !== 'error' || action);

/** For what is said about one editing command, which should not lie over the drawing during the next. */
export const notifyUntilEdit = (text: string): void => notify(text, 'info', undefined, 'edit');

export const dismissOnEdit = (): void => keep(({ stay }) => stay !== 'edit');

/** Drops what was said about the page or scene that the user has left. */
export const moveOn = (): void =>
  keep(
    ({ stay, madeAt }) =>
      !['edit', 'briefly', 'here'].includes(stay) || performance.now() - madeAt < FRESH_MS,
  );
