// Share links: making them, and following the address bar.
import { momentQuery, readMoment } from '../documents/moment';
import { askPool } from '../workers/pool';
import { openMoment, type Caught } from './moments';
import { notify, reportError } from './notices';
import { openShared } from './opening';
import { readRoute, useRoute } from './route';

/** With a moment, the link opens the same run or race, paused at the same frame. */
export async function shareLink({ document, moment }: Caught): Promise<string> {
  const payload = await askPool((api) => api.encodeShare(document));
  const view = moment?.kind === 'race' ? 'compare' : 'explore';
  return `${location.href.split('#')[0]}#/${view}?${moment ? `${momentQuery(moment)}&` : ''}graph=${payload}`;
}

async function followAddress(): Promise<void> {
  const route = readRoute(location.hash);
  useRoute.setState(route);
  const { query } = route;
  if (!['graph', 'watch', 'race'].some((key) => query.has(key))) return;
  // The link leaves the address bar, so that a reload shows the saved work instead of opening another copy.
  history.replaceState(null, '', `#/${route.view}`);
  const payload = query.get('graph');
  if (payload === null)
    return notify('The link is cut short: its graph is missing. Ask for the whole link.', 'error');
  if (!(await openShared(payload))) return;
  try {
    const moment = readMoment(query);
    if (moment) await openMoment(moment);
  } catch (error) {
    reportError(error);
  }
}

export function startRouting(): void {
  addEventListener('hashchange', () => void followAddress());
  void followAddress();
}
