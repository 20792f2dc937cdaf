// The Large Graph Layout format: "# vertex", then "neighbour weight" a line.
import { type Contents, type Source, oneGraph } from '../format';
import { fail, isNumber, linesOf, onLine } from '../parsing/text';

const HEAD = /^# +(\S+)$/;

/** Whether the "#" lines are vertices rather than comments: they come again as neighbours, or head lone names. */
export function isLgl(whole: string): boolean {
  const heads = new Set<string>();
  const neighbours = new Set<string>();
  const widths = new Set<number>();
  let head: string | undefined;
  for (const { text } of linesOf(whole, () => false)) {
    const words = text.split(/\s+/, 3);
    if (text[0] === '#') head = HEAD.exec(text)?.[1];
    if (head === undefined) return false;
    if (text[0] === '#') heads.add(head);
    else if (words[0] === head || words.length > 2 || /[,;]/.test(words[0]) || !isNumber(words[1] ?? '1'))
      return false;
    else {
      neighbours.add(words[0]);
      widths.add(words.length);
    }
  }
  if (neighbours.size === 0) return false;
  const alike = [...heads, ...neighbours].every((name) => isNumber(name) === isNumber(head ?? ''));
  if (heads.size === 1)
    return alike && !widths.has(2) && ![...neighbours].some((name) => /[-:|>]/.test(name));
  return alike || [...heads].some((name) => neighbours.has(name));
}

export function read({ text: whole }: Source): Contents {
  return oneGraph((builder) => {
    builder.sortNumbers = true;
    let head: number | undefined;
    for (const { line, text } of linesOf(whole, () => false)) {
      onLine(line, () => {
        if (text[0] === '#') head = builder.vertex(text.slice(1).trim() || fail('A vertex must follow "#".'));
        else {
          const [name, weight, more] = text.split(/\s+/);
          if (more || !isNumber(weight ?? '1')) fail('A line holds one neighbour, and perhaps a weight.');
          builder.edge(head ?? fail('An LGL file starts with "#" and a vertex.'), builder.vertex(name));
          builder.weight(weight);
        }
      });
    }
  });
}
