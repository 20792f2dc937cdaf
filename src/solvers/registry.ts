import { InputError } from '../graph/errors';
import type { GivenValues } from '../graph/parameters';
import type { Algorithm } from './algorithm';
import { annealing } from './algorithms/annealing/annealing';
import { auto } from './algorithms/auto/auto';
import { genetic, memetic } from './algorithms/evolution/algorithms';
import { exact } from './algorithms/exact';
import { hypergraph } from './algorithms/hypergraph/hypergraph';
import { ilp } from './algorithms/ilp/ilp';
import { own } from './algorithms/own';
import { random } from './algorithms/random';
import { sat } from './algorithms/sat';
import { search } from './algorithms/search/search';
import { loadInterpreter } from './programs/interpreter';
import { runsProgram } from './programs/program';

/** In the order of menus and help. */
export const ALGORITHMS: readonly Algorithm[] = [
  random,
  hypergraph,
  genetic,
  memetic,
  annealing,
  search,
  exact,
  ilp,
  auto,
  sat,
  own,
];

export function findAlgorithm(name: string): Algorithm {
  const algorithm = ALGORITHMS.find((known) => known.name === name);
  if (algorithm) return algorithm;
  const names = ALGORITHMS.map((known) => known.name).join(', ');
  throw new InputError(`Unknown algorithm "${name}"; choose from ${names}.`);
}

/** Finds the algorithm and fetches whatever it loads on use with these parameters. */
export async function loadAlgorithm(name: string, parameters?: GivenValues): Promise<Algorithm> {
  const algorithm = findAlgorithm(name);
  await algorithm.load?.();
  if (runsProgram({ algorithm: name, parameters })) await loadInterpreter();
  return algorithm;
}
