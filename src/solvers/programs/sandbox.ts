// A program in a machine of its own, with its work counted. The count is of the machine's own instructions and of the
// searches that we make for it, so it is the same on every computer.
import type { Graph } from '../../graph/graph';
import type { Role } from '../../graph/parameters';
import type { Random } from '../../graph/random';
import { grouped } from '../../graph/wording';
import type { Variant } from '../../visibility/variants';
import { answersFor, type Act } from './answers';
import { GUEST, QUESTIONS } from './guest';
import { HeldSet } from './held-set';
import { Machine, MOST_BYTES, OutOfMemory, Thrown, type Handle } from './machine';
import { pausable, withoutComments } from './pausable';
import { explained, FILE, lineIn, TOO_DEEP } from './plain-words';
import type { Halt, Log } from './halt';

const UNITS_PER_STEP = 400_000;
const UNITS_PER_QUESTION = 30;
/** The most steps between two pauses. Only a callback or a built-in function can go on for so long. */
const LONGEST_STRETCH = 500;
const MOST_PRINTED = 500;

const [PAUSE_CELL, LINE_CELL] = [0, 1] as const;

export class Halted extends Error {
  constructor(readonly halt: Halt) {
    super(halt.message);
  }
}

class OutOfWork extends Error {}

export interface Terms {
  readonly graph: Graph;
  readonly variant: Variant;
  readonly random: Random;
  readonly source: string;
  readonly role: Role;
  readonly log: Log;
  /** Hears of each call that is a step of the animation, after it is made. */
  onAct?(act: Act, line: number): void;
}

/** Reading a program is work too, so its comments and line ends must not matter. A syntax error is left to QuickJS. */
function prepared(source: string): string {
  const text = source
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .trimEnd();
  try {
    return pausable(withoutComments(text));
  } catch {
    return text;
  }
}

export class Sandbox {
  readonly set: HeldSet;
  private readonly machine: Machine;
  private readonly guest: Handle;
  private isLoaded = false;
  private readonly lines: number;
  /** The work up to the last filling of the machine, and the fuel that it got then. */
  private before = 0;
  private filled = 0;
  /** The steps that have been yielded. */
  private steps = 0;
  /** The work at which the present call ends. */
  private end = Infinity;

  constructor(
    code: WebAssembly.Module,
    private readonly terms: Terms,
  ) {
    const { graph, variant, random, source } = terms;
    this.lines = source.trimEnd().split(/\r\n?|\n/).length;
    const charge = (units: number): void => {
      const { fuel } = this.machine;
      fuel.value -= Math.min(Math.ceil(units), 2 ** 30); // it has only 32 bits
      if (this.work > this.end || fuel.value < 0) throw new OutOfWork();
    };
    const poll = (): void =>
      this.machine.poke(PAUSE_CELL, Number(this.work >= (this.steps + 1) * UNITS_PER_STEP));
    this.set = new HeldSet(graph, variant, charge);
    const answers = answersFor({ graph, random, charge, set: this.set, tell: (act) => this.tell(act) });
    const machine = (this.machine = new Machine(code, {
      poll,
      answer(given) {
        charge(UNITS_PER_QUESTION);
        const answer = answers[QUESTIONS[given.number(0)]](given);
        poll();
        return answer;
      },
    }));
    this.guest = machine.evaluate(GUEST, 'guest');
    machine.call(this.guest, 'setUp', machine.hostFunction, machine.cells, machine.handleOf(graph.n));
    this.filled = machine.fuel.value;
  }

  /** Calls the program's function, and yields once for each step of work. Throws `Halted`, after which it is spent. */
  *call(budget: number, more: object = {}, set: readonly number[] = []): Generator<undefined, void> {
    this.end = this.work + budget * UNITS_PER_STEP;
    let line = 0;
    let halt: Omit<Halt, 'role'> | undefined;
    try {
      this.fill();
      this.set.reset(set);
      this.begin(more);
      while (this.work <= this.end && (line = Number(this.ask('resume'))) !== -1) {
        yield* this.stepsDue();
        this.fill();
      }
      if (line !== -1) halt = { cause: 'budget', message: spent(budget), line };
    } catch (error) {
      const { work, end } = this;
      halt = this.haltOf(error, work > end ? spent(budget) : undefined);
      // Looking into the fault is not the program's work.
      this.before -= this.work - Math.min(work, end);
    }
    yield* this.stepsDue();
    if (halt) throw new Halted({ ...halt, line: this.checked(halt.line), role: this.terms.role });
  }

