// The Experiments view's work: its form, and the experiment on show, which is saved as it runs.
import { create } from 'zustand';
import { toMeasurement, type Outcome } from '../experiments/measure';
import { jobsOf, spreadOrder } from '../experiments/plan';
import {
  createExperiment,
  FIRST_SETUP,
  further,
  isFinished,
  isSameExperiment,
  readSetup,
  setupOf,
  type Experiment,
  type Setup,
} from '../experiments/stored';
import type { Subject } from '../experiments/subject';
import { InputError, messageOf } from '../graph/errors';
import { askPool, CORES, inTurn } from '../workers/pool';
import { runInWorker } from '../workers/task';
import { notify } from './app/notices';
import { recallOpen, rememberOpen } from './app/tab-memory';
import { EXPERIMENTS } from './storage/kinds';
import { newId } from './storage/records';
import { hold, list, open, type Saved } from './storage/saved';

interface ExperimentState {
  readonly loaded: boolean;
  readonly setup: Setup;
  /** Newest first. */
  readonly listings: readonly Pick<Experiment, 'id' | 'title' | 'startedAt'>[];
  readonly saved: Saved<Experiment> | null;
  /** There while it runs. */
  readonly run: AbortController | null;
  readonly msLeft: number | null;
}

const PUBLISH_MS = 400;

export const useExperiment = create<ExperimentState>(() => {
  const setup = readSetup(recallOpen('setup')) ?? FIRST_SETUP;
  return { loaded: false, setup, listings: [], saved: null, run: null, msLeft: null };
});

export function changeSetup(changes: Partial<Setup>): void {
  const setup = { ...useExperiment.getState().setup, ...changes };
  useExperiment.setState({ setup });
  rememberOpen('setup', JSON.stringify(setup));
}

export const stopExperiment = (): void => useExperiment.getState().run?.abort();

/** Carries on from where the experiment stands, or only checks the runs of a backup. Graphs that failed get another try. */
export async function resumeExperiment(onlyChecks = false): Promise<void> {
  const { saved, run: other } = useExperiment.getState();
  if (!saved || other) return;
  const run = new AbortController();
  const [{ signal }, { plan, subjects }] = [run, saved.value];
  const outcomes = saved.value.outcomes.map((outcome): Outcome => ({ ...outcome, failure: undefined }));
  const todo = spreadOrder(subjects.length).filter((i) =>
    onlyChecks ? outcomes[i].unchecked : !isFinished(plan, outcomes[i]),
  );
  if (todo.length === 0) return;
  const runsDone = (): number => outcomes.reduce((sum, { measurements }) => sum + measurements.length, 0);
  const [startedAt, doneAtStart] = [performance.now(), runsDone()];
  const all = subjects.length * plan.algorithms.length * plan.runs;

  const publish = (isOver = false): void => {
    if (signal.reason === 'deleted') return;
    const [old, done] = [saved.value, runsDone()];
    if (outcomes.some((one, i) => one !== old.outcomes[i])) saved.save(further({ ...old, outcomes }, old));
    const msLeft =
      done > doneAtStart ? ((performance.now() - startedAt) * (all - done)) / (done - doneAtStart) : null;
    if (useExperiment.getState().run === run) useExperiment.setState({ run: isOver ? null : run, msLeft });
  };
  const advance = async (i: number): Promise<void> => {
    const { graph, outcome } = await inTurn(() => askPool((api) => api.prepare(subjects[i], outcomes[i])));
    outcomes[i] = outcome;
    for (const job of onlyChecks ? [] : jobsOf(plan, subjects[i]).slice(outcome.measurements.length)) {
      const result = signal.aborted ? null : await runInWorker(graph, job, { signal });
      if (!result || result.ending === 'stopped') return;
      outcomes[i] = { ...outcome, measurements: [...outcomes[i].measurements, toMeasurement(result)] };
    }
  };
  const fail = (i: number) => (error: unknown) =>
    (outcomes[i] = { ...outcomes[i], failure: messageOf(error) });
  const work = async (): Promise<void> => {
    for (const i of queue) if (!signal.aborted) await advance(i).catch(fail(i));
  };
  const queue = todo.values();
  useExperiment.setState({ run, msLeft: null });
  const timer = setInterval(publish, PUBLISH_MS);
  await Promise.all(Array.from({ length: CORES }, work));
  clearInterval(timer);
  publish(true);
}

function show(saved: Saved<Experiment> | null): void {
  stopExperiment();
  rememberOpen('experiment', saved?.id ?? '');
  useExperiment.setState({ saved, run: null });
  void resumeExperiment(true);
}

/** The form then has the settings that made it. */
export async function openExperiment(id: string): Promise<void> {
  const saved = await open(EXPERIMENTS, id);
  if (!saved) throw new InputError('That experiment is no longer stored.');
  show(saved);
  changeSetup(setupOf(saved.value));
}

/** Lists the stored experiments and, while none is on show, opens this tab's or else the newest. */
export async function loadExperiments(): Promise<void> {
  try {
    const listings = (await list(EXPERIMENTS))
      .map(({ id, title, startedAt }) => ({ id, title: String(title), startedAt: Number(startedAt) }))
      .sort((a, b) => b.startedAt - a.startedAt);
    useExperiment.setState({ listings });
    const wanted = listings.find(({ id }) => id === recallOpen('experiment')) ?? listings.at(0);
    const saved = wanted && !useExperiment.getState().saved && (await open(EXPERIMENTS, wanted.id));
    if (!saved || useExperiment.getState().saved) return;
    if (saved.id !== recallOpen('experiment') || !recallOpen('setup')) changeSetup(setupOf(saved.value));
    show(saved);
  } finally {
    useExperiment.setState({ loaded: true });
  }
}

/** The very experiment that is running is not started again. */
export function startExperiment(title: string, setup: Setup, subjects: readonly Subject[]): void {
  const { saved, run } = useExperiment.getState();
  if (run?.signal.aborted === false && saved && isSameExperiment(saved.value, { setup, subjects })) return;
  const id = newId();
  show(hold(EXPERIMENTS, id, createExperiment(id, title, setup, subjects)).save());
  changeSetup(setup);
  void resumeExperiment();
  void loadExperiments();
}

export async function removeExperiment(saved: Saved<Experiment>): Promise<void> {
  useExperiment.getState().run?.abort('deleted');
  show(null);
  await saved.remove();
  await loadExperiments();
  const undo = (): void => (saved.save(), void openExperiment(saved.id).then(loadExperiments));
  notify(`Deleted the experiment “${saved.value.title}”.`, 'info', { label: 'Undo', run: undo });
}
