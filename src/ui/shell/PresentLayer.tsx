import { Minimize } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { useIsViewing } from '../../state/app/screen';
import { Button } from '../controls/Button';
import { ActionButton } from './ActionButton';
import { setPresenting } from './presenting';

/** The pointer's highlight and the way out, while presenting. */
export function PresentLayer(): ReactElement {
  const viewing = useIsViewing();
  const halo = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener(
      'pointermove',
      ({ clientX, clientY }) => halo.current?.style.setProperty('translate', `${clientX}px ${clientY}px`),
      options,
    );
    document.addEventListener(
      'fullscreenchange',
      () => document.fullscreenElement || setPresenting(false),
      options,
    );
    return () => listening.abort();
  }, []);
  return (
    <aside aria-label="Presenting">
      <div ref={halo} className="halo" />
      <div className="leave-presenting">
        {!viewing && <ActionButton id="share" look="quiet" iconOnly />}
        <Button icon={Minimize} look="quiet" label="Stop presenting" onClick={() => setPresenting(false)} />
      </div>
    </aside>
  );
}
