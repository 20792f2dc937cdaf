import { followOtherTabs } from './app/preferences';
import { useScreen } from './app/screen';
import { startRouting } from './links';
import { startSaving } from './storage/saved';
import { startLibrary } from './workspace/library';

/** Everything that listens to the page starts here, and nothing starts by being imported. */
export async function startState(): Promise<void> {
  startSaving();
  followOtherTabs();
  if (!useScreen.getState().embedded) await startLibrary();
  await startRouting();
}
