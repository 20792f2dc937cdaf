// One instance of QuickJS, with a memory of its own. The functions in `imports` are all that it has of the outside world.
// The package's own glue is not used: it hands in the real clock, and cannot start an instance without a promise.

export const MOST_BYTES = 64 * 2 ** 20;
/** QuickJS refuses deeper calls. That must happen before any browser's own stack runs out, or runs would differ. */
const STACK_BYTES = 192 * 1024;
const PAGE = 2 ** 16;
const LONGEST_TEXT = 4000;

/** The exports' names in the build that package.json pins. Its `emscripten-module.mjs` lists them. */
const EXPORTS = {
  ...{ start: 'u', malloc: 'v', free: 'M', newRuntime: 'K', newContext: 'N', setStackSize: 'D' },
  ...{ getUndefined: 'E', newNumber: 'Y', newString: '_', newBuffer: 'X', newFunction: 'Da' },
  ...{ getNumber: 'Z', getString: '$', getField: 'ha', argument: 'Ea', freeValue: 'P', freeText: 'S' },
  ...{ evaluate: 'pa', call: 'ma', exceptionOf: 'na', enablePolling: 'Fa' },
  ...{ runJobs: 'ga', promiseState: 'wa', promiseResult: 'xa' },
};
type Exports = Record<keyof typeof EXPORTS, (...numbers: number[]) => number>;
const [FULFILLED, REJECTED] = [1, 2];

/** A value inside the machine. */
export type Handle = number;

export class OutOfMemory extends Error {}

/** What the code inside has thrown. */
export class Thrown extends Error {
  constructor(readonly value: Handle) {
    super();
  }
}

/** The arguments of a call from inside. */
export interface Arguments {
  number(at: number): number;
  text(at: number): string;
}

export interface Host {
  /** Called every ten thousand jumps and calls. */
  poll(): void;
  /** Answers a call of `hostFunction`. */
  answer(given: Arguments): number | string;
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** Once anything but `Thrown` has come out of it, it is good only for asking where it stopped. */
export class Machine {
  readonly hostFunction: Handle;
  /** An ArrayBuffer of two integers, which `peek` and `poke` reach without running any code inside. */
  readonly cells: Handle;
  /** The work that it may still do. It traps when none is left. */
  readonly fuel: WebAssembly.Global;
  mostBytes = MOST_BYTES;
  private readonly memory = new WebAssembly.Memory({ initial: 256, maximum: (2 * MOST_BYTES) / PAGE });
  private words = new Int32Array(this.memory.buffer);
  private readonly api: Exports;
  private readonly runtime: number;
  private readonly context: number;
  private readonly cellsAt: number;
  /** Room for the arguments of a call. */
  private readonly scratch: number;

  constructor(
    code: WebAssembly.Module,
    private readonly host: Host,
  ) {
    const { exports } = new WebAssembly.Instance(code, { a: this.imports(code) });
    const named = Object.entries(EXPORTS).map(([name, short]) => [name, exports[short]]);
    const api = (this.api = Object.fromEntries(named) as Exports);
    this.fuel = exports.fuel as WebAssembly.Global;
    api.start();
    this.runtime = api.newRuntime();
    this.context = api.newContext(this.runtime, 0);
    api.setStackSize(this.runtime, STACK_BYTES);
    api.enablePolling(this.runtime);
    this.hostFunction = this.withText('', (name) => api.newFunction(this.context, name, 0, 0, 1));
    this.cellsAt = api.malloc(8) / 4;
    this.words.fill(0, this.cellsAt, this.cellsAt + 2);
    this.cells = api.newBuffer(this.context, 4 * this.cellsAt, 8);
    this.scratch = api.malloc(12);
  }

  peek(cell: 0 | 1): number {
    return this.words[this.cellsAt + cell];
  }

  poke(cell: 0 | 1, value: number): void {
    this.words[this.cellsAt + cell] = value;
  }

  /** Gives the exports of a module. */
  evaluate(source: string, file: string): Handle {
    const { api, context } = this;
    return this.settled(
      this.withText(file, (name) =>
        this.withText(source, (at, length) => api.evaluate(context, at, length, name, 0, 1)),
      ),
    );
  }

  /** Calls a function that a module exports. */
  call(exports: Handle, name: string, ...given: Handle[]): Handle {
    const { api, context, scratch } = this;
    const key = this.handleOf(name);
    const callee = api.getField(context, exports, key);
    this.words.set(given, scratch / 4);
    const result = api.call(context, callee, api.getUndefined(), given.length, scratch);
    for (const handle of [key, callee]) api.freeValue(context, handle);
    return this.settled(result);
  }

  handleOf(value: number | string): Handle {
    const { api, context } = this;
    if (typeof value === 'number') return api.newNumber(context, value);
    return this.withText(value, (at) => api.newString(context, at));
  }

  /** The start of a value as text. The handle is used up. */
  take(handle: Handle): string {
    const text = this.textOf(handle);
    this.api.freeValue(this.context, handle);
    return text;
  }

  /** Throws an exception, and waits for a promise as far as that can be done. */
  private settled(result: Handle): Handle {
    const { api, context } = this;
    const exception = api.exceptionOf(context, result);
    if (exception) throw new Thrown(exception);
    if (api.promiseState(context, result) < 0) return result;
    api.runJobs(this.runtime, -1, this.scratch);
    const state = api.promiseState(context, result);
    if (state === FULFILLED) return api.promiseResult(context, result);
    throw new Thrown(
      state === REJECTED
        ? api.promiseResult(context, result)
        : this.handleOf('It waits for something that never happens'),
    );
  }

  private withText(text: string, use: (at: number, length: number) => Handle): Handle {
    const bytes = encoder.encode(`${text}\0`);
    const at = this.api.malloc(bytes.length);
    new Uint8Array(this.words.buffer).set(bytes, at);
    const handle = use(at, bytes.length - 1);
    this.api.free(at);
    return handle;
  }

  private textOf(handle: Handle): string {
    const at = this.api.getString(this.context, handle);
    const bytes = new Uint8Array(this.words.buffer).subarray(at, at + LONGEST_TEXT);
    const text = decoder.decode(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
    this.api.freeText(this.context, at);
    return text;
  }

  private answer(list: number): Handle {
    const { api, context } = this;
    return this.handleOf(
      this.host.answer({
        number: (at) => api.getNumber(context, api.argument(list, at)),
        text: (at) => this.textOf(api.argument(list, at)),
      }),
    );
  }

  /** A refusal would be an exception that the code inside could catch, so this ends the call instead. */
  private grow(bytes: number): number {
    if (bytes > this.mostBytes) throw new OutOfMemory();
    this.memory.grow(Math.ceil((Math.min(this.mostBytes, 1.5 * bytes) - this.words.byteLength) / PAGE));
    this.words = new Int32Array(this.memory.buffer);
    return 1;
  }

  /** Every other import, such as the clock, the time zone and the files, does nothing and gives 0. */
  private imports(code: WebAssembly.Module): WebAssembly.ModuleImports {
    const abort = (): never => {
      throw new WebAssembly.RuntimeError('aborted');
    };
    return {
      ...Object.fromEntries(WebAssembly.Module.imports(code).map(({ name }) => [name, () => 0])),
      ...{ a: this.memory, b: abort, q: abort, r: abort },
      k: (bytes: number) => this.grow(bytes >>> 0),
      i: () => (this.host.poll(), 0),
      s: (_context: number, _self: number, _count: number, list: number) => this.answer(list),
    };
  }
}
