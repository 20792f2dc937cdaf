// The way to all that runs programs, which is loaded on use.
import type { ProgramParameter, Role } from '../../graph/parameters';
import { STARTERS } from './starters';

type Interpreter = typeof import('./running');

let loaded: Interpreter | undefined;

export async function loadInterpreter(): Promise<void> {
  const running = await import('./running');
  await running.compile();
  loaded = running;
}

export function interpreter(): Interpreter {
  if (!loaded) throw new Error('The interpreter has not been loaded.');
  return loaded;
}

export const programParameter = (role: Role, label: string): ProgramParameter => ({
  ...{ kind: 'program', role, label },
  default: STARTERS[role][0],
});
