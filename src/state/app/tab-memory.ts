// What this tab has open. A new tab, or a restart, takes up what was open last, except for a show.
type Subject = 'graph' | 'experiment' | 'setup' | 'show';

export function rememberOpen(subject: Subject, value: string): void {
  try {
    sessionStorage.setItem(`sightline-open-${subject}`, value);
    if (subject !== 'show') localStorage.setItem(`sightline-open-${subject}`, value);
  } catch {
    // Nothing is lost but the choice.
  }
}

export function recallOpen(subject: Subject, inThisTab = false): string | null {
  try {
    const own = sessionStorage.getItem(`sightline-open-${subject}`);
    return inThisTab ? own : (own ?? localStorage.getItem(`sightline-open-${subject}`));
  } catch {
    return null;
  }
}
