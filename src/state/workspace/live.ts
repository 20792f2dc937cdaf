// μ follows the hand: it is proved unasked for whatever graph is on screen.
import { isAbout, isSettled } from '../../documents/claims';
import type { GraphDocument } from '../../documents/graph-document';
import { messageOf } from '../../graph/errors';
import { runTask } from '../../workers/task';
import { reportError } from '../app/notices';
import { throttled } from '../pacing';
import { current, hookOf } from './current';
import { chooseSet } from './editing';
import { addPassing, keepFindings, knownOf, prove } from './findings';
import { focusOn } from './focus';
import { keepUp } from './keep-up';
import type { Part, Workspace } from './workspace';

/** Of computing: after an edit, and each time that the user asks for more. */
const SECONDS = { unasked: 3, asked: 60 };

interface Live {
  /** The short proof is due until it has ended. After it, the user may start a long one. */
  readonly stage: 'due' | 'long' | 'over';
  /** How many long proofs there have been. Each has a seed of its own. */
  readonly tries: number;
  /** The share of a long proof's time that is used. */
  readonly done?: number;
  readonly problem?: string;
}

const LIVE: Part<Live> = { start: { stage: 'due', tries: 0 }, fleeting: true };
export const useLive = hookOf(LIVE);

interface Earlier {
  /** μ before the last edit, or before a quick run of edits, if it was proved. */
  readonly mu: number | null;
  /** The best set from then, by the names of its vertices. */
  readonly best: readonly string[];
}

const EARLIER: Part<Earlier> = {
  start: { mu: null, best: [] },
  follow(workspace, before) {
    if (isAbout(before, workspace.document)) return;
    const known = knownOf(workspace, before);
    if (before.variant !== workspace.document.variant) workspace.set(EARLIER, EARLIER.start);
    else if (known && (known.set.length > 0 || isSettled(known)))
      workspace.set(EARLIER, {
        mu: isSettled(known) ? known.set.length : null,
        best: known.set.map((v) => before.labels[v]),
      });
  },
};
export const useEarlier = hookOf(EARLIER);

function startingSet(workspace: Workspace, { labels }: GraphDocument): number[] {
  const best = new Set(workspace.get(EARLIER).best);
  return [...labels.keys()].filter((v) => best.has(labels[v]));
}

async function proveUnasked(workspace: Workspace): Promise<void> {
  const { document } = workspace;
  const { graph, variant } = document;
  const task = workspace.begin('live');
  const isOver = (): boolean => isSettled(knownOf(workspace, document));
  const job = { algorithm: 'auto', variant, seed: 1, timeLimit: SECONDS.unasked };
  try {
    if (!isOver())
      await runTask('solve', [graph, job, startingSet(workspace, document)], {
        signal: task.signal,
        givesWay: true,
        offer: () => knownOf(workspace, document)?.set ?? [],
        onProgress: (result) => (addPassing(workspace, document, result), isOver() && task.stop()),
      });
    if (!task.signal.aborted || isOver()) task.set(LIVE, { stage: 'over' });
  } catch (error) {
    task.set(LIVE, { stage: 'over', problem: messageOf(error) });
  }
}

/** Proves μ now and after every edit, until the function that it returns is called. */
export function followMu(workspace: Workspace): () => void {
  // A part follows the document only once it is in use.
  workspace.set(EARLIER, {});
  return keepUp(workspace, 'live', () => workspace.get(LIVE).stage === 'due', proveUnasked);
}

/** Goes on for longer, and saves what it finds. For the user, it takes all the cores. */
export async function proveLonger(isAsked = true): Promise<void> {
  const workspace = current();
  const { stage, tries } = workspace.get(LIVE);
  if (stage === 'long') return;
  const task = workspace.begin('live');
  task.set(LIVE, { stage: 'long', tries: tries + 1, done: 0, problem: undefined });
  workspace.keep();
  keepFindings(workspace);
  const effort = isAsked ? { seed: 2 + tries, timeLimit: SECONDS.asked } : undefined;
  const onProgress = throttled((done: number) => task.set(LIVE, { done }), 250);
  await prove(workspace, task, { effort, onProgress }).catch(reportError);
  task.set(LIVE, { stage: 'over' });
}

/** Ends a long proof. What it has found stays. */
export const stopProving = (): void => current().stop('live');

/** Makes the largest set that is known the chosen one. */
export function chooseBest(workspace = current()): void {
  const best = knownOf(workspace, workspace.document)?.set;
  if (!best) return;
  focusOn({}, workspace);
  keepFindings(workspace);
  chooseSet(best, workspace);
}
