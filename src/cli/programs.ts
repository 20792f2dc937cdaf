// Users' programs, named by their files.
import { readFileSync } from 'node:fs';
import { readProgramFile } from '../formats/program-file';
import type { GivenValues } from '../graph/parameters';
import { OWN, type Setting } from '../solvers/programs/program';
import { findAlgorithm } from '../solvers/registry';
import { unreadable } from './input';

const isFile = (name: string): boolean => /[\\/]|\.m?js$/i.test(name);

function bytesOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** A file may stand for the algorithm, or for a part that can be a program. */
export function withFiles(name: string, given: GivenValues = {}): Required<Setting> {
  const algorithm = isFile(name) ? OWN : findAlgorithm(name).name;
  const parameters = { ...given, ...(isFile(name) && { program: name }) } as Record<string, number | string>;
  for (const [key, { kind, needs = {} }] of Object.entries(findAlgorithm(algorithm).parameters)) {
    if (kind !== 'program') continue;
    const part = Object.keys(needs).find((other) => isFile(String(parameters[other] ?? '')));
    if (part) [parameters[key], parameters[part]] = [parameters[part], OWN];
    if (key in parameters) parameters[key] = readProgramFile(bytesOf(String(parameters[key])));
  }
  return { algorithm, parameters };
}
