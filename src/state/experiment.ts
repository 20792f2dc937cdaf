// The experiment in the Experiments view: running it, and keeping it across reloads.
import { create } from 'zustand';
import { toMeasurement, type Outcome } from '../experiments/measure';
import { jobsOf, type Plan } from '../experiments/plan';
import type { Subject } from '../experiments/subject';
import { messageOf } from '../graph/errors';
import { CORES, inTurn, withWorker } from '../workers/pool';
import { runInWorker } from '../workers/solve';
import {
  addExperiment,
  blankOutcomes,
  listExperiments,
  readExperiment,
  writeOutcomes,
  type Experiment,
  type Listing,
} from './experiment-records';
import { notify } from './notices';
import { recallOpen, rememberOpen } from './tab-memory';
import { newId } from './workspace';

interface ExperimentState {
  readonly loaded: boolean;
  readonly listings: readonly Listing[];
  readonly experiment: Experiment | null;
  /** One for each subject. */
  readonly outcomes: readonly Outcome[];
  readonly running: boolean;
  readonly msLeft: number | null;
}

const PUBLISH_MS = 400;

export const useExperiment = create<ExperimentState>(() => ({
  loaded: false,
  listings: [],
  experiment: null,
  outcomes: [],
  running: false,
  msLeft: null,
}));

/** A graph that failed counts as finished. */
export function isFinished({ algorithms, runs }: Plan, { measurements, failure }: Outcome): boolean {
  return failure !== undefined || measurements.length === algorithms.length * runs;
}

function reportUnsaved(error: unknown): void {
  notify(
    `The experiment cannot be saved (${messageOf(error)}), so it will not survive a reload. Export its rows to keep them.`,
    'error',
    undefined,
    'always',
  );
}

let control: AbortController | null = null;

export function stopExperiment(): void {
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

/** Carries on from where the experiment stands. Graphs that failed get another try. */
export async function resumeExperiment(): Promise<void> {
  const { experiment, outcomes: before, running } = useExperiment.getState();
  if (!experiment || running) return;
  const mine = (control = new AbortController());
  const { plan, subjects, id } = experiment;
  const outcomes: Outcome[] = before.map(({ facts, measurements }) => ({ facts, measurements }));
  const todo = spreadOrder(subjects.length).filter((i) => !isFinished(plan, outcomes[i]));
  const runsDone = (): number => outcomes.reduce((sum, { measurements }) => sum + measurements.length, 0);
  const [startedAt, doneAtStart] = [performance.now(), runsDone()];

  // Saved before it is shown, so that what the user has seen survives a reload.
  const publish = async (stillRunning: boolean): Promise<void> => {
    const shown = [...outcomes];
    await writeOutcomes(id, shown).catch(reportUnsaved);
    if (control !== mine) return;
    const [done, all] = [runsDone(), subjects.length * plan.algorithms.length * plan.runs];
    const msLeft =
      stillRunning && done > doneAtStart
        ? ((performance.now() - startedAt) * (all - done)) / (done - doneAtStart)
        : null;
    useExperiment.setState({ outcomes: shown, running: stillRunning, msLeft });
  };
  useExperiment.setState({ running: true, msLeft: null });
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

function show(experiment: Experiment, outcomes: readonly Outcome[]): void {
  stopExperiment();
  control = null;
  rememberOpen('experiment', experiment.id);
  useExperiment.setState({ experiment, outcomes, running: false });
}

export async function openExperiment(id: string): Promise<void> {
  const saved = await readExperiment(id);
  if (!saved) throw new Error('That experiment is no longer stored.');
  show(saved.experiment, saved.outcomes);
}

/** Lists the stored experiments, and on the first call reopens this tab's or else the newest. */
export async function loadExperiments(): Promise<void> {
  try {
    const listings = await listExperiments();
    useExperiment.setState({ listings });
    const wanted = listings.find(({ id }) => id === recallOpen('experiment')) ?? listings.at(0);
    const saved = wanted && !useExperiment.getState().experiment && (await readExperiment(wanted.id));
    if (saved && !useExperiment.getState().experiment) show(saved.experiment, saved.outcomes);
  } catch {
    // Blocked storage is reported when there is something to save.
  }
  useExperiment.setState({ loaded: true });
}

export function startExperiment(title: string, plan: Plan, subjects: readonly Subject[]): void {
  const experiment: Experiment = { version: 1, id: newId(), title, startedAt: Date.now(), plan, subjects };
  show(experiment, blankOutcomes(experiment));
  addExperiment(experiment).then(loadExperiments, reportUnsaved);
  void resumeExperiment();
}
