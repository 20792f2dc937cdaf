import { closingQuote, fail, isCellError, matchAt, unescape } from './text';

const SPACE = /\s*/y;
const WORD = /\S+/y;
/** One word in a file from elsewhere: 'a b', “a b”, (0, 1), {1, 2}, or the {'weight': …} that ends a line. */
const GROUP = /\{['"].*|(?:'[^']*'|“[^“”]*”|\([^()]*\)|\{[^{}]*\})(?=\s|$)/y;

/**
 * The words of a trimmed line. Double quotes hold a word together and "#" starts a comment.
 * `loose` also knows the other ways in which people and programs group a word.
 */
export function splitWords(text: string, loose = false): string[] {
  if (!/["#'“({]/.test(text)) return text.split(/\s+/);
  const words: string[] = [];
  const isRemark = (at: number): boolean =>
    text[at] === '#' && !(loose && isCellError(text.slice(at, at + 10)));
  for (let at = 0; at < text.length && !isRemark(at); at += matchAt(SPACE, text, at).length) {
    if (text[at] === '"') {
      const end = closingQuote(text, at);
      if (end < 0) fail('A quote is not closed.');
      if (/[^\s#]/.test(text.charAt(end + 1))) fail('A space must follow a closing quote.');
      words.push(unescape(text.slice(at + 1, end)));
      at = end + 1;
    } else {
      const group = loose ? matchAt(GROUP, text, at) : '';
      const word = group || matchAt(WORD, text, at);
      words.push(/^['“]/.test(group) ? word.slice(1, -1) : word);
      at += word.length;
    }
  }
  return words;
}

/** The label as one word that `splitWords` gives back. */
export function writeWord(label: string): string {
  if (!/[\s"#\p{Cc}\p{Cs}]/u.test(label)) return label;
  return JSON.stringify(label);
}
