// Random diagrams whose labels are awkward for one format or another.
import fc from 'fast-check';
import { numberLabels } from '../graph/diagram';
import { oneLine } from '../graph/text';
import { anyGraph } from './graphs';

// prettier-ignore
const HOSTILE = [
  '<b>', 'a_1 & 50%', '=1+1', "'=1", '-1', '@x', '\\input{x}', 'a\\', '\\N', '\\"', 'Črt', 'μ', '漢字', '😀', '&amp;',
  '"', "it's", '#1', '%1', '//', 'a,b', 'a;b', 'a|b', 'a: b', 'a -> b', '(0, 1)', '{', ']]>', 'source', 'target',
  'graph', 'node', 'graph {', 'p edge 1 1', '*Vertices', 'A_', '0', '1', '2', '3', '01', '7.0', '1e3', '1 2', 'x',
   'true', '__proto__', 'sep=;', '"format": "sightline"',
];
export const anyText = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...HOSTILE) },
  fc.string({ minLength: 1, maxLength: 5 }),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }),
  fc.string({ unit: fc.constantFrom(...' \n\r\t"\\#a\u2028\ufeff'), minLength: 1, maxLength: 4 }),
);
/** What a graph file keeps of a label: one trimmed line. */
export const anyLine = anyText.map((text) => oneLine(text).normalize()).filter(Boolean);
const coordinate = fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((value) => value + 0);

export const anyDiagram = (label) =>
  anyGraph(7).chain((graph) => {
    const size = { minLength: graph.n, maxLength: graph.n };
    return fc.record({
      graph: fc.constant(graph),
      labels: fc.oneof(
        { weight: 4, arbitrary: fc.uniqueArray(label, size) },
        fc.constant(numberLabels(graph.n)),
      ),
      positions: fc.uniqueArray(fc.record({ x: coordinate, y: coordinate }), {
        ...size,
        selector: ({ x }) => x,
      }),
    });
  });
