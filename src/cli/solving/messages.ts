// What passes between the command and its threads.
import type { Graph } from '../../graph/graph';
import type { Job, Result } from '../../solvers/job';
import type { Question } from './answer';

export type Order =
  /** Lines of a stream, the first of which has that number. */
  | { readonly kind: 'lines'; readonly text: string; readonly line: number }
  | { readonly kind: 'question'; readonly question: Question }
  /** A part in a team. */
  | { readonly kind: 'run'; readonly graph: Graph; readonly job: Job }
  /** These two concern the run in hand. */
  | { readonly kind: 'offer'; readonly set: readonly number[] }
  | { readonly kind: 'stop' };

export interface Fault {
  readonly message: string;
  readonly isOfInput: boolean;
}

export interface Answers {
  readonly kind: 'answers';
  /** In UTF-8. */
  readonly output: Uint8Array;
  readonly warnings: readonly string[];
  /** How many lines of its order the thread has begun. It leaves the others. */
  readonly taken: number;
  /** `busy` while the last of them is still running. After `stopped` or a fault, nothing more is to be printed. */
  readonly state: 'busy' | 'done' | 'stopped' | Fault;
}

export type Reply = Answers | { readonly kind: 'result'; readonly result: Result };
