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
import { orderBound } from '../../visibility/bound';
import { askPool, reviewOf } from '../../workers/pool';
import { runInWorker } from '../../workers/task';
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

interface Known {
  /** About the document as it is now. */
  readonly findings: Findings | null;
  readonly doubt: Doubt | null;
  /** For every variant, of every graph that Undo can bring back. */
  readonly all?: WeakMap<Graph, readonly Findings[]>;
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

const knownOf = (workspace: Workspace, about: About): Findings | null =>
  workspace
    .get(FINDINGS)
    .all?.get(about.graph)
    ?.find(({ variant }) => variant === about.variant) ?? null;

/** Shows the findings, and writes them into the document, which is what is saved and shared. */
function publish(workspace: Workspace): void {
  const { document } = workspace;
  workspace.set(FINDINGS, { findings: knownOf(workspace, document) });
  const claimed = (workspace.get(FINDINGS).all?.get(document.graph) ?? []).reduce(withFindings, document);
  if (claimed !== document) workspace.amend((one) => (one === document ? claimed : one));
}

/** The set must have passed the check. */
export function addFindings(
  workspace: Workspace,
  { graph, variant }: About,
  { set, upper = orderBound(graph.n) }: Found,
): void {
  const old = knownOf(workspace, { graph, variant });
  if (old && old.set.length >= set.length && old.upper.value <= upper.value) return;
  const best = bestOf(old, { graph, variant, set, upper });
  const { all = new WeakMap<Graph, readonly Findings[]>() } = workspace.get(FINDINGS);
  workspace.set(FINDINGS, {
    all: all.set(graph, [...(all.get(graph) ?? []).filter((one) => one !== old), best]),
  });
  publish(workspace);
  // Without its record, a claim is simply proved again.
  if (isSettled(best) || (best.upper !== old?.upper && !isSimple(best.upper)))
    writeProof(best).catch(() => undefined);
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
  if (set.length > (workspace.get(FINDINGS).findings?.set.length ?? 0))
    await offer(workspace, { graph, variant }, { set }).catch(() => undefined);
}

/** Brings back what this browser has proved about the very same graph. */
export async function recallProof(workspace: Workspace): Promise<void> {
  const { graph, variant } = workspace.document;
  const own = await readProof({ graph, variant }).catch(() => null);
  if (own) await offer(workspace, { graph, variant }, own);
}

/** Works on μ for a while, or until it `isEnough`. It adds to the findings, and leaves the chosen set alone. */
export async function prove(
  workspace: Workspace,
  task: Task,
  isEnough = (): boolean => false,
): Promise<void> {
  const { document } = workspace;
  const isOver = (): boolean => isEnough() || isSettled(knownOf(workspace, document));
  if (task.signal.aborted || isOver()) return;
  const job = { algorithm: 'auto', variant: document.variant, seed: 1, timeLimit: PROVING_SECONDS };
  await runInWorker(document.graph, job, {
    signal: task.signal,
    offer: () => knownOf(workspace, document)?.set ?? [],
    onProgress: (result) => (addFindings(workspace, document, result), isOver() && task.stop()),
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
  if (isConfirmed()) return;
  if (!isExact && (await askPool((api) => api.survey(graph, variant, null))).upper[0].value <= atMost) return;
  const tell = (proving: boolean): void => task.set(FINDINGS, { doubt: { value: atMost, isExact, proving } });
  tell(true);
  await prove(workspace, task, isConfirmed).finally(() => tell(false));
}

/** Looks at what a document brings along. Call it once for a new workspace. */
export function takeStock(workspace: Workspace): void {
  const claim = claimOf(workspace.document, workspace.document.variant);
  workspace.set(FINDINGS, { doubt: null });
  publish(workspace);
  void checkChosen(workspace);
  if (claim) confirm(workspace, claim).catch(reportError);
}
