import { useEffect, useRef, useState } from 'react';
import { reportError } from '../../../state/app/notices';
import { currentDocument } from '../../../state/workspace/current';
import { download } from '../../controls/files';
import { useTheme } from '../../controls/media';
import type { Limit } from '../insets/painting';
import { makeGif, type GifPages } from './make-gif';

export interface GifSource {
  readonly make: GifPages;
  name(): string;
}

interface Saving {
  /** The share that is done, while it is being saved. */
  readonly done: number | null;
  save(): Promise<void>;
  /** Saves what there is. */
  stop(): void;
}

/** Saves a run or a race as an animated GIF. */
export function useGif({ make, name }: GifSource, limit?: Limit): Saving {
  const theme = useTheme();
  const [done, setDone] = useState<number | null>(null);
  const control = useRef<AbortController>(null);
  useEffect(() => () => control.current?.abort('left'), []);
  const save = async (): Promise<void> => {
    const { signal } = (control.current = new AbortController());
    const document = currentDocument();
    const title = `${name()} on ${document.name.replaceAll(' × ', '×')}`;
    setDone(0);
    try {
      const gif = await makeGif(make, { diagram: document, theme, limit }, signal, setDone);
      if (signal.reason !== 'left') download(title, 'gif', gif);
    } catch (error) {
      reportError(error);
    }
    setDone(null);
  };
  return { done, save, stop: () => control.current?.abort() };
}
