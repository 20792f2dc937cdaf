// A deck on show: its scenes open one after another in the ordinary views, while the user's own workspace waits.
import { create } from 'zustand';
import { isExercise, type DeckScene } from '../../documents/deck';
import { jobOf, type GraphDocument } from '../../documents/graph-document';
import { addEdge } from '../../graph/edits';
import { exerciseKind } from '../../lessons/exercise-kinds';
import { demoScene } from '../../lessons/lesson';
import { changeWarning, withPicture } from '../../lessons/versions';
import { titleOf } from '../../lessons/wording';
import { runsProgram } from '../../solvers/programs/program';
import { moveOn, notify, reportError } from '../app/notices';
import { SHOW_GRAPH, useRoute, type Route } from '../app/route';
import { conceal, useScreen } from '../app/screen';
import { rememberOpen } from '../app/tab-memory';
import { useTimeline } from '../app/timeline';
import { current, currentDocument, ownWorkspace } from '../workspace/current';
import { chooseSet, editDiagram } from '../workspace/editing';
import { closeGuest } from '../workspace/library';
import { viewOf } from '../workspace/moments';
import { changeScene, loadDeck, useDecks, type OpenDeck } from './decks';
import { keyOf } from './marking';
import { catchPicture, openScene, proveAhead, showProof } from './scenes';

/** Plain data, so that a reload can take it up again. */
export interface Show {
  readonly key: string;
  /** The id of the scene; the first, if none is named. */
  readonly scene?: string;
  /** One scene only, for a student or an embedded page. */
  readonly alone?: boolean;
  /** A student watches the scene, or the demonstration with that number, and gets nothing that leads on from there. */
  readonly viewing?: { readonly demo?: number; readonly conceal?: boolean };
  /** The address to go back to, if not the deck's page. */
  readonly from?: string;
}

interface Showing {
  readonly show: Show | null;
  /** The document as the scene has it. */
  readonly unchanged?: GraphDocument;
  /** The clicker has set this scene's run or race going. */
  readonly started?: boolean;
  /** Ends the show's listening to the page. */
  readonly listening?: AbortController;
}

export const useShow = create<Showing>(() => ({ show: null }));

export const deckOnShow = (): OpenDeck | undefined => useDecks.getState()[useShow.getState().show?.key ?? ''];

export function sceneIn(show: Show | null, deck?: OpenDeck): DeckScene | undefined {
  const scene = deck?.present.scenes.find(({ id }) => id === (show?.scene ?? id));
  if (!scene || !show?.viewing) return scene;
  const demo = scene.demos?.[show.viewing.demo ?? -1];
  return demo ? demoScene(demo) : { ...scene, conceal: show.viewing.conceal };
}

export const sceneOnShow = (): DeckScene | undefined => sceneIn(useShow.getState().show, deckOnShow());

/** Whether the author has changed the scene on screen. What is done while presenting is part of the lecture. */
function hasChanges(): boolean {
  const [{ show, unchanged }, now] = [useShow.getState(), currentDocument()];
  if (!show || show.alone || deckOnShow()?.origin !== 'own' || current() === ownWorkspace()) return false;
  const fields = ['graph', 'labels', 'positions', 'ground', 'set', 'variant', 'robots'] as const;
  const isRewritten = runsProgram(jobOf(now)) && now.solver.parameters !== unchanged?.solver.parameters;
  return (
    !useScreen.getState().presenting &&
    (isRewritten || fields.some((field) => now[field] !== unchanged?.[field]))
  );
}

/** Catches what is on screen, and gives the function that makes it the scene's picture. Its words and its task stay. */
function catchUpdate(): () => Promise<void> {
  const [deck, scene, { view }] = [deckOnShow(), sceneOnShow(), useRoute.getState()];
  const caught = catchPicture(SHOW_GRAPH.includes(view) ? view : viewOf(scene?.moment));
  return async () => {
    const picture = await caught;
    const old = deck?.saved?.value.deck.scenes.find(({ id }) => id === scene?.id);
    if (!deck || !old) return notify('That scene has been removed from the deck.', 'error');
    const updated = withPicture(old, picture);
    changeScene(deck.key, old.id, updated);
    const warning = changeWarning(old.id, updated, deck.versions.value.exercises);
    const text = `The scene now holds what was on screen. ${warning}`.trim();
    const undo = (): void => {
      changeScene(deck.key, old.id, { moment: undefined, proof: undefined, pair: undefined, ...old });
      if (sceneOnShow()?.id === old.id) resetScene();
    };
    notify(text, 'info', { label: 'Undo', run: undo }, warning ? 'here' : 'briefly');
  };
}

