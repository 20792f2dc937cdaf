// A program as the Library keeps it. In a document, a deck or a hand-in it is only text.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { ROLES } from '../graph/parameters';
import { unwrap } from './envelope';

const FORMAT = { format: 'sightline-program', version: 1 };
const PROGRAM = z.object({ role: z.enum(ROLES), source: z.string() });

export type Program = z.infer<typeof PROGRAM>;

export const serialiseProgram = ({ role, source }: Program): string =>
  JSON.stringify({ ...FORMAT, role, source });

export const parseProgram = (text: string): Program =>
  unwrap(parseJson(text, 'The program is damaged'), 'program', FORMAT, PROGRAM);
