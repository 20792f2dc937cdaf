import { checkSize } from '../graph/limits';
import { shown } from '../graph/text';
import { type Contents, type Source, oneGraph } from './format';
import { fail, failAt, isCount, isNumber, linesOf, numberOf, onLine } from './parsing/text';

export function read({ text: whole, limits }: Source): Contents {
  const banner = /^\s*%%?MatrixMarket.*/i.exec(whole)?.[0].toLowerCase() ?? '';
  const dense = banner.includes('array');
  const triangle = /symmetric|hermitian/.test(banner);
  const belowDiagonal = banner.includes('skew') ? 1 : 0;
  return oneGraph((builder) => {
    const lines = linesOf(whole);
    const top = lines.next().value ?? fail('The file does not give the size of its matrix.');
    const sizes: string[] = top.text.split(/\s+/);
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
