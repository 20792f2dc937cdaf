// A browser may clear a site's storage when space is short, and Safari does after seven days without a visit.
let asked = false;

/** Asks it not to. Firefox puts the question to the user, so call this only when there is work to keep. */
export function askToPersist(): void {
  if (asked) return;
  asked = true;
  navigator.storage?.persist?.().catch(() => undefined); // a refusal shows in the library
}

export async function isPersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}
