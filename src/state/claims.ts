// Writes what is proved into the document as a claim, and turns a document's claim back into a proof.
import { create } from 'zustand';
import type { Claim, GraphDocument } from '../documents/graph-document';
import { askPool } from '../workers/pool';
import { runInWorker } from '../workers/solve';
import { reportError } from './notices';
import { readProof, writeProof } from './proof-records';
import { addFindings, isAbout, useSolving, type About, type Findings } from './solving';
import { amendSheet, currentDocument, currentSheet, useWorkspace } from './workspace';

/** A value that came with the document, and that this browser had no proof of. */
export interface Doubt extends About {
  readonly value: number;
  readonly proving: boolean;
}

export const useDoubt = create<{ doubt: Doubt | null }>(() => ({ doubt: null }));

const PROVING_SECONDS = 20;
/** An interval that is still narrowing is written down once it has rested this long. */
const REST_MS = 1000;
/** These bounds are worked out for every graph in any case. */
const SIMPLE_KINDS = ['order', 'diameter', 'cut-vertices'];

const claimOf = ({ claims, variant }: GraphDocument): Claim | undefined =>
  claims?.find((claim) => claim.variant === variant);
const isExact = ({ set, atMost }: Claim): boolean => set.length === atMost;

/** A claim stands until the findings contradict it or say at least as much. */
function supersedes(fresh: Claim, old?: Claim): boolean {
  if (!old) return true;
  const contradicts = fresh.set.length > old.atMost || fresh.atMost < old.set.length;
  const gains = [fresh.set.length - old.set.length, old.atMost - fresh.atMost];
  return contradicts || (Math.min(...gains) >= 0 && Math.max(...gains) > 0);
}

function record(findings: Findings): void {
  const { graph, variant, set, upper } = findings;
  const { id, document } = currentSheet();
  if (!isAbout(findings, document)) return;
  const claim = { variant, set, atMost: upper.value };
  const old = claimOf(document);
  if (!old && !isExact(claim) && SIMPLE_KINDS.includes(upper.kind)) return;
  // Without its record, the claim is simply proved again.
  writeProof(findings).catch(() => undefined);
  if (!supersedes(claim, old)) return;
  const claims = [...(document.claims ?? []).filter((other) => other.variant !== variant), claim];
  amendSheet(id, (sheet) =>
    sheet.document.graph === graph ? { ...sheet, document: { ...sheet.document, claims } } : sheet,
  );
}

async function passes({ graph, variant }: About, set: readonly number[]): Promise<boolean> {
  return set.length === 0 || (await askPool((api) => api.review(graph, set, variant))).valid;
}

/** Brings back what this browser has proved about the very same graph. */
export async function recallProof(about: About): Promise<void> {
  const own = await readProof(about).catch(() => null);
  if (own && (await passes(about, own.set))) addFindings(about, own);
}

async function confirm(about: About, claim: Claim, signal: AbortSignal): Promise<void> {
  const { graph, variant } = about;
  await recallProof(about);
  const { findings } = useSolving.getState();
  const isSettled = isAbout(findings, about) && findings?.set.length === findings?.upper.value;
  if (signal.aborted || (isSettled && findings?.set.length === claim.atMost)) return;

  // Of a mere interval, only the set is taken over, once it has passed the check.
  if (!isExact(claim)) {
    const { upper } = await askPool((api) => api.survey(graph, variant, null));
    if (await passes(about, claim.set)) addFindings(about, { set: claim.set, upper: upper[0] });
    return;
  }
  const doubt = { ...about, value: claim.atMost, proving: true };
  useDoubt.setState({ doubt });
  try {
    const job = { algorithm: 'auto', variant, seed: 1, timeLimit: PROVING_SECONDS };
    const result = isSettled ? null : await runInWorker(graph, job, { signal, offer: () => claim.set });
    if (result) addFindings(about, result);
  } finally {
    if (useDoubt.getState().doubt === doubt) useDoubt.setState({ doubt: { ...doubt, proving: false } });
  }
}

export function followClaims(): void {
  let control: AbortController | undefined;
  const look = (): void => {
    control?.abort();
    control = new AbortController();
    useDoubt.setState({ doubt: null });
    const { graph, variant } = currentDocument();
    const claim = claimOf(currentDocument());
    if (claim) confirm({ graph, variant }, claim, control.signal).catch(reportError);
  };
  look();
  useWorkspace.subscribe(
    ({ present }, before) => isAbout(before.present.document, present.document) || look(),
  );

  let rest: ReturnType<typeof setTimeout> | undefined;
  useSolving.subscribe(({ findings }, before) => {
    if (!findings || findings === before.findings) return;
    clearTimeout(rest);
    if (findings.set.length < findings.upper.value) rest = setTimeout(record, REST_MS, findings);
    else {
      record(findings);
      if (useDoubt.getState().doubt?.proving) control?.abort();
    }
  });
}
