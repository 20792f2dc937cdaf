// What other programs will not get from a file that we write.
import { degree } from '../graph/graph';
import { shown } from '../graph/text';
import { isGuarded } from './cells/csv-cell';
import type { Writable } from './format';
import { EDGE_LIST_MARK } from './cells/own-marks';
import { writeWord } from './parsing/words';

/** A sentence for each thing that igraph or NetworkX would lose from `text`, which was written in `format`. */
export function cautionsOf({ graph, labels }: Writable, format: string, text: string): string[] {
  const about = (test: (label: string, v: number) => boolean, say: (label: string) => string): string[] => {
    const label = labels.find(test);
    return label === undefined ? [] : [`${say(shown(label))}; GraphML can.`];
  };
  switch (format) {
    case 'edges': {
      const lost = [
        ...about(
          (label) => writeWord(label) !== label,
          (label) => `An edge list cannot carry the label ${label} to igraph or NetworkX`,
        ),
        ...about(
          (_, v) => degree(graph, v) === 0,
          (label) => `An edge list cannot carry the isolated vertex ${label} to igraph or NetworkX`,
        ),
      ];
      const marked = lost.length === 0 && graph.n > 0 && text.startsWith(EDGE_LIST_MARK);
      return marked
        ? ['These labels need a first line of comment, which igraph cannot read; GraphML needs none.']
        : lost;
    }
    case 'gml':
      return about(
        (label) => /[^ -~]/.test(label),
        (label) => `GML cannot carry the label ${label} to igraph`,
      ).concat(
        about(
          (label) => label === '()' || label === '[]',
          (label) => `GML cannot carry the label ${label} to NetworkX`,
        ),
      );
    case 'csv':
    case 'matrix':
      return about(
        isGuarded,
        (label) =>
          `CSV cannot carry the label ${label} without an apostrophe in front, lest a spreadsheet run it`,
      );
    case 'graph6':
    case 'sparse6':
      return about(
        (label, v) => label !== String(v),
        (label) => `${format} cannot carry labels such as ${label}`,
      );
    default:
      return [];
  }
}
