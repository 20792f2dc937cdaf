import type { Graph } from '../../graph/graph';
import { grouped, vertexCount } from '../../graph/wording';
import { boundMarks } from '../../visibility/marks';
import type { Algorithm, Report } from '../algorithm';
import type { Frame } from '../frame';
import { interval } from '../interval';
import type { Job, Result } from '../job';
import { Run } from '../run';
import { Trace } from './trace';

function intervalStats({ steps, set, upper }: Result): Frame['stats'] {
  return { x: steps, size: set.length, bound: upper.value };
}

/** For a solver that draws no frames of its own: the moment when its set grew or its bound fell. */
function milestoneFrame(result: Result, grew: boolean, line: number): Frame {
  const { set, upper, steps, job } = result;
  const range = interval(job.variant, set.length, upper.value);
  const caption = grew
    ? `Step ${grouped(steps)} finds a valid set of ${vertexCount(set.length)}, so ${range}.`
    : `${upper.reason} So ${range}.`;
  return {
    chapter: 'Search',
    bytes: 8 * set.length + 500,
    improved: true,
    stats: intervalStats(result),
    draw: () => ({ line, caption, marks: { ...(grew ? {} : boundMarks(upper)), chosen: set } }),
  };
}

function resultFrame(result: Result, line: number, charted: boolean): Frame {
  const { set, optimal, noValidSet, unrepaired, job } = result;
  const proof = optimal ? `, which is proved largest: ${interval(job.variant, set.length, set.length)}` : '';
  const repaired = unrepaired?.invisiblePairs
    ? `; the fittest individual had ${unrepaired.set.length} but was not valid`
    : '';
  const caption = noValidSet
    ? 'No set is valid on this graph, not even the empty one.'
    : `The result is a valid set of ${vertexCount(set.length)}${proof}${repaired}.`;
  const stats = charted ? intervalStats(result) : undefined;
  return { chapter: 'Result', stats, draw: () => ({ line, caption, marks: { chosen: set } }) };
}

/** The same run as an unwatched one, with its frames kept. */
export class WatchedRun {
  readonly trace = new Trace();
  private readonly run: Run;
  private closed = false;
  private size = 0;
  private bound: number;

  constructor(
    graph: Graph,
    private readonly algorithm: Algorithm,
    job: Job,
  ) {
    this.run = new Run(graph, algorithm, job, (report) => this.record(report));
    this.bound = this.run.result().upper.value;
  }

  advance(sliceMs?: number): Result {
    return this.close(this.run.advance(sliceMs).result());
  }

  stop(): Result {
    return this.close(this.run.stop().result());
  }

  private record(report: Report): void {
    for (const frame of report.frames ?? []) this.trace.add(frame);
    if (this.algorithm.drawsFrames || !(report.set || report.upper)) return;
    const result = this.run.result();
    const grew = result.set.length > this.size;
    if (grew || result.upper.value < this.bound)
      this.trace.add(milestoneFrame(result, grew, report.line ?? 0));
    [this.size, this.bound] = [result.set.length, result.upper.value];
  }

  private close(result: Result): Result {
    if (result.ending !== null && !this.closed) {
      this.closed = true;
      this.trace.add(resultFrame(result, this.algorithm.pseudocode.length - 1, !this.algorithm.drawsFrames));
    }
    return result;
  }
}
