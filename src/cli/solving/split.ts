// Many graphs over several threads. The output is that of one thread: in order, and ending at the first fault or stop.
import { InputError } from '../../graph/errors';
import type { Batch } from '../input';
import { interruption } from '../interrupt';
import { send, showProgress } from '../output';
import { progressText, type Question } from './answer';
import type { Answers, Fault, Order, Reply } from './messages';
import type { Thread, Threads } from './threads';

/** No more is read while this many bytes of answers, or this many parcels, wait behind a slow graph. */
const MOST_HELD_BYTES = 64_000_000;
const MOST_PARCELS = 5000;

/** A stretch of the input, and what has come back for it. */
interface Parcel {
  /** Lines of a stream from that line on, or else one graph. */
  work: { readonly texts: readonly string[]; readonly line: number } | Question;
  readonly warn?: (warning: string) => void;
  readonly answers: Answers[];
  state: 'waiting' | Answers['state'];
}

const errorOf = ({ message, isOfInput }: Fault): Error => new (isOfInput ? InputError : Error)(message);

export class Split {
  /** In the order of the input, until they are printed. */
  private readonly parcels: Parcel[] = [];
  /** Each takes a parcel to a thread that has none. */
  private readonly idle: ((parcel: Parcel) => void)[] = [];
  /** How many lines a thread is likely to answer in one slice. */
  private share = 1;
  private heldBytes = 0;
  private input: 'open' | 'reading' | 'ended' | { readonly error: unknown } = 'open';
  private wake?: () => void;

  constructor(
    private readonly threads: Threads,
    private readonly jobs: number,
    private readonly batches: AsyncIterator<Batch>,
  ) {}

  async run(): Promise<void> {
    interruption.addEventListener('abort', () => {
      this.threads.stop();
      this.wake?.();
    });
    for (;;) {
      const changed = new Promise<void>((resolve) => (this.wake = resolve));
      if (!interruption.aborted) this.handOut();
      if (!(await this.print())) return;
      if (this.wantsInput()) void this.read();
      await changed;
    }
  }

  /** Prints what is next in order, and says whether more is to come. */
  private async print(): Promise<boolean> {
    const { parcels } = this;
    for (; parcels.length > 0; parcels.shift()) {
      const [parcel] = parcels;
      for (let answers; (answers = parcel.answers.shift());) {
        for (const warning of answers.warnings) parcel.warn?.(warning);
        this.heldBytes -= answers.output.length;
        await send(answers.output);
      }
      if (typeof parcel.state === 'object') throw errorOf(parcel.state);
      if (parcel.state === 'waiting') return !interruption.aborted;
      if (parcel.state !== 'done') return parcel.state === 'busy';
    }
    if (typeof this.input === 'object') throw this.input.error;
    return this.input !== 'ended' && !interruption.aborted;
  }

  private wantsInput(): boolean {
    const { parcels } = this;
    if (this.input !== 'open' || this.heldBytes > MOST_HELD_BYTES || parcels.length > MOST_PARCELS)
      return false;
    return parcels.filter(({ state }) => state === 'waiting').length < this.jobs;
  }

  private async read(): Promise<void> {
    this.input = 'reading';
    try {
      const next = await this.batches.next();
      if (!next.done) {
        const { lines, warn } = next.value;
        for (const work of lines ? [lines] : next.value)
          this.parcels.push({ work, warn, answers: [], state: 'waiting' });
      }
      this.input = next.done ? 'ended' : 'open';
    } catch (error) {
      this.input = { error };
    }
    this.wake?.();
  }

  private handOut(): void {
    for (const parcel of this.parcels) {
      if (parcel.state !== 'waiting') continue;
      const give = this.idle.pop() ?? (this.threads.count < this.jobs ? this.hire() : undefined);
      if (!give) return;
      this.cut(parcel, this.share);
      parcel.state = 'busy';
      give(parcel);
    }
  }

  /** Makes the lines after that many a parcel of their own. Says whether there were any. */
  private cut(parcel: Parcel, length: number): boolean {
    const { work, warn } = parcel;
    if (!('texts' in work) || work.texts.length <= length) return false;
    parcel.work = { texts: work.texts.slice(0, length), line: work.line };
    const rest = { texts: work.texts.slice(length), line: work.line + length };
    this.parcels.splice(this.parcels.indexOf(parcel) + 1, 0, {
      work: rest,
      warn,
      answers: [],
      state: 'waiting',
    });
    return true;
  }

  private hire(): (parcel: Parcel) => void {
    let held: Parcel | undefined;
    const hear = (reply: Reply): void => {
      if (!held) return;
      if (reply.kind === 'answers') this.receive(held, reply);
      else if (held === this.parcels[0]) showProgress(reply.result.done, progressText(reply.result));
      if (held.state === 'done') {
        held = undefined;
        this.idle.push(give);
      }
      this.wake?.();
    };
    const thread: Thread = this.threads.start(hear, (error) => {
      if (held) held.state = { message: error.message, isOfInput: false };
      else this.input = { error };
      this.wake?.();
    });
    const give = (parcel: Parcel): void => {
      held = parcel;
      thread.send(orderOf(parcel));
    };
    return give;
  }

  private receive(parcel: Parcel, answers: Answers): void {
    const { taken, state } = answers;
    parcel.answers.push(answers);
    parcel.state = state;
    this.heldBytes += answers.output.length;
    if (this.cut(parcel, taken) || state === 'busy') this.share = taken;
    else this.share = Math.max(this.share, 2 * taken);
  }
}

function orderOf({ work }: Parcel): Order {
  if ('texts' in work) return { kind: 'lines', text: work.texts.join('\n'), line: work.line };
  return { kind: 'question', question: { graph: work.graph, labels: work.labels, format: work.format } };
}
