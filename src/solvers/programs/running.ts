// A program as a whole algorithm, and as a part of the genetic one.
import encoded from '@jitl/quickjs-wasmfile-release-sync/wasm?metered';
import { reportEach, type Context, type Report, type Steps } from '../algorithm';
import { Sampler } from '../playback/sampler';
import type { Act } from './answers';
import { actFrame, haltFrame, startFrame } from './frames';
import type { Halt, Log } from './halt';
import { Halted, Sandbox, type Terms } from './sandbox';

/** Enough for a greedy pass over a thousand vertices to be shown whole. */
const SAMPLING = { opening: 1500, burst: 100 };
/** The work that one call of a crossover or a mutation may take. */
const STEPS_OF_A_PART = 100;

let compiling: Promise<WebAssembly.Module> | undefined;
let code: WebAssembly.Module;

function decoded(): Uint8Array<ArrayBuffer> {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export async function compile(): Promise<void> {
  code = await (compiling ??= WebAssembly.compile(decoded()));
}

/** Gives the halt, if that is how the work ends. */
function* untilHalted(work: Steps): Steps<Halt | undefined> {
  try {
    yield* work;
    return undefined;
  } catch (error) {
    if (error instanceof Halted) return error.halt;
    throw error;
  }
}

/** It reports sets and nothing else, so a program has no way to claim a bound. */
export function* search(context: Context<{ program: string; work: number }>): Steps {
  const { graph, variant, random, parameters, watcher } = context;
  const sampler = watcher && new Sampler(watcher, SAMPLING);
  const log: Log = { printed: [] };
  let best: readonly number[] = [];
  const onAct = (act: Act, line: number): void => {
    const [{ set }, { printed }] = [sandbox, log];
    const isRecord = 'changes' in act && act.changes && set.size > best.length && set.isValid;
    if (isRecord) best = set.list;
    if (sampler && (sampler.wants() || isRecord || act.kind === 'print'))
      sampler.show(() => [actFrame(context, act, { line, set: set.list, printed }, isRecord)]);
  };
  const sandbox = new Sandbox(code, {
    graph,
    variant,
    random,
    source: parameters.program,
    role: 'search',
    log,
    onAct,
  });
  watcher?.show(() => [startFrame(parameters.program)]);
  let steps = 0;
  const report = (): Report => ({ set: best, printed: log.printed, done: ++steps / parameters.work });
  const halt = yield* untilHalted(reportEach(sandbox.call(parameters.work), report));
  const [{ set }, { printed }] = [sandbox, log];
  if (halt) watcher?.show(() => [haltFrame(context, halt, { line: halt.line ?? 0, set: set.list, printed })]);
  yield { set: best, printed, halt };
}

/** Runs the program on a set, with more to hand it, and gives the set that it leaves. */
export type Operation = (set: readonly number[], more?: object) => Steps<readonly number[]>;

/** One sandbox serves every call of a run. A call that halts yields that, and never returns. */
export function operation(terms: Omit<Terms, 'variant' | 'onAct'>): Operation {
  const { log } = terms;
  const sandbox = new Sandbox(code, { ...terms, variant: 'mutual' });
  return function* (set, more) {
    const { printed } = log;
    const halt = yield* untilHalted(reportEach(sandbox.call(STEPS_OF_A_PART, more, set), () => ({})));
    // A part has no result unless it ends, so running out of work is a fault.
    const fault =
      halt?.cause === 'budget'
        ? {
            ...halt,
            cause: 'hang' as const,
            message: 'One call did not end within its budget. Is this an endless loop?',
          }
        : halt;
    if (fault || log.printed !== printed) yield { printed: log.printed, halt: fault };
    return sandbox.set.list;
  };
}
