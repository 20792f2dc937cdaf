import { Film, Square } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { reportError } from '../../../state/app/notices';
import { currentDocument } from '../../../state/workspace/current';
import { Button } from '../../controls/Button';
import { download } from '../../controls/files';
import { useTheme } from '../../controls/media';
import { makeGif, type GifPages } from './make-gif';

/** Saves a run or a race as an animated GIF. Stopping saves what there is. */
export function GifButton({ make, name }: { readonly make: GifPages; name(): string }): ReactElement {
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
      const gif = await makeGif(make, document, theme, signal, setDone);
      if (signal.reason !== 'left') download(title, 'gif', gif);
    } catch (error) {
      reportError(error);
    }
    setDone(null);
  };
  return done === null ? (
    <Button
      icon={Film}
      className="optional terse"
      title="Save as an animation for slides"
      onClick={() => void save()}
    >
      Save GIF
    </Button>
  ) : (
    <Button icon={Square} title="Stop, and save what there is" onClick={() => control.current?.abort()}>
      Saving, {Math.round(100 * done)}%
    </Button>
  );
}
