// Readers speak of lines and of columns by number. A spreadsheet has rows, and columns with letters.
import { InputError } from '../../graph/errors';
import type { Source } from '../format';
import { Unclear } from '../parsing/notes';
import { linesOf } from '../parsing/text';
import type { Offer } from '../reading';

function lettersOf(j: number): string {
  return (j < 26 ? '' : lettersOf(Math.floor(j / 26) - 1)) + String.fromCharCode(65 + (j % 26));
}

/** What the user calls column j of the table, which starts at the first column that holds anything. */
export function columnMarks({ text, sheet }: Source): (j: number) => string {
  if (!sheet) return (j) => String(j + 1);
  let first = Infinity;
  for (const line of linesOf(text, (cells) => !/[^,]/.test(cells)))
    first = Math.min(first, line.text.search(/[^,]/));
  return (j) => lettersOf(first + j);
}

/** A quotation from the file, which stays as it is; the word before a line's number; or a run of columns. */
const PLACES = /"[^"]*"|\b([Ll])ine(?=s? \d)|\b([Cc]olumns? \d+(?:(?:,| and) \d+(?! more))*)/g;

export interface Wording {
  sentence(text: string): string;
  offer(offer: Offer): Offer;
  error(error: unknown): unknown;
}

/** Puts what is said about a sheet in a spreadsheet's words, and leaves what is said of other files alone. */
export function wordingFor(source: Source): Wording {
  const mark = columnMarks(source);
  const place = (found: string, initial?: string, columns?: string): string => {
    if (initial) return initial === 'L' ? 'Row' : 'row';
    return columns?.replace(/\d+/g, (number) => mark(Number(number) - 1)) ?? found;
  };
  const sentence = (text: string): string => (source.sheet ? text.replace(PLACES, place) : text);
  const offer = ({ label, choices }: Offer): Offer => ({ label: sentence(label), choices });
  const error = (thrown: unknown): unknown => {
    if (!source.sheet || !(thrown instanceof InputError)) return thrown;
    const question = sentence(thrown.message);
    return thrown instanceof Unclear
      ? new Unclear({ question, offers: thrown.doubt.offers.map(offer) })
      : new InputError(question);
  };
  return { sentence, offer, error };
}
