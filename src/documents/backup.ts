// The whole library in one file: a list of items, each the text of one stored thing in that thing's own format.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { fail } from '../formats/parsing/text';
import { messageOf } from '../graph/errors';
import type { Limits } from '../graph/limits';
import { shown } from '../graph/text';
import { parseDeck } from './deck';
import { parseDocument } from './document';
import { parseHandIn } from './hand-in';
import { parsePile } from './pile';
import { parseProgram } from './program';
import { parseVersions } from './versions';

const FORMAT = 'sightline-backup';
const VERSION = 1;

/** Each kind of item, with a check that throws if its text cannot be opened. A new kind needs no new version. */
const KINDS = {
  graph: parseDocument,
  deck: parseDeck,
  'received-deck': parseDeck,
  /** A student's answers to one deck. */
  answers: parseHandIn,
  /** The id of a lesson or challenge that is done. */
  lesson: (text: string) =>
    /^[\w-]{1,100}$/.test(text) || fail(`${shown(text)} is not the name of a lesson.`),
  pile: parsePile,
  program: parseProgram,
  /** The versions of one deck's exercises that have been given out or answered. */
  versions: parseVersions,
  /** It is checked as it is restored, by the folder that knows experiments. */
  experiment: () => undefined,
} satisfies Record<string, (text: string, limits: Limits) => unknown>;

export type Kind = keyof typeof KINDS;

const ENVELOPE = z.object({ format: z.literal(FORMAT), version: z.number(), items: z.optional(z.unknown()) });
const ITEM = z.object({
  kind: z.string(),
  text: z.string(),
  savedAt: z.optional(z.number().check(z.gte(0), z.lte(8e15))),
  /** True of what the library would have cleared away by itself. */
  disposable: z.optional(z.boolean()),
  /** Of a graph: its lanes in Compare. */
  comparison: z.optional(z.string()),
});

export type Item = Omit<z.infer<typeof ITEM>, 'kind'>;
export type Contents = Readonly<Partial<Record<Kind, readonly Item[]>>>;

export interface Backup {
  readonly contents: Contents;
  /** One line for each item that cannot be opened. The others do not suffer from it. */
  readonly faults: readonly string[];
}

/** One item a line. */
export function serialiseBackup(contents: Contents): string {
  const lines = Object.entries(contents).flatMap(([kind, items]) =>
    items.map((item) => `\n    ${JSON.stringify({ kind, ...item })}`),
  );
  return `{\n  "format": "${FORMAT}",\n  "version": ${VERSION},\n  "items": [${lines.join(',')}\n  ]\n}\n`;
}

function itemsOf(text: string): unknown[] {
  const foreign = (): never =>
    fail('This is not a backup of a Sightline library. To open a graph, use Open.');
  if (!text.includes(`"${FORMAT}"`)) foreign();
  const { version, items } = ENVELOPE.safeParse(parseJson(text, 'The backup is damaged')).data ?? foreign();
  if (version > VERSION)
    fail(
      `The backup is from a newer Sightline (version ${version}; this one reads ${VERSION}). Update to restore it.`,
    );
  if (version !== VERSION) fail(`The backup is damaged: there is no version ${version}.`);
  return Array.isArray(items) ? items : fail('The backup is damaged: its list of items is missing.');
}

const isKind = (name: string): name is Kind => Object.hasOwn(KINDS, name);

export function parseBackup(text: string, limits: Limits): Backup {
  const contents: Partial<Record<Kind, Item[]>> = {
    graph: [],
    deck: [],
    'received-deck': [],
    answers: [],
    lesson: [],
  };
  const faults: string[] = [];
  for (const [index, value] of itemsOf(text).entries()) {
    try {
      const { kind, ...item } = ITEM.safeParse(value).data ?? fail('It is damaged.');
      if (!isKind(kind)) fail(`This Sightline does not know the kind ${shown(kind)}. Update to restore it.`);
      KINDS[kind](item.text, limits);
      (contents[kind] ??= []).push(item);
    } catch (error) {
      faults.push(`Item ${index + 1}: ${messageOf(error)}`);
    }
  }
  return { contents, faults };
}
