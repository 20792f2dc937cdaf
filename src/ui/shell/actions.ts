// The one table of commands. Buttons, keyboard shortcuts and the help dialog all read it.
import {
  BrickWall,
  CircleHelp,
  DoorOpen,
  Download,
  Eraser,
  Eye,
  EyeOff,
  FilePlus,
  FolderOpen,
  Library,
  ListPlus,
  MousePointerClick,
  Move,
  Pencil,
  Play,
  Presentation,
  Redo2,
  Share2,
  SunMoon,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import { jobOf } from '../../documents/graph-document';
import { retracing } from '../../solvers/job';
import { reportError } from '../../state/app/notices';
import { setPreferences } from '../../state/app/preferences';
import { navigate, useRoute } from '../../state/app/route';
import {
  ALL_GRAPHS,
  hideMu,
  showTab,
  isMuHidden,
  showDialog,
  toggleFold,
  useScreen,
  type DialogName,
} from '../../state/app/screen';
import { useTimeline, type Controls } from '../../state/app/timeline';
import { current, currentDocument } from '../../state/workspace/current';
import { chooseSet, redo, undo } from '../../state/workspace/editing';
import { focusOn, hasFocus, markAddable, toolsFor, useFocus, type Tool } from '../../state/workspace/focus';
import { chooseBest, stopProving, useLive } from '../../state/workspace/live';
import { openBlank } from '../../state/workspace/opening';
import { leavePlayer, usePlayer, watch } from '../../state/workspace/player';
import { solve, stopSolving, useSolving } from '../../state/workspace/solving';
import { setWhatIf, useWhatIf } from '../../state/workspace/what-if';
import { VARIANTS } from '../../visibility/variants';
import { ZOOM_STEP } from '../canvas/camera';
import { stageCamera } from '../canvas/stage-state';
import { inGroup, type Action, type Scope } from './action';
import { EDITING_ACTIONS } from './editing-actions';
import { setPresenting } from './presenting';

export function currentScope(): Scope {
  if (useRoute.getState().view !== 'explore') return useTimeline.getState().controls ? 'player' : 'anywhere';
  return usePlayer.now().playback ? 'player' : 'editor';
}

const [tools, edits, solving, player] = [
  inGroup('Tools', 'editor'),
  inGroup('Editing', 'editor'),
  inGroup('μ and algorithms', 'editor'),
  inGroup('Player', 'player'),
];
const [view, general] = [inGroup('View', 'anywhere'), inGroup('General', 'anywhere')];

const tool = (name: Tool, label: string, key: string, icon: LucideIcon): Action =>
  tools(label, key, () => focusOn({ tool: name, pair: name === 'draw' ? useFocus.now().pair : null }), {
    icon,
    enabled: () => toolsFor(currentDocument()).includes(name),
    pressed: () => useFocus.now().tool === name,
  });

const dialog = (name: DialogName, label: string, key: string, icon: LucideIcon): Action =>
  general(label, key, () => showDialog(name), { icon });

const inExplore = (): boolean => useRoute.getState().view === 'explore';
const hasStage = (): boolean => inExplore() || useRoute.getState().view === 'robots';
const canUndo = (): boolean => currentScope() === 'editor' || useRoute.getState().view === 'robots';
const timeline = (): Controls | null => useTimeline.getState().controls;

/** Replays the run on show if the settings still describe it, so that even a timed run is watched as it went. */
async function watchRun(): Promise<void> {
  const { asWatched } = await import('../../solvers/implied');
  const job = asWatched(jobOf(currentDocument()));
  const last = useSolving.now().solving;
  const shown = JSON.stringify(last?.job) === JSON.stringify(job) ? last?.result : null;
  stopSolving();
  watch(shown?.ending ? retracing(shown) : job);
}

/** Leaves whatever the user went into last. */
function escape(): void {
  const scope = currentScope();
  if (useScreen.getState().viewing)
    void import('../../state/classroom/show').then(({ endShow }) => endShow());
  else if (scope === 'editor' && hasFocus(useFocus.now())) focusOn();
  else if (scope === 'editor' && useSolving.now().solving?.running) stopSolving();
  else if (scope === 'editor' && useLive.now().stage === 'long' && !isMuHidden()) stopProving();
  else if (useScreen.getState().embedded) return;
  else if (useScreen.getState().presenting) setPresenting(false);
  else if (scope === 'player' && inExplore()) leavePlayer();
}

/** On a deck's page, it is the deck that is to be presented. */
function togglePresenting(): void {
  const { presenting } = useScreen.getState();
  const { view, page, rest } = useRoute.getState();
  setPresenting(!presenting);
  if (!presenting && view === 'learn' && page === 'deck')
    import('../../state/classroom/show')
      .then(({ startShow }) => startShow({ key: rest[0] }))
      .catch(reportError);
}

function startBlank(): void {
  openBlank();
  navigate('explore');
  showTab('mu');
  focusOn({ tool: 'draw' });
}

/** For a deck on show, whose code is then loaded already. */
const onShow = (
  label: string,
  keys: string,
  run: (show: typeof import('../../state/classroom/show')) => void,
): Action =>
  inGroup('Deck', 'anywhere')(label, keys, () => void import('../../state/classroom/show').then(run), {
    enabled: () => useScreen.getState().showing,
  });

/** Of those that share a key, the first that is enabled gets it. */
export const ACTIONS = {
  'scene-next': onShow('Reveal, play, or next scene (also →)', 'PageDown', (show) => show.clickThrough(1)),
  'scene-back': onShow('Previous scene (also ←)', 'PageUp', (show) => show.clickThrough(-1)),
  'scene-reveal': onShow('Reveal or hide', 'R', (show) => show.reveal()),
  'scene-reset': onShow('Reset the scene', 'Shift+R', (show) => show.resetScene()),

  pick: tool('pick', 'Pick', '1', MousePointerClick),
  sight: tool('sight', 'Sight', '2', Eye),
  move: tool('move', 'Move', '3', Move),
  draw: tool('draw', 'Draw', '4', Pencil),
  erase: tool('erase', 'Erase', '5', Eraser),
  wall: tool('wall', 'Wall', '3', BrickWall),
  door: tool('door', 'Door', '4', DoorOpen),

  undo: edits('Undo', 'Mod+Z', undo, {
    icon: Undo2,
    scope: 'anywhere',
    enabled: () => canUndo() && current().store.getState().history.past.length > 0,
  }),
  redo: edits('Redo', 'Mod+Shift+Z Mod+Y', redo, {
    icon: Redo2,
    scope: 'anywhere',
    enabled: () => canUndo() && current().store.getState().history.future.length > 0,
  }),
  blank: edits('Blank graph', 'B', startBlank, { icon: FilePlus }),
  ...EDITING_ACTIONS,

  clear: solving('Clear the set', 'C', () => chooseSet([]), {
    enabled: () => currentDocument().set.length > 0,
  }),
  addable: solving('Mark vertices that can be added', 'A', () => markAddable(!useFocus.now().showAddable)),
  best: solving('Choose a largest set', 'M', () => chooseBest(), { enabled: () => !isMuHidden() }),
  'what-if': solving('What if an edge is deleted', 'I', () => setWhatIf(!useWhatIf.now().isOn), {
    pressed: () => useWhatIf.now().isOn,
    enabled: () => !isMuHidden(),
  }),
  solve: solving('Run the algorithm', 'S', () => void solve(jobOf(currentDocument()))),
  watch: solving('Watch', 'W', () => void watchRun().catch(reportError), { icon: Play }),
  'watch-check': solving('Watch the check', 'K', () => watch({ check: currentDocument().set }), {
    enabled: () => VARIANTS[currentDocument().variant].isClassic && currentDocument().set.length > 1,
  }),

  play: player('Play or pause', 'Space', () => timeline()?.toggle()),
  forward: player('Step forward', 'ArrowRight PageDown', () => timeline()?.step(1)),
  back: player('Step back', 'ArrowLeft PageUp', () => timeline()?.step(-1)),
  first: player('First step', 'Home', () => timeline()?.seek(0)),
  last: player('Last step', 'End', () => timeline()?.seek(Infinity)),

  fit: view('Fit to view', 'F', () => stageCamera.fit(), { enabled: hasStage }),
  'zoom-in': view('Zoom in', '+ =', () => stageCamera.zoomBy(ZOOM_STEP), { enabled: hasStage }),
  'zoom-out': view('Zoom out', '-', () => stageCamera.zoomBy(1 / ZOOM_STEP), { enabled: hasStage }),
  'hide-mu': view('Hide μ', '', () => hideMu(useScreen.getState().hidesMu ? '' : ALL_GRAPHS), {
    icon: EyeOff,
    pressed: () => !!useScreen.getState().hidesMu,
  }),
  'fold-left': view('Change the graph', ',', () => toggleFold('left'), { scope: 'editor' }),
  'fold-right': view('Hide the right panel', '.', () => toggleFold('right'), {
    scope: 'editor',
    pressed: () => useScreen.getState().folded.right,
  }),
  present: view('Present', 'P', togglePresenting, {
    icon: Presentation,
    enabled: () => !useScreen.getState().embedded,
  }),
  theme: view(
    'Light or dark',
    'T',
    () => setPreferences({ theme: document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark' }),
    { icon: SunMoon },
  ),

  open: dialog('open', 'Open', 'O', FolderOpen),
  library: dialog('library', 'Library', 'L', Library),
  'add-to-deck': dialog('add-to-deck', 'Add to deck', 'Y', ListPlus),
  export: dialog('export', 'Export', 'E', Download),
  share: dialog('share', 'Share', 'H', Share2),
  help: dialog('help', 'Help', '?', CircleHelp),
  escape: general('Stop, deselect or go back', 'Escape', escape),
} satisfies Record<string, Action>;

export type ActionId = keyof typeof ACTIONS;
