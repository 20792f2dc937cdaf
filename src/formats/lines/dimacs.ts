import { checkSize } from '../../graph/limits';
import { shown } from '../../graph/text';
import { counted, grouped } from '../../graph/wording';
import { type Contents, type Source, oneGraph } from '../format';
import { fail, isComment, isCount, linesOf, onLine } from '../parsing/text';

const EXAMPLE = 'a line such as "p edge 5 3"';

/** Also reads the PACE challenges' files, whose edges have no "e". */
export function read({ text: whole, limits }: Source): Contents {
  return oneGraph((builder) => {
    let announced: number | null = null;
    let listed = 0;
    let twoSided = false;
    for (const { line, text } of linesOf(whole, (start) => /^c(?![a-z])/i.test(start) || isComment(start))) {
      onLine(line, () => {
        const words = text.split(/\s+/);
        const kind = isCount(words[0]) ? 'e' : words.shift()?.toLowerCase();
        if (kind === 'p') {
          if (announced !== null) fail('A second "p" line starts here; a file holds one graph.');
          if (/cnf|sat/i.test(words[0])) fail('This is a formula in DIMACS CNF, not a graph.');
          if (words[0] === 'hs') fail('This is a hypergraph, for the hitting-set problem, not a graph.');
          const sizes = words.slice(isCount(words[0] ?? '') ? 0 : 1);
          // "p ocr" gives the sizes of two sides, and may be followed by an order of the vertices.
          twoSided = words[0] === 'ocr' && sizes.length > 2 && sizes.every(isCount);
          const [n, m] = twoSided ? [String(Number(sizes[0]) + Number(sizes[1])), sizes[2]] : sizes;
          if (m === undefined || !isCount(n) || !isCount(m)) fail(`This should be ${EXAMPLE}.`);
          announced = Number(m);
          // Many files list each edge twice and count both.
          checkSize(limits, Number(n), announced > 2 * limits.edges ? announced : 0);
          builder.numbered(Number(n), 1);
        } else if (twoSided && isCount(text)) builder.notes.warn('The order of the vertices was ignored.');
        else if (kind === 'e' || kind === 'a') {
          if (announced === null) fail(`An edge comes before ${EXAMPLE}.`);
          builder.edge(builder.byNumber(words[0]), builder.byNumber(words[1]));
          builder.weight(words[2]);
          builder.directed ||= kind === 'a';
          listed++;
        } else if (/^[nvdx]$/.test(kind ?? ''))
          builder.notes.warn('Vertex weights and other data were ignored.');
        else if (announced === null) builder.notes.warn('The text above the "p" line was skipped.');
        else fail(`A DIMACS line starts with c, p or e, not ${shown(text)}.`);
      });
    }
    if (announced === null) fail(`A DIMACS file needs ${EXAMPLE}.`);
    if (listed !== announced) {
      builder.notes.warn(`The file announces ${counted(announced, 'edge')} but lists ${grouped(listed)}.`);
    }
  });
}
