// A deck on show: its scenes open one after another in the ordinary views, while the user's own work waits.
import { create } from 'zustand';
import { isExercise, type DeckScene } from '../documents/deck';
import { addEdge } from '../graph/edits';
import { keyOf } from '../workers/keys';
import { changeScene, loadDeck, useDecks } from './decks';
import { focusOn } from './focus';
import { startHistory, type History } from './history';
import { viewOf } from './moments';
import { moveOn, notify, reportError } from './notices';
import { closePlayer } from './player';
import { useRoute } from './route';
import { catchScene, openScene, proveAhead, showProof } from './scenes';
import { useScreen } from './screen';
import { stopSolving } from './solving';
import { rememberOpen } from './tab-memory';
import { useTimeline } from './timeline';
import { useViewing } from './viewing';
import { chooseSet, editDiagram, useWorkspace, type Sheet } from './workspace';

export interface Show {
  readonly key: string;
  readonly index: number;
  /** One scene only, for a student or an embedded page. */
  readonly alone: boolean;
  /** The address to go back to. */
  readonly from: string;
}

export const useShow = create<{ show: Show | null }>(() => ({ show: null }));

let ownWork: History<Sheet> | null = null;
let control = new AbortController();
/** The clicker has set this scene's run or race going. */
let started = false;

const scenesOf = (key = ''): readonly DeckScene[] => useDecks.getState()[key]?.present.scenes ?? [];

function sceneOnShow(): DeckScene | undefined {
  const { show } = useShow.getState();
  return scenesOf(show?.key)[show?.index ?? 0];
}

/** Opens that scene afresh; the one on show again, if none is named. */
export function goToScene(wanted?: number): void {
  const { show } = useShow.getState();
  const index = wanted ?? show?.index ?? 0;
  const scene = scenesOf(show?.key)[index];
  if (!show || !scene) return;
  control.abort();
  moveOn();
  [control, started] = [new AbortController(), false];
  useShow.setState({ show: { ...show, index } });
  if (!show.alone) rememberOpen('show', `${show.key} ${index}`);
  openScene(scene, control.signal).catch(reportError);
}

export async function startShow(
  key: string,
  index = 0,
  alone = false,
  from = `#/learn/deck/${key}`,
): Promise<void> {
  const count = (await loadDeck(key)).present.scenes.length;
  if (count === 0) return;
  ownWork ??= useWorkspace.getState();
  useShow.setState({ show: { key, index, alone, from } });
  useScreen.setState({ showing: true });
  goToScene(Math.min(index, count - 1));
}

const VIEWED_KEY = 'viewed';

/** Shows a student the scene's run, race, proof or plan, and nothing that leads on from there. */
export function viewScene(scene: DeckScene): Promise<void> {
  const deck = { id: VIEWED_KEY, title: '', scenes: [scene] };
  useDecks.setState({ [VIEWED_KEY]: { ...startHistory(deck), key: VIEWED_KEY, origin: 'received' } });
  useViewing.setState({ leave: endShow });
  return startShow(VIEWED_KEY, 0, true, location.hash);
}

export function endShow(): void {
  const { show } = useShow.getState();
  control.abort();
  stopSolving();
  closePlayer();
  focusOn();
  if (ownWork) useWorkspace.setState(ownWork);
  ownWork = null;
  rememberOpen('show', '');
  useShow.setState({ show: null });
  useScreen.setState({ showing: false, concealed: false });
  useViewing.setState({ leave: null });
  if (show) location.hash = show.from;
}

export function reveal(): void {
  const scene = useScreen.getState().concealed && sceneOnShow();
  useScreen.setState(({ concealed }) => ({ concealed: !concealed }));
  if (!scene) return;
  proveAhead(scene);
  if (scene.proof) showProof(scene.proof, control.signal).catch(reportError);
}

/** A clicker's forward button reveals what is hidden, then sets a run going, and then moves on. */
export function clickThrough(by: 1 | -1): void {
  const { show } = useShow.getState();
  const { controls } = useTimeline.getState();
  if (by > 0 && useScreen.getState().concealed) reveal();
  else if (by > 0 && !started && controls && sceneOnShow()?.moment) {
    started = true;
    controls.toggle();
  } else if (show && !show.alone) goToScene(show.index + by);
}

/** Puts one right answer to the exercise on the graph. */
export async function showAnswer(): Promise<void> {
  const scene = sceneOnShow();
  if (!scene || !isExercise(scene)) return;
  goToScene();
  const { signal } = control;
  const key = await keyOf(scene, true, signal);
  if (!key || signal.aborted) return;
  if (!key.example) return notify(key.reason);
  const { set, pairs } = key.example;
  useScreen.setState({ concealed: false });
  if (scene.task.goal.kind === 'robots') {
    const { setMode, setSlides } = await import('./robots');
    setSlides(pairs);
    return setMode('hand');
  }
  chooseSet(set);
  if (scene.task.goal.kind === 'edge') editDiagram((diagram) => addEdge(diagram, pairs[0]));
}

/** Makes what is on screen the scene's new picture. Its words and its task stay. */
export async function updateScene(): Promise<void> {
  const [{ show }, scene] = [useShow.getState(), sceneOnShow()];
  if (!show || !scene) return;
  const { document, moment, proof, pair } = await catchScene();
  const { task } = scene;
  // What names vertices cannot outlive a change of graph.
  const stale =
    document.graph.n === scene.document.graph.n
      ? {}
      : { groups: undefined, parents: undefined, task: task?.goal.kind === 'hide' ? undefined : task };
  changeScene(show.key, scene.id, { document, moment, proof, pair, ...stale });
  notify('The scene now holds what is on screen.');
}

// A student who leaves a scene's view takes nothing along, and a lecturer who follows the students' link sees their page.
useRoute.subscribe(({ view, page }) => {
  const { show } = useShow.getState();
  if (!show) return;
  const hasLeft = show.alone
    ? show.key === VIEWED_KEY && view !== viewOf(sceneOnShow()?.moment)
    : view === 'learn' && page === 'work';
  if (!hasLeft) return;
  useShow.setState({ show: null });
  endShow();
});
