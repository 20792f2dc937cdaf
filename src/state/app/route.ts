import { create } from 'zustand';
import { moveOn } from './notices';
import { useScreen } from './screen';

export const VIEWS = ['explore', 'compare', 'experiments', 'robots', 'learn'] as const;
export type View = (typeof VIEWS)[number];
/** The views that show the current graph. */
export const SHOW_GRAPH: readonly View[] = ['explore', 'compare', 'robots'];

/** From a hash such as "#/learn/grids" or "#/explore?graph=…&watch=genetic&step=37". */
export interface Route {
  readonly view: View;
  readonly page: string;
  /** What follows the page, as the key in "#/learn/deck/KEY". */
  readonly rest: readonly string[];
  readonly query: URLSearchParams;
}

export function readRoute(hash: string): Route {
  const [path, query] = hash.replace(/^#\/?/, '').split('?');
  const [name, page = '', ...rest] = path.replace(/^teach\/?$/, 'learn/teach').split('/');
  const view = VIEWS.find((known) => known === name) ?? 'explore';
  return { view, page, rest, query: new URLSearchParams(query) };
}

export const useRoute = create<Route>(() => readRoute(location.hash));

export function setRoute(hash: string): void {
  const [route, before] = [readRoute(hash), useRoute.getState()];
  useRoute.setState(route);
  if (route.view !== before.view || route.page !== before.page) moveOn();
}

/** The header's links. Compare has two views, and the pages for lecturers belong to the view `learn`. */
export const SECTIONS = ['explore', 'compare', 'robots', 'learn', 'teach'] as const;

export function sectionOf({ view, page }: Route): (typeof SECTIONS)[number] {
  if (view === 'experiments') return 'compare';
  return view === 'learn' && ['teach', 'deck', 'marks'].includes(page) ? 'teach' : view;
}

export const addressOf = (hash: string): string => location.href.split('#')[0] + hash;

export function navigate(view: View): void {
  // An embedded page keeps its address, so that a reload shows its scene again.
  if (!useScreen.getState().embedded) location.hash = `#/${view}`;
  setRoute(`#/${view}`);
}
