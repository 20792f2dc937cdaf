import { shown } from '../../graph/text';
import { MAX_DEPTH, closingQuote, failAt, lineAt, matchAt } from './text';

/** A place in a text of tokens. It always rests on a token, past any spaces and comments. */
export class Scanner {
  private depth = 0;

  /** `gap` is sticky and matches one run of spaces or one line comment; `block` opens and closes a comment. */
  constructor(
    readonly text: string,
    private readonly gap: RegExp,
    private readonly block: readonly [string, string],
    public at = 0,
  ) {
    this.advance(0);
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** The next character, or "". */
  get next(): string {
    return this.text.charAt(this.at);
  }

  advance(length: number): void {
    for (let step = length; ;) {
      this.at += step;
      if (this.text.startsWith(this.block[0], this.at)) {
        const end = this.text.indexOf(this.block[1], this.at + 2);
        if (end < 0) this.fail('A comment is not closed.');
        step = end + 2 - this.at;
      } else step = matchAt(this.gap, this.text, this.at).length;
      if (step === 0) return;
    }
  }

  /** Takes the token if it comes next and returns it; otherwise "". A pattern must be sticky. */
  take(token: string | RegExp): string {
    const found =
      typeof token !== 'string'
        ? matchAt(token, this.text, this.at)
        : this.text.startsWith(token, this.at)
          ? token
          : '';
    if (found) this.advance(found.length);
    return found;
  }

  /** Takes the string that starts here, and returns it as written, less its quotes. */
  takeQuoted(): string {
    const end = closingQuote(this.text, this.at);
    if (end < 0) this.fail('A quote is not closed.');
    const inner = this.text.slice(this.at + 1, end);
    this.advance(end + 1 - this.at);
    return inner;
  }

  nested<Result>(action: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.fail('The brackets are nested too deeply.');
    const result = action();
    this.depth--;
    return result;
  }

  expected(what: string): never {
    if (this.done) this.fail(`The file ends where ${what} should follow; it may be cut short.`);
    this.fail(`Expected ${what}, not ${shown(this.text.slice(this.at, this.at + 20).split('\n')[0])}.`);
  }

  fail(message: string): never {
    failAt(lineAt(this.text, Math.min(this.at, this.text.trimEnd().length)), message);
  }
}
