// The experiment in the Experiments view: running it, and keeping it across reloads.
import { createStore, getMany, set as store, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import { toMeasurement, type Outcome } from '../experiments/measure';
import { jobsOf, type Plan } from '../experiments/plan';
import type { Subject } from '../experiments/subject';
import { messageOf } from '../graph/errors';
import { CORES, inTurn, withWorker } from '../workers/pool';
import { runInWorker } from '../workers/solve';
import { notify } from './notices';
import { newId } from './workspace';

export interface Study {
  readonly version: 1;
  readonly id: string;
  readonly title: string;
  readonly plan: Plan;
  readonly subjects: readonly Subject[];
}

interface StudyState {
  readonly loaded: boolean;
  readonly study: Study | null;
  /** One for each subject. */
  readonly outcomes: readonly Outcome[];
  readonly running: boolean;
  readonly msLeft: number | null;
}

const PUBLISH_MS = 400;

export const useStudy = create<StudyState>(() => ({
  loaded: false,
  study: null,
  outcomes: [],
  running: false,
  msLeft: null,
}));

let database: UseStore | undefined;
const shelf = (): UseStore => (database ??= createStore('sightline-experiments', 'study'));

/** A graph that failed counts as finished. */
export function isFinished({ algorithms, runs }: Plan, { measurements, failure }: Outcome): boolean {
  return failure !== undefined || measurements.length === algorithms.length * runs;
}

async function save(key: 'study' | 'outcomes', value: unknown): Promise<void> {
  try {
    await store(key, value, shelf());
  } catch (error) {
    notify(
      `The experiment cannot be saved (${messageOf(error)}), so it will not survive a reload. Export its rows to keep them.`,
      'error',
    );
  }
}

const blankOutcomes = ({ subjects }: Study): Outcome[] => subjects.map(() => ({ measurements: [] }));

export async function loadStudy(): Promise<void> {
  if (useStudy.getState().loaded) return;
  try {
    const [study, saved] = (await getMany(['study', 'outcomes'], shelf())) as [
      Study?,
      { id: string; outcomes: Outcome[] }?,
    ];
    if (study?.version === 1 && !useStudy.getState().study) {
      useStudy.setState({ study, outcomes: saved?.id === study.id ? saved.outcomes : blankOutcomes(study) });
    }
  } catch {
    // Blocked storage is reported when there is something to save.
  }
  useStudy.setState({ loaded: true });
}

let control: AbortController | null = null;

export function stopStudy(): void {
  control?.abort();
}

/** Does the runs that a subject still lacks, handing over each as it ends. */
async function advance(
  plan: Plan,
  subject: Subject,
  outcome: Outcome,
  signal: AbortSignal,
  keep: (outcome: Outcome) => void,
): Promise<void> {
  let { facts, measurements } = outcome;
  try {
    const examined = await inTurn(() => withWorker((worker) => worker.call((api) => api.examine(subject))));
    facts = examined.facts;
    for (const job of jobsOf(plan, subject).slice(measurements.length)) {
      const result = signal.aborted ? null : await runInWorker(examined.graph, job, { signal });
      if (!result || result.ending === 'stopped') return;
      measurements = [...measurements, toMeasurement(result)];
      keep({ facts, measurements });
    }
  } catch (error) {
    keep({ facts, measurements, failure: messageOf(error) });
  }
}

/** Goes through the subjects with a stride, so that every class fills early and the time left can be trusted. */
function spreadOrder(count: number): number[] {
  const order = Array.from({ length: count }, (_, i) => i);
  return order.sort((a, b) => ((a * 0.618034) % 1) - ((b * 0.618034) % 1));
}

/** Carries on from where the study stands. Graphs that failed get another try. */
export async function resumeStudy(): Promise<void> {
  const { study, outcomes: before, running } = useStudy.getState();
  if (!study || running) return;
  const mine = (control = new AbortController());
  const { plan, subjects, id } = study;
  const outcomes: Outcome[] = before.map(({ facts, measurements }) => ({ facts, measurements }));
  const todo = spreadOrder(subjects.length).filter((i) => !isFinished(plan, outcomes[i]));
  const runsDone = (): number => outcomes.reduce((sum, { measurements }) => sum + measurements.length, 0);
  const [startedAt, doneAtStart] = [performance.now(), runsDone()];

  const publish = (stillRunning: boolean): Promise<void> | undefined => {
    if (control !== mine) return;
    const [done, all] = [runsDone(), subjects.length * plan.algorithms.length * plan.runs];
    const msLeft =
      stillRunning && done > doneAtStart
        ? ((performance.now() - startedAt) * (all - done)) / (done - doneAtStart)
        : null;
    const saving = save('outcomes', { id, outcomes });
    useStudy.setState({ outcomes: [...outcomes], running: stillRunning, msLeft });
    return saving;
  };
  void publish(true);
  const timer = setInterval(() => void publish(true), PUBLISH_MS);
  const work = async (): Promise<void> => {
    for (let i = todo.shift(); i !== undefined && !mine.signal.aborted; i = todo.shift()) {
      const index = i;
      await advance(
        plan,
        subjects[index],
        outcomes[index],
        mine.signal,
        (outcome) => (outcomes[index] = outcome),
      );
    }
  };
  await Promise.all(Array.from({ length: CORES }, work));
  clearInterval(timer);
  await publish(false);
}

function show(study: Study, outcomes: readonly Outcome[]): void {
  stopStudy();
  control = null;
  useStudy.setState({ study, outcomes, running: false });
  void save('study', study);
  void save('outcomes', { id: study.id, outcomes });
}

export function startStudy(title: string, plan: Plan, subjects: readonly Subject[]): void {
  const { study: old, outcomes } = useStudy.getState();
  const study: Study = { version: 1, id: newId(), title, plan, subjects };
  show(study, blankOutcomes(study));
  if (old)
    notify(`The results of “${old.title}” were replaced.`, 'info', {
      label: 'Bring them back',
      run: () => show(old, outcomes),
    });
  void resumeStudy();
}
