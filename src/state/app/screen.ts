import { create } from 'zustand';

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
}

export const useScreen = create<Screen>(() => ({
  dialog: null,
  term: null,
  presenting: false,
  showing: false,
  concealed: false,
  embedded: location.hash.startsWith('#/embed?'),
  viewing: false,
  folded: { left: false, right: false },
  showsMore: false,
}));

export const useIsViewing = (): boolean => useScreen(({ viewing }) => viewing);
export const conceal = (concealed: boolean): void => useScreen.setState({ concealed });
export const present = (presenting: boolean): void => useScreen.setState({ presenting });
export const showMore = (showsMore: boolean): void => useScreen.setState({ showsMore });

export function showDialog(dialog: DialogName | null, term: string | null = null): void {
  useScreen.setState({ dialog, term });
}

export function toggleFold(side: Side): void {
  useScreen.setState(({ folded }) => ({ folded: { ...folded, [side]: !folded[side] } }));
}
