import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../controls/Button';
import { usePointerWords } from '../controls/media';

interface Props {
  readonly children: ReactNode;
  /** Given when the caption is an explanation that can be closed. */
  readonly onClose?: (() => void) | null;
}

/** The sentence that goes with a canvas. */
export function Caption({ children, onClose }: Props): ReactElement {
  const reword = usePointerWords();
  return (
    <div className="caption-room">
      <div className={onClose ? 'caption explaining' : 'caption'}>
        <p role="status" aria-label="Caption">
          {typeof children === 'string' ? reword(children) : children}
        </p>
        {onClose && <Button icon={X} look="quiet" label="Close the explanation" onClick={onClose} />}
      </div>
    </div>
  );
}
