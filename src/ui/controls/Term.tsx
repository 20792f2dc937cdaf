import type { ReactElement } from 'react';
import { showDialog } from '../../state/app/screen';

/** A word that opens the glossary at its entry. */
export function Term({
  entry,
  children,
}: {
  readonly entry?: string;
  readonly children: string;
}): ReactElement {
  return (
    <button
      type="button"
      className="term"
      title="Look up in the glossary"
      onClick={() => showDialog('glossary', entry ?? children)}
    >
      {children}
    </button>
  );
}
