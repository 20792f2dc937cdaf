// How a program's run ends, and what it prints on the way.
import { InputError } from '../../graph/errors';
import type { Role } from '../../graph/parameters';

export const HALT_CAUSES = ['syntax', 'error', 'memory', 'hang', 'budget'] as const;

/** Why a program did not run to its end. Only `budget` is no fault: a program may search for as long as it is let. */
export interface Halt {
  readonly cause: (typeof HALT_CAUSES)[number];
  /** In plain words. It may quote the program's own text. */
  readonly message: string;
  /** From 1. */
  readonly line?: number;
  readonly role: Role;
}

export interface Printed {
  readonly line: number;
  readonly text: string;
}

/** What the programs of one run have printed. The list is replaced whenever a line is added. */
export interface Log {
  printed: readonly Printed[];
}

export const isFault = (halt?: Halt): halt is Halt & { cause: Exclude<Halt['cause'], 'budget'> } =>
  !!halt && halt.cause !== 'budget';

export function haltWords({ message, line, role }: Halt): string {
  const place = [line && `Line ${line}`, role !== 'search' && `your ${role}`].filter(Boolean).join(' of ');
  return place ? `${place[0].toUpperCase()}${place.slice(1)}: ${message}` : message;
}

export const faultWords = (halt: Halt): string => `The program failed. ${haltWords(halt)}`;

export function refuseFault(halt?: Halt): void {
  if (isFault(halt)) throw new InputError(faultWords(halt));
}
