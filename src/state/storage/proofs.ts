// The proofs that this browser has made itself, with their evidence. No file, link or backup ever adds to them.
import { delMany, get, update, type UseStore } from 'idb-keyval';
import { bestOf, type About, type Findings } from '../../documents/claims';
import { sameGraph } from '../../graph/graph';
import { storeOf } from './records';

/** Records of another version are ignored, so raising it has every claim proved afresh. */
const VERSION = 1;
const MOST_PROOFS = 300;
/** Holds the other keys, the newest last. */
const INDEX = 'index';

type Stored = Findings & { readonly version: number };

const records = (): UseStore => storeOf(['sightline-proofs', 'proofs']);

function keyOf({ graph, variant }: About): string {
  const hash = graph.neighbours.reduce((sum, v) => Math.imul(sum ^ v, 0x01000193), 0x811c9dc5);
  return `${variant} ${graph.n} ${graph.m} ${hash >>> 0}`;
}

/** Two graphs may share a key, so a record counts only for the very graph that it holds. */
function proofOf({ graph }: About, stored?: Stored): Findings | null {
  return stored?.version === VERSION && sameGraph(stored.graph, graph) ? stored : null;
}

export async function readProof(about: About): Promise<Findings | null> {
  return proofOf(about, await get<Stored>(keyOf(about), records()));
}

export async function writeProof(findings: Findings): Promise<void> {
  const key = keyOf(findings);
  const improved = (old?: Stored): Stored => ({
    ...bestOf(proofOf(findings, old), findings),
    version: VERSION,
  });
  await update(key, improved, records());
  let oldest: string[] = [];
  const renewed = (keys: string[] = []): string[] => {
    const all = [...keys.filter((other) => other !== key), key];
    oldest = all.slice(0, -MOST_PROOFS);
    return all.slice(-MOST_PROOFS);
  };
  await update(INDEX, renewed, records());
  await delMany(oldest, records());
}
