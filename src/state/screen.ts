import { create } from 'zustand';

export type DialogName = 'open' | 'library' | 'export' | 'share' | 'help' | 'glossary' | 'rename';

interface Screen {
  readonly dialog: DialogName | null;
  /** The glossary term to show. */
  readonly term: string | null;
  readonly presenting: boolean;
}

export const useScreen = create<Screen>(() => ({ dialog: null, term: null, presenting: false }));

export function showDialog(dialog: DialogName | null, term: string | null = null): void {
  useScreen.setState({ dialog, term });
}
