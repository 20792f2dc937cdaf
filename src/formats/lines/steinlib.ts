// SteinLib's STP, also used by PACE: sections of keyword lines.
import { shown } from '../../graph/text';
import { counted, grouped } from '../../graph/wording';
import { type Contents, type Source, oneGraph } from '../format';
import { fail, isCount, linesOf, numberOf, onLine } from '../parsing/text';

export function read({ text: whole }: Source): Contents {
  return oneGraph((builder) => {
    let section = '';
    let [announced, listed] = [0, 0];
    let sized = false;
    for (const { line, text } of linesOf(whole)) {
      onLine(line, () => {
        const [key, first = '', second, third] = text.toLowerCase().split(/\s+/);
        if (key === 'section' || key === 'end') section = first;
        else if (section === 'coordinates' && key === 'dd') {
          const position = { x: numberOf(second), y: 0 - numberOf(third) };
          builder.vertex(String(builder.byNumber(first) + 1), { position });
        } else if (section === 'terminals') builder.notes.warn('The terminals were ignored.');
        else if (section !== 'graph') return;
        else if (key === 'nodes' && isCount(first)) {
          builder.numbered(Number(first), 1);
          sized = true;
        } else if (/^(edges|arcs)$/.test(key) && isCount(first)) announced += Number(first);
        else if (key === 'e' || key === 'a') {
          builder.edge(builder.byNumber(first), builder.byNumber(second));
          builder.weight(third);
          builder.directed ||= key === 'a';
          listed++;
        } else fail(`A line of the graph starts with Nodes, Edges or E, not ${shown(text)}.`);
      });
    }
    if (!sized) fail('A SteinLib file needs "SECTION Graph" and a line such as "Nodes 5".');
    if (listed !== announced)
      builder.notes.warn(`The file announces ${counted(announced, 'edge')} but lists ${grouped(listed)}.`);
  });
}
