// What this tab has open. Each tab has its own; where storage is blocked, a reload opens the newest instead.
type Subject = 'graph' | 'experiment' | 'show';

export function rememberOpen(subject: Subject, id: string): void {
  try {
    sessionStorage.setItem(`sightline-open-${subject}`, id);
  } catch {
    // Nothing is lost but the choice.
  }
}

export function recallOpen(subject: Subject): string | null {
  try {
    return sessionStorage.getItem(`sightline-open-${subject}`);
  } catch {
    return null;
  }
}
