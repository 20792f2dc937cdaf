import { generateFamily } from '../graph/families/registry';
import { BROWSER_LIMITS } from '../graph/limits';
import { loadAlgorithm } from '../solvers/registry';
import { Run } from '../solvers/run';
import { search } from './class';

export const graphOf = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;

export const programJob = (program, { work = 20, ...more } = {}) => ({
  ...{ algorithm: 'own', variant: 'mutual', seed: 1, parameters: { program, work } },
  ...more,
});

export const startRun = async (job, graph = graphOf('grid:5,5')) =>
  new Run(graph, await loadAlgorithm(job.algorithm, job.parameters), job);

/** Runs a whole program, or the body of a search that starts on line 2. */
export async function runProgram(text, { graph, ...more } = {}) {
  const job = programJob(text.includes('export') ? text : search(text), more);
  return (await startRun(job, graph)).advance().result();
}

export const printedBy = async (text, more) => (await runProgram(text, more)).printed.map(({ text }) => text);
