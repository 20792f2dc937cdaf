// From what a player shows to a moment, and back.
import { retracing, type Result } from '../solvers/job';
import { asSeen, seenOf } from '../solvers/playback/as-seen';
import type { FrameRequest, PlayedFrame } from '../solvers/playback/find-frame';
import type { FrameRef } from '../solvers/playback/frame-list';
import type { Subject } from '../solvers/playback/subject';
import { jobOf, settingsOf, type GraphDocument } from './graph-document';
import { frameOf, type Moment, type RunMoment } from './moment';

export interface Caught {
  readonly document: GraphDocument;
  readonly moment?: Moment;
}

interface Played {
  readonly subject: Subject;
  readonly result: Result | null;
  readonly frame: PlayedFrame | null;
  readonly traced: boolean;
}

/** What a player shows, with the document's settings made those of its run. */
export function caughtRun(document: GraphDocument, { subject, result, frame, traced }: Played): Caught {
  const id = frame?.picked ?? null;
  const of = (watch: string): RunMoment => ({
    ...{ kind: 'run', watch, at: { step: frame?.number ?? 0 }, phase: frame?.phase ?? undefined },
    ...{ pick: id === null ? undefined : { id, traced }, ...seenOf(watch, frame) },
  });
  if ('check' in subject) return { document: { ...document, set: subject.check }, moment: of('check') };
  if ('plan' in subject) return { document };
  if ('atMost' in subject) return { document, moment: { ...of('proof'), atMost: subject.atMost } };
  const job = result?.ending ? retracing(result) : subject;
  return {
    document: { ...document, variant: job.variant, solver: settingsOf(job) },
    moment: of(job.algorithm),
  };
}

/** A frame to open on, paused. */
export interface Replay {
  readonly at: FrameRef;
  readonly phase?: number;
  readonly pick?: FrameRequest['pick'];
  /** Turns that frame into the one that a link's maker saw. */
  readonly asSeen: (frame: PlayedFrame) => PlayedFrame;
}

/** What a moment of the player is a moment of, and how to find its frame. */
export function replayOf(document: GraphDocument, moment: RunMoment): [Subject, Replay] {
  const { watch: name, atMost = 0, phase, pick } = moment;
  const seen = asSeen(name, moment, document.graph.n, 'counted' in moment.at);
  const replay = { at: frameOf(moment), phase, pick, asSeen: seen };
  if (name === 'check') return [{ check: document.set }, replay];
  return [name === 'proof' ? { atMost, variant: document.variant } : jobOf(document, name), replay];
}
