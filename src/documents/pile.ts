// The hand-ins that a lecturer has gathered for one deck.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { unwrap } from './envelope';
import { HAND_IN, HAND_IN_FORMAT, versionOf } from './hand-in';
import { TOURNAMENT } from './tournament';

/** A pile is written in the version of its newest hand-in. */
const FORMAT = { format: 'sightline-pile', version: HAND_IN_FORMAT.version };

/** `source` says where it was found, such as "class.zip/Ada/answers.json". */
const FOUND = z.union([
  z.object({ source: z.string(), handIn: HAND_IN }),
  z.object({ source: z.string(), fault: z.string() }),
]);
const PILE = z.object({
  deck: HAND_IN.shape.deck,
  found: z.readonly(z.array(FOUND)),
  /** The hand-ins came before their deck, which has not been opened for marking since. */
  waiting: z.boolean(),
  /** By the `questionOf` their exercise. */
  tournaments: z.optional(z.readonly(z.record(z.string(), TOURNAMENT))),
});

export type Found = z.infer<typeof FOUND>;
export type Pile = z.infer<typeof PILE>;

export const NO_HAND_INS: Omit<Pile, 'deck'> = { found: [], waiting: false, tournaments: undefined };

export const identityOf = (one: Found): string =>
  JSON.stringify('handIn' in one ? one.handIn : [one.source, one.fault]);

/** What is there already is not added again. */
export function withFinds(pile: Pile, found: readonly Found[]): Pile {
  const seen = new Set(pile.found.map(identityOf));
  const fresh = found.filter((one) => !seen.has(identityOf(one)) && seen.add(identityOf(one)));
  return { ...pile, found: [...pile.found, ...fresh] };
}

/** The pile without one student's hand-ins. It waits only while some are left. */
export function withoutStudent(pile: Pile, name: string): Pile {
  const found = pile.found.filter((one) => !('handIn' in one) || one.handIn.name !== name.trim());
  return found.length === pile.found.length
    ? pile
    : { ...pile, found, waiting: pile.waiting && found.length > 0, tournaments: undefined };
}

export function serialisePile({ deck, found, waiting, tournaments }: Pile): string {
  const version = found.reduce(
    (most, one) => ('handIn' in one ? Math.max(most, versionOf(one.handIn)) : most),
    1,
  );
  return `${JSON.stringify({ ...FORMAT, version, deck, found, waiting, tournaments })}\n`;
}

export const parsePile = (text: string): Pile =>
  unwrap(parseJson(text, 'The pile of hand-ins is damaged'), 'pile of hand-ins', FORMAT, PILE);
