import { readProgram } from '../graph/parameters';
import { decodeText } from './parsing/decode';
import { Notes } from './parsing/notes';

/** The text of a program's file, in whatever encoding its editor has saved it. */
export const readProgramFile = (bytes: Uint8Array): string =>
  readProgram(decodeText(bytes, [], new Notes({})));
