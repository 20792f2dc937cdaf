import { X } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { usePointerWords } from '../controls/media';
import { useEscape } from '../controls/use-escape';

interface Props {
  readonly children: ReactNode;
  /** Given when the caption is an explanation that can be closed, by its button or by Escape. */
  readonly onClose?: (() => void) | null;
}

/** The sentence that goes with a canvas. */
export function Caption({ children, onClose }: Props): ReactElement {
  const reword = usePointerWords();
  useEscape(onClose);
  const room = useRef<HTMLDivElement>(null);
  const isExplaining = !!onClose;
  const wasExplaining = useRef(isExplaining);
  // On a page that scrolls, the button that asked for it may be far away.
  useEffect(() => {
    if (isExplaining && !wasExplaining.current) room.current?.scrollIntoView({ block: 'nearest' });
    wasExplaining.current = isExplaining;
  }, [isExplaining]);
  return (
    <div ref={room} className={onClose ? 'caption-room explained' : 'caption-room'}>
      <div className={onClose ? 'caption explaining' : 'caption'}>
        <p role="status" aria-label="Caption">
          {typeof children === 'string' ? reword(children) : children}
        </p>
        {onClose && <Button icon={X} look="quiet" label="Close the explanation" onClick={onClose} />}
      </div>
    </div>
  );
}
