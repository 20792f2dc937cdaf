// What this tab has open. A new tab, or a restart, takes up what was open last, except for a show and a hidden μ.
type Subject = 'graph' | 'experiment' | 'setup' | 'show' | 'hidden';

/** For localStorage and sessionStorage, which may be blocked, full or garbled. */
export function attempt<Answer>(use: () => Answer): Answer | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export const localEntries = (prefix: string): [key: string, text: string][] =>
  attempt(() => Object.entries<string>(localStorage).filter(([key]) => key.startsWith(prefix))) ?? [];

export function rememberOpen(subject: Subject, value: string): void {
  attempt(() => sessionStorage.setItem(`sightline-open-${subject}`, value));
  if (subject !== 'show' && subject !== 'hidden')
    attempt(() => localStorage.setItem(`sightline-open-${subject}`, value));
}

export function recallOpen(subject: Subject, inThisTab = false): string | null {
  const key = `sightline-open-${subject}`;
  return attempt(() => sessionStorage.getItem(key) ?? (inThisTab ? null : localStorage.getItem(key))) ?? null;
}
