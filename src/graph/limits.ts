import { InputError } from './errors';
import { grouped } from './wording';

export interface Limits {
  readonly vertices: number;
  readonly edges: number;
  readonly fileBytes: number;
}

export const BROWSER_LIMITS: Limits = { vertices: 10_000, edges: 50_000, fileBytes: 20_000_000 };
/** For what the app has saved itself, which must open again. It is a little under the longest text that a browser can hold. */
export const OWN_LIMITS: Limits = { ...BROWSER_LIMITS, fileBytes: 500_000_000 };
export const COMMAND_LINE_LIMITS: Limits = { vertices: 100_000, edges: 500_000, fileBytes: 100_000_000 };

/** For work that keeps tables with an entry for every two vertices. */
export const MOST_TABLED_VERTICES = 5000;

/** "Counting takes at most 5,000 vertices, and this graph has 5,699." */
export function tooLargeFor(work: string, most: number, vertices: number): string {
  return `${work} takes at most ${grouped(most)} vertices, and this graph has ${grouped(vertices)}.`;
}

/** Call before allocating anything of that size. */
export function checkSize(limits: Limits, vertices: number, edges = 0): void {
  const refuse = (count: number, what: 'vertices' | 'edges'): never => {
    throw new InputError(`The graph has ${grouped(count)} ${what}; the limit is ${grouped(limits[what])}.`);
  };
  if (vertices > limits.vertices) refuse(vertices, 'vertices');
  if (edges > limits.edges) refuse(edges, 'edges');
}

export function checkFileSize(limits: Limits, bytes: number): void {
  if (bytes <= limits.fileBytes) return;
  throw new InputError(
    `The file has ${Math.ceil(bytes / 1e6)} MB; the limit is ${limits.fileBytes / 1e6} MB.`,
  );
}

/** For a format with an entry for every two vertices. We write no file that is too large to be read back. */
export function checkWrittenSize(format: string, bytes: number): void {
  const { fileBytes } = COMMAND_LINE_LIMITS;
  if (bytes <= fileBytes) return;
  throw new InputError(
    `As ${format}, this graph would take ${grouped(Math.ceil(bytes / 1e6))} MB; the limit is ${fileBytes / 1e6} MB. Write it as sparse6, an edge list or GraphML.`,
  );
}
