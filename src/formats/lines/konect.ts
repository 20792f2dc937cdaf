// KONECT's lists. Under "% bip", each column numbers its own side from 1.
import { checkSize } from '../../graph/limits';
import { type Contents, type Source, oneGraph } from '../format';
import { fail, isCount, linesOf, onLine } from '../parsing/text';

export function read({ text: whole, limits }: Source): Contents {
  return oneGraph((builder) => {
    const rows = Array.from(linesOf(whole), ({ line, text }) => ({ line, cells: text.split(/[\s,]+/) }));
    for (const { line, cells } of rows)
      onLine(
        line,
        () => (isCount(cells[0]) && isCount(cells[1] ?? '')) || fail('An edge is two vertex numbers.'),
      );
    const sides = [0, 1].map((j) => new Set(rows.map(({ cells }) => Number(cells[j]))));
    const apart = /^\s*%\s*bip/.test(whole) && [...sides[0]].some((number) => sides[1].has(number));
    const prefixes = apart ? ['L', 'R'] : ['', ''];
    if (apart) {
      const sizes = /^%\s*\d+ (\d+) (\d+) *$/m.exec(whole)?.slice(1).map(Number) ?? [0, 0];
      checkSize(limits, sizes[0] + sizes[1]);
      sides.forEach((side, j) => {
        for (let number = side.has(0) ? 0 : 1; side.size < sizes[j]; number++) side.add(number);
        for (const number of [...side].sort((a, b) => a - b)) builder.vertex(prefixes[j] + number);
      });
      builder.notes.warn(
        'The two sides are numbered separately, so their vertices were named L1, L2, … and R1, R2, ….',
      );
    }
    builder.sortNumbers = true;
    builder.directed = /^\s*%\s*asym/.test(whole);
    builder.notes.usage = { rows, skipped: [2, 3] };
    for (const { line, cells } of rows) {
      const [u, v] = onLine(line, () =>
        prefixes.map((prefix, j) => builder.vertex(prefix + Number(cells[j]))),
      );
      builder.edge(u, v);
      builder.weight(cells[2]);
    }
  });
}
