// Where the results of an evolution came from, over many runs.
import { counted, grouped, listed } from '../graph/wording';
import type { Provenance } from '../solvers/provenance';

/** One sentence, which starts with the name. There must be a run. */
export function originsOf(
  name: string,
  runs: readonly Pick<Provenance, 'origin' | 'largestValid'>[],
): string {
  const count = (origin: Provenance['origin']): number => runs.filter((run) => run.origin === origin).length;
  const [bred, repair, start] = [count('bred'), count('repair'), count('start')];
  if (runs.every(({ largestValid }) => largestValid === 0))
    return `${name} never bred a valid set: the final repair made every result.`;
  if (bred === runs.length) return `${name} bred every result.`;
  if (start === runs.length) return `${name} had every result in its first generation.`;
  const others = [
    ...(repair > 0 ? [`the final repair made ${grouped(repair)}`] : []),
    ...(start > 0 ? [`${grouped(start)} ${start === 1 ? 'was' : 'were'} there from the start`] : []),
  ];
  return `${name} bred ${grouped(bred)} of ${counted(runs.length, 'result')}; ${listed(others)}.`;
}
