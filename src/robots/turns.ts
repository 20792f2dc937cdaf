import type { Planning } from './mission';

/**
 * Lets searches take a step each in turn, for as long as there is something to find and one of them goes on.
 * One that is listed twice gets two turns.
 */
export function* inTurns(searches: readonly Planning[], isOpen: () => boolean): Planning {
  for (let going = true; going;) {
    going = false;
    for (const search of searches) {
      if (!isOpen()) return;
      const { done, value } = search.next();
      going ||= !done;
      if (!done) yield value;
    }
  }
}
