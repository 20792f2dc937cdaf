// Share links: making them, and following the address bar.
import { momentQuery, readMoment } from '../documents/moment';
import type { Caught } from '../documents/replay';
import { askPool } from '../workers/pool';
import { notify, reportError } from './app/notices';
import { addressOf, setRoute, SHOW_GRAPH, useRoute } from './app/route';
import { showDialog, useScreen } from './app/screen';
import { recallOpen } from './app/tab-memory';
import { current } from './workspace/current';
import { recallProof } from './workspace/findings';
import { openMoment, viewOf } from './workspace/moments';
import { openShared } from './workspace/opening';
import { closePlayer } from './workspace/player';

/** With a moment, the link opens the same run or race, paused at the same frame. */
export async function shareLink({ document, moment }: Caught): Promise<string> {
  const payload = await askPool((api) => api.encodeShare(document));
  return addressOf(`#/${viewOf(moment)}?${moment ? `${momentQuery(moment)}&` : ''}graph=${payload}`);
}

/** The fields of a link that bring a deck or a hand-in, and what opens each. */
const ARRIVALS = { scene: 'openEmbedded', deck: 'openDeckLink', handin: 'openHandInLink' } as const;

async function followAddress(): Promise<void> {
  setRoute(location.hash);
  const { view, query } = useRoute.getState();
  if (location.hash.includes('?')) showDialog(null);
  for (const [field, opener] of Object.entries(ARRIVALS)) {
    const payload = query.get(field);
    if (payload === null) continue;
    if (field === 'scene' && !useScreen.getState().embedded) return location.reload();
    return (await import('./classroom/arrivals'))[opener](payload);
  }
  if (!['graph', 'watch', 'race'].some((key) => query.has(key))) return;
  // The link leaves the address bar, so that a reload shows the saved work.
  history.replaceState(null, '', `#/${view}`);
  const payload = query.get('graph');
  if (payload === null)
    return notify('The link is cut short: its graph is missing. Ask for the whole link.', 'error');
  if (!(await openShared(payload, query.has('race')))) return;
  closePlayer();
  // The link may be older than a proof that was made here.
  recallProof(current()).catch(reportError);
  const moment = readMoment(query);
  if (moment) await openMoment(moment);
}

/** A reload in the middle of a show comes back to its scene, and this waits for that. */
export async function startRouting(): Promise<void> {
  const show = location.hash.includes('?') ? null : recallOpen('show');
  addEventListener('hashchange', () => void followAddress().catch(reportError));
  followAddress().catch(reportError);
  if (show?.startsWith('{') && SHOW_GRAPH.includes(useRoute.getState().view))
    await import('./classroom/show').then(({ startShow }) => startShow(JSON.parse(show))).catch(reportError);
}
