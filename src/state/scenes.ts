// Between the screen and a scene of a deck: catching one, and putting one back.
import type { DeckScene, ProofClaim } from '../documents/deck';
import { InputError } from '../graph/errors';
import type { Bound } from '../visibility/bound';
import { askPool } from '../workers/pool';
import { runInWorker } from '../workers/solve';
import { useDesk } from './answers';
import { exhibitOf, focusOn, useFocus } from './focus';
import { startHistory } from './history';
import { catchMoment, openMoment, viewOf } from './moments';
import { reportError } from './notices';
import { closePlayer, watch } from './player';
import { navigate } from './route';
import { useScreen } from './screen';
import { addFindings, settle, stopSolving, useSolving } from './solving';
import { isViewing } from './viewing';
import { currentDocument, LENT_ID, newId, openDocument, useWorkspace } from './workspace';

const PROVING_SECONDS = 20;

/** What is on screen. In Experiments and the lists of Learn, that is the graph that Explore has open. */
export async function catchScene(): Promise<DeckScene> {
  const { desk } = useDesk.getState();
  if (desk)
    return {
      ...desk.scene,
      id: newId(),
      document: { ...desk.scene.document, set: desk.scene.task ? desk.scene.document.set : desk.answer.set },
    };
  const { document, moment } = await catchMoment();
  const { pair, exhibit } = useFocus.getState();
  const proof = moment ? undefined : exhibit?.claim;
  // A set is its own evidence, so it has to travel with the scene.
  const set = (proof?.kind === 'set' && exhibit?.marks.chosen) || document.set;
  return {
    id: newId(),
    title: '',
    caption: '',
    document: { ...document, set, claims: undefined },
    moment,
    proof,
    pair: (!moment && pair) || undefined,
  };
}

/** The evidence for a claimed bound, worked out here. Null when it is called off. */
async function evidenceFor({ side, kind, value }: ProofClaim, signal: AbortSignal): Promise<Bound | null> {
  const document = currentDocument();
  const { graph, variant, set } = document;
  const survey = await askPool((api) => api.survey(graph, variant, null));
  const simple = (side === 'least' ? survey.lower : survey.upper).find(
    (bound) => bound.kind === kind && bound.value === value,
  );
  if (simple) return simple;
  if (side === 'least') {
    const { valid } = await askPool((api) => api.review(graph, set, variant));
    if (value === 0 || (valid && set.length >= value))
      return {
        value,
        kind,
        set,
        reason: `The chosen set has size ${set.length}, and it has passed the check.`,
      };
  } else {
    const control = new AbortController();
    signal.addEventListener('abort', () => control.abort());
    let found: Bound | undefined;
    const result = await runInWorker(
      graph,
      { algorithm: 'auto', variant, seed: 1, timeLimit: PROVING_SECONDS },
      {
        signal: control.signal,
        onProgress: ({ upper }) => upper.value <= value && ((found ??= upper), control.abort()),
      },
    );
    if (result) addFindings(document, result);
    if (found) return found;
  }
  if (signal.aborted) return null;
  throw new InputError(
    `The scene claims a bound of at ${side} ${value}, which could not be proved here, so it is not shown.`,
  );
}

export async function showProof(claim: ProofClaim, signal: AbortSignal): Promise<void> {
  const bound = await evidenceFor(claim, signal);
  if (!bound || signal.aborted) return;
  // The best set that turned up on the way may answer a student's exercise.
  const best = isViewing() ? undefined : useSolving.getState().findings?.set;
  if (bound.kind === 'exhaustive')
    watch({ atMost: bound.value, variant: currentDocument().variant, bound }, { paused: true });
  else focusOn({ exhibit: exhibitOf(bound, claim.side, best) });
}

/** An exercise about sets gives nothing away, unless its author says so. */
export const isConcealed = ({ conceal, task }: DeckScene): boolean =>
  conceal ?? (!!task && task.goal.kind !== 'robots');

/** Works out the μ that there is to reveal; never for a student, whose exercise it may answer. */
export function proveAhead({ moment }: DeckScene): void {
  if (moment?.kind !== 'robots' && !isViewing()) settle(PROVING_SECONDS).catch(reportError);
}

/** Puts the scene on screen, live, on a sheet that is not saved. A concealed proof waits until it is revealed. */
export async function openScene(scene: DeckScene, signal: AbortSignal): Promise<void> {
  const { document, moment, pair, proof } = scene;
  const conceal = isConcealed(scene);
  stopSolving();
  closePlayer();
  useSolving.setState({ solving: null, findings: null });
  useScreen.setState({ concealed: conceal });
  openDocument(document, { id: LENT_ID });
  useWorkspace.setState(({ present }) => startHistory(present));
  focusOn({ tool: 'pick', pair: pair ?? null });
  navigate(viewOf(moment));
  if (moment) await openMoment(moment);
  else if (conceal) proveAhead(scene);
  else if (proof) await showProof(proof, signal);
}
