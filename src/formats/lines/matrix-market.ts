import { checkSize } from '../../graph/limits';
import { shown } from '../../graph/text';
import { type Contents, type Source, oneGraph } from '../format';
import { type Line, fail, failAt, isCount, isNumber, linesOf, numberOf, onLine } from '../parsing/text';

/** Some collections put the size behind a "%". It counts if it is that of the lines below. */
function commentedSize(whole: string, lines: readonly Line[]): Line | null {
  const first = lines.at(0);
  const announced = first?.text.split(/\s+/) ?? [];
  if (
    !first ||
    (announced.length === 3 && announced[0] === announced[1] && Number(announced[2]) === lines.length - 1)
  )
    return null;
  for (const { line, text } of linesOf(whole, () => false)) {
    if (line >= first.line) break;
    const size = /^%+\s*((\d+)\s+\2\s+(\d+))$/.exec(text);
    if (size && (announced.length === 2 || Number(size[3]) === lines.length)) return { line, text: size[1] };
  }
  return null;
}

export function read({ text: whole, limits }: Source): Contents {
  const banner = /^\s*%%?MatrixMarket.*/i.exec(whole)?.[0].toLowerCase() ?? '';
  const dense = banner.includes('array');
  const triangle = /symmetric|hermitian/.test(banner);
  const belowDiagonal = banner.includes('skew') ? 1 : 0;
  return oneGraph((builder) => {
    const lines = [...linesOf(whole)];
    const top = (!dense && commentedSize(whole, lines)) || lines.shift();
    if (!top) fail('The file does not give the size of its matrix.');
    const sizes = top.text.split(/\s+/);
    if (sizes.length !== (dense ? 2 : 3) || !sizes.every(isCount)) {
      failAt(top.line, 'The size of the matrix was expected here.');
    }
    const [n, columns, entries = triangle ? (n * (n + 1)) / 2 - n * belowDiagonal : n * n] =
      sizes.map(Number);
    if (n !== columns)
      failAt(top.line, `The matrix has ${n} rows and ${columns} columns; it must be square.`);
    checkSize(limits, n);
    builder.numbered(n, 1);
    let count = 0;
    // Where the next entry of a dense matrix goes: down each column in turn.
    let [row, column] = [belowDiagonal, 0];
    for (const { line, text } of lines) {
      onLine(line, () => {
        if (++count > entries) fail(`There are more entries than the ${entries} announced.`);
        const words = text.split(/\s+/);
        const [u, v] = dense ? [row, column] : [builder.byNumber(words[0]), builder.byNumber(words[1])];
        const values = dense ? words : words.slice(2);
        if (!values.every(isNumber)) fail(`${shown(values.join(' '))} is not a number.`);
        if (++row === n) [row, column] = [triangle ? column + 1 + belowDiagonal : 0, column + 1];
        if (values.length > 0 && values.every((value) => numberOf(value) === 0)) return;
        builder[triangle ? 'edge' : 'neighbour'](u, v);
        builder.weight(values[0]);
      });
    }
    if (count < entries) fail(`The file is cut short: it announces ${entries} entries and has ${count}.`);
  });
}
