import { InputError } from '../graph/errors';
import { edgeRows } from './cells/edge-text';
import type { Writable } from './format';
import { EDGE_LIST_MARK } from './cells/own-marks';
import { readGraph } from './read';
import { FORMATS, findFormat } from './registry';

const byLabels = (source: Writable): string =>
  edgeRows(source)
    .map((row) => row.sort().join('\n'))
    .sort()
    .join('\n\n');

/**
 * igraph reads no comments, so an edge list goes bare wherever we read it back as the same graph, if need be
 * from its last line to its first. Otherwise it gets the comment that turns our guessing off.
 */
async function unmistakable(source: Writable, text: string): Promise<string> {
  const { n, m } = source.graph;
  const limits = { vertices: n + 1, edges: m + 1, fileBytes: Infinity };
  const reversed = (): string => `${text.split('\n').slice(0, -1).reverse().join('\n')}\n`;
  let passable: string | undefined;
  for (const version of [() => text, reversed]) {
    const bare = version();
    const reading = await readGraph(new TextEncoder().encode(bare), { limits }).catch(() => null);
    if (reading?.format !== 'edges' || byLabels(reading) !== byLabels(source)) continue;
    if (reading.ambiguities.length + reading.warnings.length === 0) return bare;
    if (m === edgeRows(source).length) passable ??= bare;
  }
  return passable ?? `${EDGE_LIST_MARK}\n${text}`;
}

/** The text of a file, with its last line ended. */
export async function writeGraph(source: Writable, format: string): Promise<string> {
  const { name, title, load } = findFormat(format);
  const write = (await load?.())?.write;
  if (write) return name === 'edges' ? unmistakable(source, write(source)) : write(source);
  const names = FORMATS.filter((known) => known.writable).map((known) => known.name);
  throw new InputError(`${title} can be read but not written; choose from ${names.join(', ')}.`);
}
