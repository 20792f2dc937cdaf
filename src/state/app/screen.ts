import { create } from 'zustand';
import { recallOpen, rememberOpen } from './tab-memory';

export type DialogName =
  | 'open'
  | 'reading'
  | 'crop'
  | 'library'
  | 'export'
  | 'share'
  | 'help'
  | 'glossary'
  | 'rename'
  | 'add-to-deck';

export type Side = 'left' | 'right';

export type Tab = 'mu' | 'set' | 'algorithms' | 'graph' | 'more';

export const ALL_GRAPHS = 'all';

interface Screen {
  readonly dialog: DialogName | null;
  /** The glossary term to show. */
  readonly term: string | null;
  readonly presenting: boolean;
  /** A deck is on show; its μ and verdicts are hidden; the page stands inside another, with one scene. */
  readonly showing: boolean;
  readonly concealed: boolean;
  readonly embedded: boolean;
  /** A student looks at one scene of a deck: it can be played, but it leads to no editor and no solver. */
  readonly viewing: boolean;
  /** Which of Explore's panels are folded away. */
  readonly folded: Readonly<Record<Side, boolean>>;
  /** Whether Explore shows what it keeps under “More”. */
  readonly showsMore: boolean;
  /** The panel that Explore shows on a narrow screen. */
  readonly tab: Tab;
  /** Where μ is hidden in this tab, though not the verdicts: `ALL_GRAPHS`, the id of an exercise's graph, or empty. */
  readonly hidesMu: string;
}

export const useScreen = create<Screen>(() => ({
  dialog: null,
  term: null,
  presenting: false,
  showing: false,
  concealed: false,
  embedded: location.hash.startsWith('#/embed?'),
  viewing: false,
  folded: { left: true, right: false },
  showsMore: false,
  tab: 'mu',
  hidesMu: recallOpen('hidden') ?? '',
}));

export const useIsViewing = (): boolean => useScreen(({ viewing }) => viewing);
export const isMuHidden = ({ concealed, hidesMu } = useScreen.getState()): boolean => concealed || !!hidesMu;
export const conceal = (concealed: boolean): void => useScreen.setState({ concealed });
export const present = (presenting: boolean): void => useScreen.setState({ presenting });
export const showTab = (tab: Tab): void => useScreen.setState({ tab });
export const showMore = (showsMore: boolean): void => useScreen.setState({ showsMore });

export function hideMu(hidesMu: string): void {
  useScreen.setState({ hidesMu });
  rememberOpen('hidden', hidesMu);
}

/** μ that is hidden for an exercise comes back with any other graph. */
export function leaveExercise(nextId?: string): void {
  if (![ALL_GRAPHS, nextId].includes(useScreen.getState().hidesMu)) hideMu('');
}

export function showDialog(dialog: DialogName | null, term: string | null = null): void {
  useScreen.setState({ dialog, term });
}

export function toggleFold(side: Side): void {
  useScreen.setState(({ folded }) => ({ folded: { ...folded, [side]: !folded[side] } }));
}

export function showGraphPanel(): void {
  useScreen.setState(({ folded }) => ({ tab: 'graph', folded: { ...folded, left: false } }));
}
