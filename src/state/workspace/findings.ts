// The best set and bound that are known of the document, whoever found them. They never get worse.
import {
  bestOf,
  claimOf,
  isAbout,
  isSettled,
  isSimple,
  withClaim,
  withFindings,
  type About,
  type Findings,
} from '../../documents/claims';
import type { Claim } from '../../documents/graph-document';
import type { Graph } from '../../graph/graph';
import type { Job } from '../../solvers/job';
import { orderBound } from '../../visibility/bound';
import { askPool, reviewOf } from '../../workers/pool';
import { runInWorker, solveInWorkers } from '../../workers/task';
import { reportError } from '../app/notices';
import { readProof, writeProof } from '../storage/proofs';
import { hookOf } from './current';
import type { Part, Task, Workspace } from './workspace';

/** What came with the document, and this browser had no proof of: a value, or else only an upper bound. */
export interface Doubt {
  readonly value: number;
  readonly isExact: boolean;
  readonly proving: boolean;
}

type Shelf = WeakMap<Graph, readonly Findings[]>;

interface Known {
  /** About the document as it is now. */
  readonly findings: Findings | null;
  readonly doubt: Doubt | null;
  /** For every variant, of every graph that Undo can bring back. */
  readonly kept?: Shelf;
  /** The same for what was found unasked. It is shown but not saved, so that merely looking at a graph never changes it. */
  readonly passing?: Shelf;
}

type Found = Pick<Findings, 'set'> & Partial<Findings>;

export const PROVING_SECONDS = 20;

export const FINDINGS: Part<Known> = {
  start: { findings: null, doubt: null },
  follow(workspace, before) {
    if (!isAbout(before, workspace.document)) return takeStock(workspace);
    // Undo brings back older claims.
    if (before.set !== workspace.document.set || before.claims !== workspace.document.claims)
      publish(workspace);
    if (before.set !== workspace.document.set) void checkChosen(workspace);
  },
};
export const useFindings = hookOf(FINDINGS);

const onShelf = (shelf: Shelf | undefined, { graph, variant }: About): Findings | null =>
  shelf?.get(graph)?.find((findings) => findings.variant === variant) ?? null;

export function knownOf(workspace: Workspace, about: About): Findings | null {
  const { kept, passing } = workspace.get(FINDINGS);
  const [own, other] = [onShelf(kept, about), onShelf(passing, about)];
  return own && other ? bestOf(own, other) : (own ?? other);
}

/** Shows the findings, and writes them into the document, which is what is saved and shared. */
function publish(workspace: Workspace): void {
  const { document } = workspace;
  workspace.set(FINDINGS, { findings: knownOf(workspace, document) });
  const claimed = (workspace.get(FINDINGS).kept?.get(document.graph) ?? []).reduce(withFindings, document);
  if (claimed !== document) workspace.amend((one) => (one === document ? claimed : one));
}

/** Says what stands there now, if that is any better than before. */
function shelve(
  workspace: Workspace,
  name: 'kept' | 'passing',
  { graph, variant }: About,
  { set, upper = orderBound(graph.n) }: Found,
): Findings | null {
  const shelf: Shelf = workspace.get(FINDINGS)[name] ?? new WeakMap();
  const old = onShelf(shelf, { graph, variant });
  if (old && old.set.length >= set.length && old.upper.value <= upper.value) return null;
  const best = bestOf(old, { graph, variant, set, upper });
  shelf.set(graph, [...(shelf.get(graph) ?? []).filter((one) => one !== old), best]);
  workspace.set(FINDINGS, { [name]: shelf });
  workspace.set(FINDINGS, { findings: knownOf(workspace, workspace.document) });
  return best;
}

/** For work that the user did not ask for. The set must have passed the check. */
export const addPassing = (workspace: Workspace, about: About, found: Found): void =>
  void shelve(workspace, 'passing', about, found);

/** The set must have passed the check. */
export function addFindings(workspace: Workspace, about: About, found: Found): void {
  const old = onShelf(workspace.get(FINDINGS).kept, about);
  const best = shelve(workspace, 'kept', about, found);
  if (!best) return;
  publish(workspace);
  // Without its record, a claim is simply proved again.
  if (isSettled(best) || (best.upper !== old?.upper && !isSimple(best.upper)))
    writeProof(best).catch(() => undefined);
}