export function updateScene(): Promise<void> {
  useShow.setState({ unchanged: currentDocument() });
  return catchUpdate()();
}

/** A scene's workspace is not saved, so its changes are offered to the deck as it is left. */
function offerChanges(): void {
  const scene = sceneOnShow();
  if (!scene || !hasChanges()) return;
  const update = catchUpdate();
  const keep = { label: 'Keep the changes', run: () => void update().catch(reportError) };
  notify(`Your changes to the scene “${titleOf(scene)}” are not in the deck yet.`, 'info', keep, 'guarded');
}

function open(show: Show): void {
  const scene = sceneIn(show, useDecks.getState()[show.key]);
  if (!scene) return;
  moveOn();
  useShow.setState({ show, unchanged: scene.document, started: false });
  if (!useScreen.getState().embedded) rememberOpen('show', JSON.stringify(show));
  openScene(scene);
}

export function resetScene(): void {
  const { show } = useShow.getState();
  if (show) open(show);
}

/** From a scene that has been removed, either way leads to the first. */
export function turnScene(by: 1 | -1): void {
  const [{ show }, scenes = []] = [useShow.getState(), deckOnShow()?.present.scenes];
  const at = scenes.findIndex(({ id }) => id === show?.scene);
  const next = scenes[at < 0 ? 0 : at + by];
  if (!show || show.alone || !next) return;
  offerChanges();
  open({ ...show, scene: next.id });
}

/** A student who leaves a scene's view takes nothing along, and a lecturer who follows the students' link sees their page. */
function followRoute({ view, page }: Route): void {
  const { show } = useShow.getState();
  const isOnWork = !show?.alone && view === 'learn' && page === 'work';
  if (show?.viewing ? view !== viewOf(sceneOnShow()?.moment) : isOnWork) endShow(false);
}

export async function startShow(wanted: Show): Promise<void> {
  const { scenes } = (await loadDeck(wanted.key)).present;
  const scene = scenes.find(({ id }) => id === wanted.scene) ?? scenes.at(0);
  if (!scene) return;
  offerChanges();
  useShow.getState().listening?.abort();
  const listening = new AbortController();
  useShow.setState({ listening });
  useScreen.setState({ showing: true, viewing: !!wanted.viewing });
  open({ ...wanted, scene: scene.id });
  listening.signal.addEventListener('abort', useRoute.subscribe(followRoute));
  addEventListener('beforeunload', (event) => hasChanges() && event.preventDefault(), {
    signal: listening.signal,
  });
}

export function endShow(goesBack = true): void {
  const { show, listening } = useShow.getState();
  offerChanges();
  listening?.abort();
  rememberOpen('show', '');
  useShow.setState({ show: null, unchanged: undefined });
  useScreen.setState({ showing: false, concealed: false, viewing: false });
  closeGuest();
  if (show && goesBack) location.hash = show.from ?? `#/learn/deck/${show.key}`;
}

export function reveal(): void {
  const { concealed } = useScreen.getState();
  const scene = concealed && sceneOnShow();
  conceal(!concealed);
  if (!scene) return;
  proveAhead(scene);
  if (scene.proof) showProof(current(), scene.proof).catch(reportError);
}

/** A clicker's forward button reveals what is hidden, then sets a run going, and then moves on. */
export function clickThrough(by: 1 | -1): void {
  const { controls } = useTimeline.getState();
  if (by > 0 && useScreen.getState().concealed) reveal();
  else if (by > 0 && !useShow.getState().started && controls && sceneOnShow()?.moment) {
    useShow.setState({ started: true });
    controls.toggle();
  } else turnScene(by);
}

/** Puts one right answer to the exercise on the graph. */
export async function showAnswer(): Promise<void> {
  const scene = sceneOnShow();
  if (!scene || !isExercise(scene)) return;
  offerChanges();
  resetScene();
  const { signal } = current().begin('answer');
  const key = await keyOf(scene, true, signal);
  const robots = exerciseKind(scene.task.goal).answer.slidesRobots && (await import('../workspace/robots'));
  if (!key || signal.aborted) return;
  if (!key.example) return notify(key.reason);
  const { set, pairs } = key.example;
  conceal(false);
  if (robots) {
    robots.setSlides(pairs);
    robots.setMode('hand');
  } else chooseSet(set);
  if (exerciseKind(scene.task.goal).answer.addsEdge) editDiagram((diagram) => addEdge(diagram, pairs[0]));
  useShow.setState({ unchanged: currentDocument() });
}
