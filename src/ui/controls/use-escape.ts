// Esc closes one thing: the one that was opened last.
import { useEffect, useRef } from 'react';
import { useScreen } from '../../state/app/screen';

const layers: { readonly isInDialog: boolean; close(): void }[] = [];

/** While there is a `close`, Esc calls it and does nothing else, unless something has been opened since. */
export function useEscape(close: (() => void) | false | null | undefined): void {
  const latest = useRef(close);
  useEffect(() => void (latest.current = close));
  const isOpen = !!close;
  useEffect(() => {
    if (!isOpen) return;
    const layer = {
      isInDialog: !!useScreen.getState().dialog,
      close: () => latest.current && latest.current(),
    };
    layers.push(layer);
    return () => void layers.splice(layers.indexOf(layer), 1);
  }, [isOpen]);
}

/** Says whether there was anything to close. A dialog shields what lies under it. */
export function closeInnermost(): boolean {
  const layer = layers.findLast(({ isInDialog }) => isInDialog === !!useScreen.getState().dialog);
  layer?.close();
  return !!layer;
}
