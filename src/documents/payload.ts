// What a link carries, as "VERSION.LENGTH.DATA": deflated JSON in base64url, then its checksum.
// `thing` names it in messages: a graph, a deck or a hand-in.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fail } from '../formats/parsing/text';
import { grouped } from '../graph/wording';
import { checksum, CHECKSUM_LENGTH } from './checksum';

/** The longest payload, in characters. Longer addresses do not survive mail and chat programs. */
export const MAX_SHARE_LENGTH = 32_000;

/** The newest. In version 2 a document may hold claims, and in 3 robots. */
const VERSION = 3;
/** The most that a payload may inflate to. */
const MAX_BYTES = 2_000_000;

export function sealPayload(value: unknown, thing: string, version = 1): string {
  const bytes = strToU8(JSON.stringify(value));
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const payload = `${version}.${data.length + CHECKSUM_LENGTH}.${data}${checksum(data)}`;
  if (payload.length <= MAX_SHARE_LENGTH && bytes.length <= MAX_BYTES) return payload;
  fail(
    `This ${thing} is too large for a link of ${grouped(MAX_SHARE_LENGTH)} characters; save it as a file and send that.`,
  );
}

export function damagedLink(thing: string): never {
  fail(`The link is damaged; ask for it again, or for the ${thing} as a file.`);
}

/** The data of a payload, once it is known to be whole. Punctuation that a message adds after it is ignored. */
function checkedData(payload: string, thing: string): string {
  const [start, version, length] = /^(\d{1,6})\.(\d{1,9})\./.exec(payload) ?? [];
  const advice = `Copy the whole link, or ask for the ${thing} as a file.`;
  if (start === undefined) {
    return /^\d*(\.\d*)?$/.test(payload) ? fail(`The link is cut short. ${advice}`) : damagedLink(thing);
  }
  if (Number(version) > VERSION) fail('The link is from a newer Sightline. Update to open it.');
  if (Number(length) > MAX_SHARE_LENGTH) fail(`The link is too large; ask for the ${thing} as a file.`);
  const body = payload.slice(start.length, start.length + Number(length));
  const missing = Number(length) - body.length;
  if (missing > 0) fail(`The link is cut short by ${grouped(missing)} of its characters. ${advice}`);
  const data = body.slice(0, -CHECKSUM_LENGTH);
  return Number(version) >= 1 && body.slice(-CHECKSUM_LENGTH) === checksum(data) ? data : damagedLink(thing);
}

export function openPayload(payload: string, thing: string): unknown {
  const data = checkedData(payload.replace(/\s|%0A|%0D|%20/gi, ''), thing);
  try {
    const deflated = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    return JSON.parse(strFromU8(inflateSync(deflated, { out: new Uint8Array(MAX_BYTES) })));
  } catch {
    damagedLink(thing);
  }
}
