import { InputError } from './errors';
import { grouped } from './wording';

export interface Limits {
  readonly vertices: number;
  readonly edges: number;
  readonly fileBytes: number;
}

export const BROWSER_LIMITS: Limits = { vertices: 2000, edges: 50_000, fileBytes: 20_000_000 };
export const COMMAND_LINE_LIMITS: Limits = { vertices: 5000, edges: 500_000, fileBytes: 100_000_000 };
/** For the commands whose memory does not grow as the square of the vertices. */
export const LARGE_LIMITS: Limits = { ...COMMAND_LINE_LIMITS, vertices: 100_000 };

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
