// Catching what is being played, and playing it again.
import type { GraphDocument } from '../documents/graph-document';
import { frameOf, type Moment, type RunMoment } from '../documents/moment';
import { retracing } from '../solvers/job';
import type { Subject } from '../solvers/playback/subject';
import { usePlayer, watch, type Playback } from './player';
import { useRoute, type View } from './route';
import { jobOf, settingsOf } from './solving';
import { currentDocument } from './workspace';

export interface Caught {
  readonly document: GraphDocument;
  readonly moment?: Moment;
}

function caughtRun(document: GraphDocument, { subject, result, frame }: Playback): Caught {
  const where = { kind: 'run', at: { step: frame?.number ?? 0 }, phase: frame?.phase ?? undefined } as const;
  if ('check' in subject)
    return { document: { ...document, set: subject.check }, moment: { ...where, watch: 'check' } };
  if ('plan' in subject) return { document };
  if ('atMost' in subject) return { document, moment: { ...where, watch: 'proof', atMost: subject.atMost } };
  const job = result?.ending ? retracing(result) : subject;
  return {
    document: { ...document, variant: job.variant, solver: settingsOf(job) },
    moment: { ...where, watch: job.algorithm },
  };
}

/** The current graph, with the moment of the player, the race or the robots if one is on screen. */
export async function catchMoment(): Promise<Caught> {
  const document = currentDocument();
  const { view } = useRoute.getState();
  const { playback } = usePlayer.getState();
  if (view === 'compare') return { document, moment: (await import('./race')).raceMoment() };
  if (view === 'robots') {
    const step = playback && 'plan' in playback.subject ? (playback.frame?.number ?? 0) : undefined;
    return { document, moment: { kind: 'robots', step } };
  }
  return playback && view === 'explore' ? caughtRun(document, playback) : { document };
}

/** The view in which a moment opens. */
export const viewOf = (moment?: Moment): View =>
  moment?.kind === 'race' ? 'compare' : moment?.kind === 'robots' ? 'robots' : 'explore';

/** What a moment of the player is a moment of. */
export function subjectOf(document: GraphDocument, { watch: name, atMost = 0 }: RunMoment): Subject {
  if (name === 'check') return { check: document.set };
  return name === 'proof' ? { atMost, variant: document.variant } : jobOf(document, name);
}

/** Opens the moment, paused, on the current graph. */
export async function openMoment(moment: Moment): Promise<void> {
  if (moment.kind === 'race') return (await import('./race')).openRace(moment);
  if (moment.kind === 'robots') return (await import('./robots')).openRobots(moment.step);
  watch(subjectOf(currentDocument(), moment), { at: frameOf(moment), phase: moment.phase });
}
