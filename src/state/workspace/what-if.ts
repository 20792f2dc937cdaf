// What deleting each edge would do to μ, and what drawing one would do to μ and to the chosen set.
import { isSettled } from '../../documents/claims';
import { messageOf } from '../../graph/errors';
import { addEdge } from '../../graph/edits';
import { hasEdge, type Pair } from '../../graph/graph';
import type { Deletions } from '../../solvers/deletions';
import type { Result } from '../../solvers/job';
import type { Review } from '../../workers/graph-api';
import { askChecker } from '../../workers/pool';
import { runTask } from '../../workers/task';
import { current, hookOf } from './current';
import { knownOf } from './findings';
import { focusOn, useFocus } from './focus';
import { keepUp } from './keep-up';
import type { Part, Workspace } from './workspace';

/** More marks than this could not be read, nor drawn quickly. */
export const MOST_MARKED_EDGES = 1000;
/** Of computing: for the marks after an edit, each time that the user asks for more, and for an edge being drawn. */
const SECONDS = { unasked: 5, asked: 60, drawn: 2 };
const NEWS_MS = 150;

const SWITCH: Part<{ readonly isOn: boolean }> = { start: { isOn: false }, lasting: ['isOn'] };
export const useWhatIf = hookOf(SWITCH);

export function setWhatIf(isOn: boolean): void {
  // An explanation would stand in the place of the marks.
  if (useFocus.now().exhibit ?? useFocus.now().pair) focusOn();
  current().set(SWITCH, { isOn });
}

interface Marking {
  readonly values: Deletions;
  /** While it is more than 0, the marks are being worked on. */
  readonly seconds: number;
  readonly problem?: string;
}

const MARKING: Part<Marking> = { start: { values: [], seconds: SECONDS.unasked }, fleeting: true };
export const useMarking = hookOf(MARKING);

export const markLonger = (): void => current().set(MARKING, { seconds: SECONDS.asked, problem: undefined });

export function stopMarking(): void {
  current().set(MARKING, { seconds: 0 });
  current().stop('deletions');
}

async function markEdges(workspace: Workspace): Promise<void> {
  const { graph, variant } = workspace.document;
  const { values: known, seconds } = workspace.get(MARKING);
  const best = knownOf(workspace, { graph, variant })?.set ?? [];
  const { signal, set: tell } = workspace.begin('deletions');
  let proved = known.filter((value) => value !== null).length;
  const onProgress = (values: Deletions): void => {
    const count = values.filter((value) => value !== null).length;
    if (count > proved) tell(MARKING, { values });
    proved = count;
  };
  try {
    const pace = { newsMs: NEWS_MS, givesWay: true };
    await runTask('deletions', [graph, variant, best, known, seconds], { signal, onProgress, ...pace });
    if (!signal.aborted) tell(MARKING, { seconds: 0 });
  } catch (error) {
    tell(MARKING, { seconds: 0, problem: messageOf(error) });
  }
}

/** Keeps the marks up with the graph, until the function that it returns is called. A change is known only once μ is. */
export function followDeletions(workspace: Workspace): () => void {
  return keepUp(
    workspace,
    'deletions',
    () =>
      workspace.get(MARKING).seconds > 0 &&
      workspace.document.graph.m <= MOST_MARKED_EDGES &&
      isSettled(knownOf(workspace, workspace.document)),
    markEdges,
  );
}

/** An edge that is not drawn yet, with what is known so far of the graph that has it. */
export interface Trial {
  readonly edge: Pair;
  /** Of the chosen set. */
  readonly review?: Review;
  readonly result?: Result;
}

const TRIAL: Part<{ readonly trial: Trial | null }> = { start: { trial: null }, fleeting: true };
export const useTrial = hookOf(TRIAL);

/** Null, or an edge that is there already, ends the trial. */
export function tryEdge(edge: Pair | null, workspace = current()): void {
  const { document } = workspace;
  const isNew = edge && edge[0] !== edge[1] && !hasEdge(document.graph, ...edge);
  if (String(isNew ? edge : undefined) === String(workspace.get(TRIAL).trial?.edge)) return;
  const task = workspace.begin('trial');
  workspace.set(TRIAL, { trial: isNew ? { edge } : null });
  if (!isNew) return;
  const tell = (news: Partial<Trial>): void =>
    task.set(TRIAL, { trial: { edge, ...workspace.get(TRIAL).trial, ...news } });
  const [{ graph }, { set, variant }] = [addEdge(document, edge), document];
  const job = { algorithm: 'auto', variant, seed: 1, timeLimit: SECONDS.drawn };
  const start = knownOf(workspace, document)?.set;
  // It is only a preview: drawing the edge brings up any failure.
  void Promise.allSettled([
    askChecker((api) => api.review(graph, set, variant)).then((review) => tell({ review })),
    runTask('solve', [graph, job, start], {
      signal: task.signal,
      onProgress: (result) => tell({ result }),
      newsMs: NEWS_MS,
    }),
  ]);
}
