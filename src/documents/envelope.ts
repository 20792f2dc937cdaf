// What the files of decks and hand-ins have in common: a name for the format, and a version.
import * as z from 'zod/mini';
import { fail } from '../formats/parsing/text';
import { shown } from '../graph/text';

const ENVELOPE = z.object({ format: z.string(), version: z.number() });

export interface Envelope {
  readonly format: string;
  readonly version: number;
}

/** Checks that the value is the `thing` that it should be, in a version that can be read, and gives its fields. */
export function unwrap<Fields>(
  value: unknown,
  thing: string,
  { format, version }: Envelope,
  schema: z.ZodMiniType<Fields>,
): Fields {
  const found = ENVELOPE.safeParse(value).data;
  if (found?.format !== format) fail(`This is not a Sightline ${thing}.`);
  if (found.version > version)
    fail(
      `The ${thing} is from a newer Sightline (version ${found.version}; this one reads ${version}). Update to open it.`,
    );
  if (!Number.isInteger(found.version) || found.version < 1)
    fail(`The ${thing} is damaged: there is no version ${found.version}.`);
  const { data, error } = schema.safeParse(value);
  return (
    data ??
    fail(`The ${thing} is damaged: ${shown(error?.issues[0].path.join('.') ?? '')} is missing or not valid.`)
  );
}
