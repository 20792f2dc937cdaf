// The hand-ins that a lecturer has gathered for each deck, until the tab closes.
import { create } from 'zustand';
import type { Found } from '../documents/hand-in-pile';
import { withWorker } from '../workers/pool';

/** By the key of the deck. */
export const usePiles = create<Readonly<Record<string, readonly Found[] | undefined>>>(() => ({}));

export async function findHandIns(sources: readonly (File | string)[]): Promise<Found[]> {
  return withWorker(async (worker) => {
    const found: Found[] = [];
    for (const source of sources) found.push(...(await worker.call((api) => api.findHandIns(source))));
    return found;
  });
}

/** What is there already is not added again. Returns how many that was. */
export function addToPile(key: string, found: readonly Found[]): number {
  const pile = usePiles.getState()[key] ?? [];
  const identity = (one: Found): string => JSON.stringify('handIn' in one ? one.handIn : one);
  const seen = new Set(pile.map(identity));
  const fresh = found.filter((one) => !seen.has(identity(one)) && seen.add(identity(one)));
  usePiles.setState({ [key]: [...pile, ...fresh] });
  return found.length - fresh.length;
}
