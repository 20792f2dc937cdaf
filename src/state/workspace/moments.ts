// Catching what is being played, and playing it again.
import { onScreen } from '../../documents/graph-document';
import type { Moment } from '../../documents/moment';
import { caughtRun, replayOf, type Caught } from '../../documents/replay';
import { useRoute, type View } from '../app/route';
import { withConsent } from './consent';
import { current } from './current';
import { usePlayer, watch } from './player';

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

/** Opens the moment, paused. */
export async function openMoment(moment: Moment, workspace = current()): Promise<void> {
  if (moment.kind === 'race') return (await import('./race')).openRace(moment, workspace);
  if (moment.kind === 'robots') return (await import('./robots')).openRobots(moment.step, workspace);
  const [subject, replay] = replayOf(workspace.document, moment);
  withConsent(workspace, 'watch', 'algorithm' in subject ? [subject] : [], () =>
    watch(subject, replay, workspace),
  );
}
