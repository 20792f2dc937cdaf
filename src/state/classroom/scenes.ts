// Between the screen and a scene of a deck: catching one, and opening one in a workspace of its own.
import type { DeckScene, ProofClaim } from '../../documents/deck';
import type { Picture } from '../../documents/deck-edits';
import { InputError } from '../../graph/errors';
import { exerciseKind } from '../../lessons/exercise-kinds';
import { exhibitOf } from '../../lessons/exhibit';
import type { Bound } from '../../visibility/bound';
import { askPool, reviewOf } from '../../workers/pool';
import { reportError } from '../app/notices';
import { navigate, type View } from '../app/route';
import { conceal, leaveExercise, useScreen } from '../app/screen';
import { newId } from '../storage/records';
import { showGuest } from '../workspace/current';
import { FINDINGS, prove, takeStock } from '../workspace/findings';
import { focusOn, useFocus } from '../workspace/focus';
import { proveLonger } from '../workspace/live';
import { catchMoment, openMoment, viewOf } from '../workspace/moments';
import { watch } from '../workspace/player';
import { createWorkspace, type Task, type Workspace } from '../workspace/workspace';
import { useDesk } from './answers';

/** What the workspace on screen shows in that view. */
export async function catchPicture(view?: View): Promise<Picture> {
  const { pair, exhibit } = useFocus.now();
  const { document, moment } = await catchMoment(view);
  const proof = moment ? undefined : exhibit?.claim;
  // A set is its own evidence, so it has to travel with the scene.
  const set = (proof?.kind === 'set' && exhibit?.marks.chosen) || document.set;
  return {
    document: { ...document, set, claims: undefined },
    moment,
    proof,
    pair: (!moment && pair) || undefined,
  };
}

/** What is on screen. On a page without a graph, that is the graph that Explore has open. */
export async function catchScene(): Promise<DeckScene> {
  const { desk } = useDesk.getState();
  if (!desk) return { id: newId(), title: '', caption: '', ...(await catchPicture()) };
  const { scene, answer } = desk;
  const { set } = scene.task ? scene.document : answer;
  return { ...scene, id: newId(), document: { ...scene.document, set } };
}

/** The evidence for a claimed bound, worked out here. */
async function evidenceFor(
  workspace: Workspace,
  { side, kind, value }: ProofClaim,
  task: Task,
): Promise<Bound | undefined> {
  const { graph, variant, set } = workspace.document;
  const survey = await askPool((api) => api.survey(graph, variant, null));
  const found = (side === 'least' ? survey.lower : survey.upper).find(
    (bound) => bound.kind === kind && bound.value === value,
  );
  if (found) return found;
  if (side === 'least') {
    const holds = value === 0 || (set.length >= value && (await reviewOf(graph, set, variant)).valid);
    const reason = `The chosen set has size ${set.length}, and it has passed the check.`;
    return holds ? { value, kind, set, reason } : undefined;
  }
  const proved = (): Bound | undefined => {
    const upper = workspace.get(FINDINGS).findings?.upper;
    return upper && upper.value <= value ? upper : undefined;
  };
  await prove(workspace, task, { isEnough: () => !!proved() });
  return proved();
}

export async function showProof(workspace: Workspace, claim: ProofClaim): Promise<void> {
  const task = workspace.begin('proof');
  const bound = await evidenceFor(workspace, claim, task);
  if (!task.isCurrent()) return;
  if (!bound)
    throw new InputError(
      `The scene claims a bound of at ${claim.side} ${claim.value}, which could not be proved here, so it is not shown.`,
    );
  // The best set that turned up on the way may answer a student's exercise.
  const best = useScreen.getState().viewing ? undefined : workspace.get(FINDINGS).findings?.set;
  if (bound.kind === 'exhaustive')
    watch({ atMost: bound.value, variant: workspace.document.variant, bound }, { paused: true }, workspace);
  else focusOn({ exhibit: exhibitOf(bound, claim.side, best) }, workspace);
}

/** An exercise about sets gives nothing away, unless its author says so. */
export const isConcealed = ({ conceal, task }: DeckScene): boolean =>
  conceal ?? (!!task && exerciseKind(task.goal).concealed);

/** Works out the μ that there is to reveal; never for a student, whose exercise it may answer. */
export function proveAhead({ moment }: DeckScene): void {
  if (moment?.kind !== 'robots' && !useScreen.getState().viewing) void proveLonger(false);
}

/** Puts the scene on screen, live, in a workspace that is not saved. A concealed proof waits until it is revealed. */
export function openScene(scene: DeckScene): Workspace {
  const { document, moment, pair, proof } = scene;
  const workspace = createWorkspace(document);
  leaveExercise();
  showGuest(workspace);
  takeStock(workspace);
  conceal(isConcealed(scene));
  focusOn({ pair: pair ?? null });
  navigate(viewOf(moment));
  if (moment) openMoment(moment, workspace).catch(reportError);
  else if (isConcealed(scene)) proveAhead(scene);
  else if (proof) showProof(workspace, proof).catch(reportError);
  return workspace;
}
