import { type Contents, type Source, oneGraph } from '../format';
import { type Line, linesOf, onLine } from '../parsing/text';

/** The lines of vertices, then, after a lone "#", the lines of edges. */
function sections(whole: string): [Line[], Line[]] {
  const parts: [Line[], Line[]] = [[], []];
  let part = 0;
  for (const line of linesOf(whole, (text) => text[0] === '#' && text !== '#')) {
    if (line.text === '#') part = 1;
    else parts[part].push(line);
  }
  return parts;
}

/** Whether the vertices above a lone "#" count up from 0 or 1, and the edges below it join them. */
export function isTgf(text: string): boolean {
  if (!/^\s*[01]\s/.test(text) || !/\n# *(\n|$)/.test(text)) return false;
  const [vertices, edges] = sections(text);
  const ids = vertices.map((line) => line.text.split(/\s/, 1)[0]);
  const known = new Set(ids);
  // The first edges of a path count up too, but each leads on to the next.
  const path = vertices.every((line, v) => Number(line.text.slice(ids[v].length)) === Number(ids[v]) + 1);
  return (
    !path &&
    ids.every((id, v) => Number(id) === Number(ids[0]) + v) &&
    edges.every((line) => line.text.split(/\s+/, 2).every((id) => known.has(id)))
  );
}

export function read({ text: whole }: Source): Contents {
  const [vertices, edges] = sections(whole);
  return oneGraph((builder) => {
    for (const { line, text } of vertices) {
      const [id] = text.split(/\s/, 1);
      onLine(line, () => builder.declare(id, { label: text.slice(id.length) }));
    }
    for (const { line, text } of edges) {
      const [source, target] = text.split(/\s+/, 2);
      onLine(line, () => builder.connect(source, target));
    }
  });
}
