import { X } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { useRoute } from '../../state/app/route';
import { useScreen } from '../../state/app/screen';
import { Button } from '../controls/Button';
import { usePointerWords } from '../controls/media';

interface Props {
  readonly children: ReactNode;
  /** Given when the caption is an explanation that can be closed, by its button or by Escape. */
  readonly onClose?: (() => void) | null;
}

/** The sentence that goes with a canvas. */
export function Caption({ children, onClose }: Props): ReactElement {
  const reword = usePointerWords();
  useEffect(() => {
    // In Explore, Escape has several jobs, and the table of commands knows their order.
    if (!onClose || useRoute.getState().view === 'explore') return;
    const close = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.defaultPrevented || useScreen.getState().dialog) return;
      event.preventDefault();
      onClose();
    };
    // The body hears a key before the shortcuts do, so this Escape does nothing else.
    document.body.addEventListener('keydown', close);
    return () => document.body.removeEventListener('keydown', close);
  }, [onClose]);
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
