import { create } from 'zustand';

export const VIEWS = ['explore', 'compare', 'experiments', 'learn'] as const;
export type View = (typeof VIEWS)[number];

/** From a hash such as "#/learn/grids" or "#/explore?graph=…&watch=genetic&step=37". */
export interface Route {
  readonly view: View;
  readonly page: string;
  readonly query: URLSearchParams;
}

export function readRoute(hash: string): Route {
  const [path, query] = hash.replace(/^#\/?/, '').split('?');
  const [name, page = ''] = path.split('/');
  return { view: VIEWS.find((view) => view === name) ?? 'explore', page, query: new URLSearchParams(query) };
}

export const useRoute = create<Route>(() => readRoute(location.hash));

export function navigate(view: View): void {
  location.hash = `#/${view}`;
  useRoute.setState(readRoute(location.hash));
}
