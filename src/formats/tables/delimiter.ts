// What parts the cells of a table.
import { isNumber, sampleLines } from '../parsing/text';
import { namedColumns } from './column-names';
import { isRemark } from './printouts';

const DELIMITERS = ['\t', ';', ',', '|'];
/** Excel's way of naming the delimiter. */
const SEPARATOR_LINE = /^\s*"?sep=(.)"?[ \t,;]*(?=\n|$)/i;

/** Whether tabs do more here than spaces would: a cell is quoted, empty, or a name of several words. */
function needsTabs(text: string): boolean {
  const hasWords = (cell: string): boolean =>
    /\S +[^\s#]/.test(cell) && !/^\s*[#{]/.test(cell) && !cell.trim().split(/ +/).every(isNumber);
  return text
    .slice(0, 100_000)
    .split('\n')
    .some(
      (line) =>
        line[0] !== '#' &&
        line.includes('\t') &&
        (/"|^\t+[^\t]|[^\t]\t\t+\S/.test(line) || line.split('\t').some(hasWords)),
    );
}

function findDelimiter(text: string, sample: readonly string[]): string | null {
  const headed = DELIMITERS.find((mark) =>
    sample.slice(0, 10).some((line) => namedColumns(line.split(mark))),
  );
  if (headed && headed !== '\t') return headed;
  const lines = sample.map((line) => line.replace(/"[^"]*"|\([^()]*\)|\{[^{}]*\}|\[\d*,\d*\]|\s#\s.*/g, 'x'));
  const scores = DELIMITERS.map((mark) => {
    // Between numbers with spaces, as in "1 2 0,5" or "1 2;", the mark is not what parts the cells.
    const parted = lines.filter(
      (line) => line.includes(mark) && (mark === '\t' || !/^[\d.,]*\d +\d/.test(line)),
    );
    const spaced = lines.filter((line) => !line.includes(mark) && /\s/.test(line));
    const inner = parted.some((line) => line.slice(0, -1).includes(mark));
    if (!inner || (parted.length <= spaced.length && !parted.includes(lines.at(-1) ?? ''))) return 0;
    // Of two marks on as many lines, as in "Ana,Bor;Eva", the delimiter comes equally often on each.
    const steady = mark === '\t' || new Set(parted.map((line) => line.split(mark).length)).size === 1;
    return parted.length + (steady ? 0.5 : 0);
  });
  const best = Math.max(...scores);
  const delimiter = best > 0 ? DELIMITERS[scores.indexOf(best)] : null;
  return delimiter === '\t' && !needsTabs(text) ? null : delimiter;
}

/** Undoes what a spreadsheet does to CSV that it took for one column: "a,b;;", ";;a,b", or each line in quotes. */
function unpadded(text: string): string {
  const sample = sampleLines(text, 200);
  for (const mark of ';,') {
    const padding = new RegExp(`^(?: *${mark})+ *|(?<![${mark} ])(?: *${mark})+ *$`, 'gm');
    const bare = sample.map((line) => line.replace(padding, ''));
    const padded = bare.every((line, i) => line !== sample[i] && !line.includes(mark));
    if (padded && bare.some((line) => /[,;\t|]|^\d+ +\d/.test(line)))
      return unpadded(text.replace(padding, ''));
  }
  const wrapped = sample.length > 1 && sample.every((line) => /^"[^",;]+[,;](?:[^"]|"")*"$/.test(line));
  return wrapped ? text.replace(/^"(.*)" *$/gm, (_, inner: string) => inner.replaceAll('""', '"')) : text;
}

/** The delimiter, or null when spaces part the cells, and the text to part by it. Lines keep their numbers. */
export function delimit(whole: string): { text: string; delimiter: string | null } {
  const named = SEPARATOR_LINE.exec(whole)?.[1];
  if (named && DELIMITERS.includes(named))
    return { text: whole.replace(SEPARATOR_LINE, (line) => line.replace(/[^\n]/g, '')), delimiter: named };
  const text = unpadded(whole);
  return {
    text,
    delimiter: findDelimiter(
      text,
      sampleLines(text, 200).filter((line) => !isRemark(line)),
    ),
  };
}
