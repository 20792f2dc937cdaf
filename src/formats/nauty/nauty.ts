import { checkWrittenSize } from '../../graph/limits';
import { shown } from '../../graph/text';
import { type Contents, type FormatModule, type Source, graphsOf } from '../format';
import { encodeGraph6, triangleLength } from './graph6';
import { addNautyGraph, graphText } from './nauty-line';
import { type Line, failAt, linesOf, onLine } from '../parsing/text';
import { encodeSparse6 } from './sparse6';

function read(source: Source): Contents {
  const lines: Line[] = [];
  for (const found of linesOf(source.text)) {
    const text = graphText(found.text);
    if (text === '') continue;
    if (!/^[:;&]?[?-~]+$/.test(text)) failAt(found.line, `${shown(text)} is not graph6 or sparse6.`);
    lines.push(text === found.text ? found : { line: found.line, text });
  }
  return graphsOf(lines, (builder, { line, text }) => onLine(line, () => addNautyGraph(builder, text)));
}

export const GRAPH6: FormatModule = {
  read,
  write({ graph }) {
    checkWrittenSize('graph6', triangleLength(graph.n));
    return `${encodeGraph6(graph)}\n`;
  },
};
export const SPARSE6: FormatModule = { read, write: ({ graph }) => `${encodeSparse6(graph)}\n` };
