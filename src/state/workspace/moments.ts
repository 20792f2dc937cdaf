// Catching what is being played, and playing it again.
import { onScreen, type GraphDocument } from '../../documents/graph-document';
import { frameOf, type Moment, type RunMoment } from '../../documents/moment';
import { retracing } from '../../solvers/job';
import { asSeen, seenOf } from '../../solvers/playback/as-seen';
import type { Subject } from '../../solvers/playback/subject';
import { useRoute, type View } from '../app/route';
import { current } from './current';
import { usePlayer, watch, type Playback, type Replay } from './player';
import { jobOf, settingsOf } from './solving';

export interface Caught {
  readonly document: GraphDocument;
  readonly moment?: Moment;
}

function caughtRun(document: GraphDocument, { subject, result, frame, traced }: Playback): Caught {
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

/** The graph on screen, with the moment of the player, the race or the robots if one is there too. */
export async function catchMoment(view = useRoute.getState().view): Promise<Caught> {
  const [workspace, { playback }] = [current(), usePlayer.now()];
  const document = onScreen(workspace.document);
  if (view === 'compare') return { document, moment: (await import('./race')).raceMoment(workspace) };
  if (view === 'robots') {
    const step = playback && 'plan' in playback.subject ? (playback.frame?.number ?? 0) : undefined;
    return { document, moment: { kind: 'robots', step } };
  }
  return playback && view === 'explore' ? caughtRun(document, playback) : { document };
}

/** The view in which a moment opens. */
export const viewOf = (moment?: Moment): View =>
  moment?.kind === 'race' ? 'compare' : moment?.kind === 'robots' ? 'robots' : 'explore';

/** What a moment of the player is a moment of, and how to find its frame. */
export function replayOf(document: GraphDocument, moment: RunMoment): [Subject, Replay] {
  const { watch: name, atMost = 0, phase, pick } = moment;
  const subject =
    name === 'check'
      ? { check: document.set }
      : name === 'proof'
        ? { atMost, variant: document.variant }
        : jobOf(document, name);
  return [
    subject,
    {
      at: frameOf(moment),
      phase,
      pick,
      asSeen: asSeen(name, moment, document.graph.n, 'counted' in moment.at),
    },
  ];
}

/** Opens the moment, paused. */
export async function openMoment(moment: Moment, workspace = current()): Promise<void> {
  if (moment.kind === 'race') return (await import('./race')).openRace(moment, workspace);
  if (moment.kind === 'robots') return (await import('./robots')).openRobots(moment.step, workspace);
  watch(...replayOf(workspace.document, moment), workspace);
}
