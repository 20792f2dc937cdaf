import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod/mini';
import { fail } from '../formats/parsing/text';
import { type Graph, type Pair, neighboursOf, verticesOf } from '../graph/graph';
import { type Limits, checkSize } from '../graph/limits';
import { grouped } from '../graph/wording';
import { SETTINGS, restoreDocument, storedSettings } from './document';
import type { GraphDocument } from './graph-document';

/** The longest payload, in characters. Longer addresses do not survive mail and chat programs. */
export const MAX_SHARE_LENGTH = 32_000;

const VERSION = 1;
/** The most that a payload may inflate to. */
const MAX_BYTES = 2_000_000;
const CHECKSUM_LENGTH = 8;
const STEPS_PER_UNIT = 10;

/** Lists of numbers are stored as differences, which compress well. */
const PACKED = z.object({
  settings: SETTINGS,
  /** Null where the label is the vertex's own number. */
  labels: z.array(z.nullable(z.string())),
  x: z.array(z.number()),
  y: z.array(z.number()),
  /** For each vertex, its higher neighbours. */
  edges: z.array(z.array(z.number())),
});

function differences(values: readonly number[], start = 0): number[] {
  return values.map((value, i) => value - (i > 0 ? values[i - 1] : start));
}

function sums(steps: readonly number[], start = 0): number[] {
  let sum = start;
  return steps.map((step) => (sum += step));
}

function higherNeighbours(graph: Graph): number[][] {
  return verticesOf(graph).map((u) => [...neighboursOf(graph, u)].filter((v) => v > u));
}

/** 32-bit FNV-1a, in hexadecimal. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

/** "VERSION.LENGTH.DATA": deflated JSON in base64url, then its checksum. Positions are rounded to 0.1. */
export function encodeShare(doc: GraphDocument): string {
  const axis = (key: 'x' | 'y'): number[] =>
    differences(doc.positions.map((point) => Math.round(point[key] * STEPS_PER_UNIT)));
  const bytes = strToU8(
    JSON.stringify({
      settings: storedSettings(doc),
      labels: doc.labels.map((label, v) => (label === String(v) ? null : label)),
      x: axis('x'),
      y: axis('y'),
      edges: higherNeighbours(doc.graph).map((list, u) => differences(list, u)),
    }),
  );
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const payload = `${VERSION}.${data.length + CHECKSUM_LENGTH}.${data}${checksum(data)}`;
  if (payload.length <= MAX_SHARE_LENGTH && bytes.length <= MAX_BYTES) return payload;
  fail(
    `This graph is too large for a link of ${grouped(MAX_SHARE_LENGTH)} characters; save it as a file and send that.`,
  );
}

function damaged(): never {
  fail('The link is damaged; ask for it again, or for the graph as a file.');
}

/** The data of a payload, once it is known to be whole. Punctuation that a message adds after it is ignored. */
function checkedData(payload: string): string {
  const [start, version, length] = /^(\d{1,6})\.(\d{1,9})\./.exec(payload) ?? [];
  const advice = 'Copy the whole link, or ask for the graph as a file.';
  if (start === undefined) {
    return /^\d*(\.\d*)?$/.test(payload) ? fail(`The link is cut short. ${advice}`) : damaged();
  }
  if (Number(version) > VERSION) fail('The link is from a newer Sightline. Update to open it.');
  if (Number(length) > MAX_SHARE_LENGTH) fail('The link is too large; ask for the graph as a file.');
  const body = payload.slice(start.length, start.length + Number(length));
  const missing = Number(length) - body.length;
  if (missing > 0) fail(`The link is cut short by ${grouped(missing)} of its characters. ${advice}`);
  const data = body.slice(0, -CHECKSUM_LENGTH);
  return Number(version) === VERSION && body.slice(-CHECKSUM_LENGTH) === checksum(data) ? data : damaged();
}

function unpack(data: string): z.infer<typeof PACKED> {
  try {
    const deflated = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    return PACKED.parse(JSON.parse(strFromU8(inflateSync(deflated, { out: new Uint8Array(MAX_BYTES) }))));
  } catch {
    damaged();
  }
}

export function decodeShare(payload: string, limits: Limits): GraphDocument {
  const packed = unpack(checkedData(payload.replace(/\s|%0A|%0D|%20/gi, '')));
  checkSize(limits, packed.labels.length);
  const [x, y] = [sums(packed.x), sums(packed.y)];
  const vertices = packed.labels.map((label, v) => ({
    label: label ?? String(v),
    x: x[v] / STEPS_PER_UNIT,
    y: y[v] / STEPS_PER_UNIT,
  }));
  const edges = packed.edges.flatMap((steps, u) => sums(steps, u).map((v): Pair => [u, v]));
  return restoreDocument({ ...packed.settings, vertices, edges }, limits);
}