  private get work(): number {
    return this.before + this.filled - this.machine.fuel.value;
  }

  private *stepsDue(): Generator<undefined, void> {
    for (; (this.steps + 1) * UNITS_PER_STEP <= Math.min(this.work, this.end); this.steps++) yield;
  }

  /** A little is given past the end, so that a pause usually comes first. */
  private fill(
    units = Math.min(this.end - this.work + UNITS_PER_STEP, LONGEST_STRETCH * UNITS_PER_STEP),
  ): void {
    this.before = this.work;
    this.filled = this.machine.fuel.value = units;
    this.machine.poke(PAUSE_CELL, 0);
  }

  private ask(name: string, ...given: Handle[]): string {
    return this.machine.take(this.machine.call(this.guest, name, ...given));
  }

  private begin(more: object): void {
    const { machine, terms } = this;
    if (!this.isLoaded && this.ask('adopt', machine.evaluate(prepared(terms.source), FILE)) !== 'function') {
      const example = `export default function ${terms.role}({ graph, set, random }) { … }`;
      throw new Thrown(machine.handleOf(`A program needs a function to start from: ${example}`));
    }
    this.isLoaded = true;
    const given = machine.handleOf(JSON.stringify(more));
    this.ask('begin', given);
    machine.take(given);
  }

  private tell(act: Act): void {
    const line = this.checked(this.machine.peek(LINE_CELL)) ?? 1;
    if (act.kind === 'print') {
      const { log } = this.terms;
      const { length } = log.printed;
      if (length > MOST_PRINTED) return;
      const text = length < MOST_PRINTED ? act.text : `(Only the first ${MOST_PRINTED} lines are kept.)`;
      log.printed = [...log.printed, { line, text }];
    }
    this.terms.onAct?.(act, line);
  }

  /** An error at the very end is placed on the last line. */
  private checked(line = 0): number | undefined {
    return line >= 1 ? Math.min(Math.floor(line), this.lines) : undefined;
  }

  /** Asks the machine about its own end, with a little more work and memory. Empty where even that fails. */
  private inquire(name: string, ...given: Handle[]): string {
    this.machine.mostBytes = 2 * MOST_BYTES;
    this.fill(10 * UNITS_PER_STEP);
    this.end = -1; // so that it can no longer touch the set
    try {
      return this.ask(name, ...given);
    } catch {
      return '';
    }
  }

  private haltOf(error: unknown, overspent?: string): Omit<Halt, 'role'> {
    const [{ end }, isDry] = [this, this.machine.fuel.value < 0];
    const text = error instanceof Thrown ? this.inquire('describe', error.value) : this.inquire('where');
    this.end = end;
    if (error instanceof Thrown) return explained(text);
    const line = lineIn(text);
    if (error instanceof OutOfMemory)
      return {
        cause: 'memory',
        line,
        message: `The program has filled its memory of ${MOST_BYTES / 2 ** 20} MB.`,
      };
    if (overspent) return { cause: 'budget', line, message: overspent };
    if (isDry) {
      const message = `A callback or a built-in function ran for too long without a pause. Put long work in a loop of a named function.`;
      return { cause: 'hang', line, message };
    }
    // The browser's own stack has run out, or the program has broken its interpreter.
    const isDeep = error instanceof Error && /call stack|recursion/i.test(error.message);
    return {
      cause: 'error',
      line,
      message: isDeep ? TOO_DEEP : 'The interpreter cannot go on with this program.',
    };
  }
}

const spent = (budget: number): string => `The work budget of ${grouped(budget)} is used up.`;
