// Share links: making them, and following the address bar.
import { askPool } from '../workers/pool';
import { notify } from './notices';
import { openShared } from './opening';
import { watch, type Playback } from './player';
import { readRoute, useRoute } from './route';
import { jobOf, settingsOf } from './solving';
import { currentDocument } from './workspace';

/** With a playback, the link opens the player on the same run, paused at the same step. */
export async function shareLink(playback: Playback | null): Promise<string> {
  let document = currentDocument();
  let moment = '';
  if (playback) {
    const { job, shot } = playback;
    moment = `watch=${job?.algorithm ?? 'check'}&step=${shot?.step ?? 0}&`;
    if (job) document = { ...document, variant: job.variant, solver: settingsOf(job) };
  }
  const payload = await askPool((api) => api.encodeShare(document));
  return `${location.href.split('#')[0]}#/explore?${moment}graph=${payload}`;
}

async function followAddress(): Promise<void> {
  const route = readRoute(location.hash);
  useRoute.setState(route);
  const [payload, watched, step] = ['graph', 'watch', 'step'].map((key) => route.query.get(key));
  if (payload === null && watched === null) return;
  // The link leaves the address bar, so that a reload shows the saved work instead of opening another copy.
  history.replaceState(null, '', `#/${route.view}`);
  if (payload === null)
    return notify('The link is cut short: its graph is missing. Ask for the whole link.', 'error');
  if (!(await openShared(payload)) || watched === null) return;
  await watch(watched === 'check' ? null : jobOf(currentDocument(), watched), {
    startStep: Math.max(0, Math.floor(Number(step)) || 0),
  });
}

export function startRouting(): void {
  addEventListener('hashchange', () => void followAddress());
  void followAddress();
}
