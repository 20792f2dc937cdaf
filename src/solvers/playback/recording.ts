import type { Graph } from '../../graph/graph';
import { vertexCount } from '../../graph/wording';
import { interval } from '../../visibility/interval';
import { boundMarks } from '../../visibility/marks';
import type { Algorithm } from '../algorithm';
import type { Job, Result } from '../job';
import { loadAlgorithm } from '../registry';
import { Run } from '../run';
import { CHECK_PSEUDOCODE, checkFrames } from './check-frames';
import type { Frame } from './frame';
import { Trace } from './trace';

function intervalStats({ steps, set, upper }: Result): Frame['stats'] {
  return { x: steps, found: set.length, bound: upper.value };
}

/** For a solver that draws no frames of its own: the moment when its set grew or its bound fell. */
function milestoneFrame(result: Result, grew: boolean, line: number): Frame {
  const { set, upper, optimal, job } = result;
  const range = interval(job.variant, set.length, upper.value);
  const caption = grew
    ? `A valid set of ${vertexCount(set.length)} is found${optimal ? `, which meets the proved upper bound` : ''}, so ${range}.`
    : `${upper.reason} So ${range}.`;
  return {
    chapter: 'Search',
    bytes: 8 * set.length + 500,
    improved: true,
    stats: intervalStats(result),
    draw: () => ({ line, caption, marks: { ...(grew ? {} : boundMarks(upper)), chosen: set } }),
  };
}

function resultFrame(result: Result, line: number, charted: boolean, last?: Frame): Frame {
  const { set, optimal, noValidSet, unrepaired, job } = result;
  const proof = optimal ? `, which is proved largest: ${interval(job.variant, set.length, set.length)}` : '';
  const repaired = unrepaired?.invisiblePairs
    ? `; the fittest individual was stuck, invalid, at ${unrepaired.set.length}, since neither OR nor a swap can shrink a set`
    : '';
  const caption = noValidSet
    ? 'No set is valid on this graph, not even the empty one.'
    : `The result is a valid set of ${vertexCount(set.length)}${proof}${repaired}.`;
  const stats = charted ? intervalStats(result) : undefined;
  return {
    chapter: 'Result',
    stats,
    draw: () => ({ ...last?.draw(0), line, caption, marks: { chosen: set } }),
  };
}

interface State {
  /** Null for a recording of the check. */
  readonly result: Result | null;
  readonly ended: boolean;
}

/** Something to watch, made a slice at a time. */
export interface Recording {
  readonly pseudocode: readonly string[];
  readonly trace: Trace;
  advance(sliceMs: number): State;
  stop(): State;
}

/** The same run as an unwatched one, with its frames kept. */
function recordRun(graph: Graph, algorithm: Algorithm, job: Job): Recording {
  const { pseudocode, drawsFrames } = algorithm;
  const trace = new Trace();
  const run = new Run(graph, algorithm, job, (report) => {
    for (const frame of report.frames ?? []) trace.add(frame);
    if (drawsFrames || !(report.set || report.upper)) return;
    const result = run.result();
    // When both change at once, the set is shown first and then the proof of the bound.
    if (result.set.length > shown.set.length) {
      const optimal = result.set.length === shown.upper.value;
      trace.add(milestoneFrame({ ...result, upper: shown.upper, optimal }, true, report.line ?? 0));
    }
    if (result.upper.value < shown.upper.value) trace.add(milestoneFrame(result, false, report.line ?? 0));

    shown = result;
  });
  let shown = run.result();
  let closed = false;
  const state = (): State => {
    const result = run.result();
    if (run.ended && !closed)
      trace.add(resultFrame(result, pseudocode.length - 1, !drawsFrames, trace.at(Infinity)?.frame));
    closed = run.ended;
    return { result, ended: closed };
  };
  return {
    pseudocode,
    trace,
    advance(sliceMs) {
      run.advance(sliceMs);
      return state();
    },
    stop() {
      run.stop();
      return state();
    },
  };
}

function recordCheck(graph: Graph, set: readonly number[]): Recording {
  const trace = new Trace();
  const sources = checkFrames(graph, set);
  return {
    pseudocode: CHECK_PSEUDOCODE,
    trace,
    advance(sliceMs) {
      for (const pauseAt = performance.now() + sliceMs; performance.now() < pauseAt;) {
        const next = sources.next();
        if (next.done) return { result: null, ended: true };
        for (const frame of next.value) trace.add(frame);
      }
      return { result: null, ended: false };
    },
    stop: () => ({ result: null, ended: true }),
  };
}

export async function record(graph: Graph, subject: Job | readonly number[]): Promise<Recording> {
  return 'algorithm' in subject
    ? recordRun(graph, await loadAlgorithm(subject.algorithm), subject)
    : recordCheck(graph, subject);
}
