// Experiments in IndexedDB: a list of them under "index", and two records for each.
import { createStore, delMany, get, getMany, set, update, type UseStore } from 'idb-keyval';
import type { Outcome } from '../experiments/measure';
import type { Plan } from '../experiments/plan';
import type { Subject } from '../experiments/subject';

export interface Listing {
  readonly id: string;
  readonly title: string;
  readonly startedAt: number;
}

export interface Experiment extends Listing {
  readonly version: 1;
  readonly plan: Plan;
  readonly subjects: readonly Subject[];
}

export const MOST_EXPERIMENTS = 12;

let store: UseStore | undefined;
const records = (): UseStore => (store ??= createStore('sightline-experiments', 'experiments'));

export const blankOutcomes = ({ subjects }: Experiment): Outcome[] =>
  subjects.map(() => ({ measurements: [] }));

/** Newest first. */
export async function listExperiments(): Promise<Listing[]> {
  return (await get<Listing[]>('index', records())) ?? [];
}

export async function readExperiment(
  id: string,
): Promise<{ experiment: Experiment; outcomes: Outcome[] } | null> {
  const [experiment, outcomes] = (await getMany([`plan ${id}`, `outcomes ${id}`], records())) as [
    Experiment?,
    Outcome[]?,
  ];
  return experiment?.version === 1 ? { experiment, outcomes: outcomes ?? blankOutcomes(experiment) } : null;
}

/** The oldest makes way once there are too many. */
export async function addExperiment(experiment: Experiment): Promise<void> {
  const { id, title, startedAt } = experiment;
  await set(`plan ${id}`, experiment, records());
  let dropped: Listing[] = [];
  await update<Listing[]>(
    'index',
    (older = []) => {
      dropped = older.slice(MOST_EXPERIMENTS - 1);
      return [{ id, title, startedAt }, ...older].slice(0, MOST_EXPERIMENTS);
    },
    records(),
  );
  await delMany(
    dropped.flatMap((old) => [`plan ${old.id}`, `outcomes ${old.id}`]),
    records(),
  );
}

/** Two tabs may run one experiment; for each graph, whichever has come further is kept. */
export function writeOutcomes(id: string, outcomes: readonly Outcome[]): Promise<void> {
  const further = (stored: Outcome[] = []): Outcome[] =>
    outcomes.map((outcome, i) =>
      stored[i]?.measurements.length > outcome.measurements.length ? stored[i] : outcome,
    );
  return update(`outcomes ${id}`, further, records());
}
