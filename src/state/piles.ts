// The hand-ins that a lecturer has gathered for each deck, until the tab closes.
import { create } from 'zustand';
import type { HandIn } from '../documents/hand-in';
import type { Found } from '../documents/hand-in-pile';
import { withWorker } from '../workers/pool';

/** By the id of the deck, so that a pile can be here before its deck is. */
export const usePiles = create<Readonly<Record<string, readonly Found[] | undefined>>>(() => ({}));

/** The decks for which hand-ins have come, and which have not been opened for marking since. */
export const useAwaited = create<{ decks: readonly HandIn['deck'][] }>(() => ({ decks: [] }));

export function stopAwaiting(deckId: string): void {
  useAwaited.setState(({ decks }) => ({ decks: decks.filter(({ id }) => id !== deckId) }));
}

export async function findHandIns(sources: readonly (File | string)[]): Promise<Found[]> {
  return withWorker(async (worker) => {
    const found: Found[] = [];
    for (const source of sources) found.push(...(await worker.call((api) => api.findHandIns(source))));
    return found;
  });
}

/** What is there already is not added again. Returns how many that was. */
export function addToPile(deckId: string, found: readonly Found[]): number {
  const pile = usePiles.getState()[deckId] ?? [];
  const identity = (one: Found): string => JSON.stringify('handIn' in one ? one.handIn : one);
  const seen = new Set(pile.map(identity));
  const fresh = found.filter((one) => !seen.has(identity(one)) && seen.add(identity(one)));
  usePiles.setState({ [deckId]: [...pile, ...fresh] });
  return found.length - fresh.length;
}