/** Saves all that is known, once the user takes an interest in it. */
export function keepFindings(workspace: Workspace): void {
  const known = knownOf(workspace, workspace.document);
  if (known) addFindings(workspace, known, known);
}

/** A set counts only once it has passed the check. Says whether it did. */
export async function offer(workspace: Workspace, about: About, found: Found): Promise<boolean> {
  const passes = found.set.length === 0 || (await reviewOf(about.graph, found.set, about.variant)).valid;
  if (passes) addFindings(workspace, about, found);
  return passes;
}

async function checkChosen(workspace: Workspace): Promise<void> {
  const { graph, variant, set } = workspace.document;
  // A check that fails to run is reported with the verdict.
  if (set.length > (onShelf(workspace.get(FINDINGS).kept, workspace.document)?.set.length ?? 0))
    await offer(workspace, { graph, variant }, { set }).catch(() => undefined);
}

/** Brings back what this browser has proved about the very same graph. */
export async function recallProof(workspace: Workspace): Promise<void> {
  const { graph, variant } = workspace.document;
  const own = await readProof({ graph, variant }).catch(() => null);
  if (own) await offer(workspace, { graph, variant }, own);
}

interface Proving {
  isEnough?(): boolean;
  /** With a seed and a time limit of its own, it takes all the cores. */
  readonly effort?: Pick<Job, 'seed' | 'timeLimit'>;
  /** Hears the share of the time that is used. */
  onProgress?(done: number): void;
}

/** Works on μ for a while, or until it `isEnough`. It adds to the findings, and leaves the chosen set alone. */
export async function prove(
  workspace: Workspace,
  task: Task,
  { isEnough, effort, onProgress }: Proving,
): Promise<void> {
  const { document } = workspace;
  const isOver = (): boolean => isEnough?.() || isSettled(knownOf(workspace, document));
  if (task.signal.aborted || isOver()) return;
  const job = {
    algorithm: 'auto',
    variant: document.variant,
    seed: 1,
    timeLimit: PROVING_SECONDS,
    ...effort,
  };
  await (effort ? solveInWorkers : runInWorker)(document.graph, job, {
    signal: task.signal,
    offer: () => knownOf(workspace, document)?.set ?? [],
    onProgress(result) {
      addFindings(workspace, document, result);
      onProgress?.(result.done);
      if (isOver()) task.stop();
    },
  });
}

/** Anyone can write a claim, so its set is checked and its bound is proved again. */
async function confirm(workspace: Workspace, claim: Claim): Promise<void> {
  const { graph, variant } = workspace.document;
  const [about, { atMost }, task] = [{ graph, variant }, claim, workspace.begin('confirm')];
  const isExact = claim.set.length === atMost;
  if (!(await offer(workspace, about, { set: claim.set }))) {
    workspace.amend((one) =>
      claimOf(one, variant)?.set === claim.set ? withClaim(one, { ...claim, set: [] }) : one,
    );
    publish(workspace);
  }
  if (atMost >= graph.n && !isExact) return;
  await recallProof(workspace);
  const isConfirmed = (known = knownOf(workspace, about)): boolean =>
    !!known && (isExact ? isSettled(known) && known.set.length === atMost : known.upper.value <= atMost);
  if (isConfirmed(onShelf(workspace.get(FINDINGS).kept, about))) return;
  if (!isExact && (await askPool((api) => api.survey(graph, variant, null))).upper[0].value <= atMost) return;
  const tell = (proving: boolean): void => task.set(FINDINGS, { doubt: { value: atMost, isExact, proving } });
  tell(true);
  await prove(workspace, task, { isEnough: isConfirmed }).finally(() => tell(false));
  // The live proof may have been the quicker one.
  if (task.isCurrent()) keepFindings(workspace);
}

/** Looks at what a document brings along. Call it once for a new workspace. */
export function takeStock(workspace: Workspace): void {
  const claim = claimOf(workspace.document, workspace.document.variant);
  workspace.set(FINDINGS, { doubt: null });
  publish(workspace);
  void checkChosen(workspace);
  if (claim) confirm(workspace, claim).catch(reportError);
}
