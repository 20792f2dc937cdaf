// Share links: making them, and following the address bar.
import { momentQuery, readMoment } from '../documents/moment';
import { askPool } from '../workers/pool';
import { recallProof } from './claims';
import { openMoment, viewOf, type Caught } from './moments';
import { notify, reportError } from './notices';
import { openShared } from './opening';
import { readRoute, SHOW_GRAPH, useRoute } from './route';
import { showDialog, useScreen } from './screen';
import { recallOpen } from './tab-memory';
import { currentDocument } from './workspace';

export const addressOf = (hash: string): string => location.href.split('#')[0] + hash;

/** With a moment, the link opens the same run or race, paused at the same frame. */
export async function shareLink({ document, moment }: Caught): Promise<string> {
  const payload = await askPool((api) => api.encodeShare(document));
  return addressOf(`#/${viewOf(moment)}?${moment ? `${momentQuery(moment)}&` : ''}graph=${payload}`);
}

/** The fields of a link that bring a deck or a hand-in, and what opens each. */
const ARRIVALS = { scene: 'openEmbedded', deck: 'openDeckLink', handin: 'openHandInLink' } as const;

async function followAddress(): Promise<void> {
  const route = readRoute(location.hash);
  useRoute.setState(route);
  const { query } = route;
  if (location.hash.includes('?')) showDialog(null);
  for (const [field, opener] of Object.entries(ARRIVALS)) {
    const payload = query.get(field);
    if (payload === null) continue;
    if (field === 'scene' && !useScreen.getState().embedded) return location.reload();
    return import('./deck-arrivals').then((arrivals) => arrivals[opener](payload)).catch(reportError);
  }
  if (!['graph', 'watch', 'race'].some((key) => query.has(key))) return;
  // The link leaves the address bar, so that a reload shows the saved work instead of opening another copy.
  history.replaceState(null, '', `#/${route.view}`);
  const payload = query.get('graph');
  if (payload === null)
    return notify('The link is cut short: its graph is missing. Ask for the whole link.', 'error');
  if (!(await openShared(payload))) return;
  // The link may be older than a proof that was made here.
  recallProof(currentDocument()).catch(reportError);
  try {
    const moment = readMoment(query);
    if (moment) await openMoment(moment);
  } catch (error) {
    reportError(error);
  }
}

export function startRouting(): void {
  const arrivedByLink = location.hash.includes('?');
  addEventListener('hashchange', () => void followAddress());
  void followAddress();
  // A reload in the middle of a lecture comes back to its scene.
  const [key, index] = (recallOpen('show') ?? '').split(' ');
  const { view } = useRoute.getState();
  if (key && !arrivedByLink && SHOW_GRAPH.includes(view))
    import('./show').then(({ startShow }) => startShow(key, Number(index))).catch(reportError);
}
