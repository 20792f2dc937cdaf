import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';

interface Props {
  readonly held: boolean;
  readonly children: ReactNode;
}

/** While `held`, it keeps the height that was last on screen, so that the buttons below stay under the pointer. */
export function Steady({ held, children }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (!element || held) return;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      element.style.setProperty('--last-height', `${contentRect.height}px`),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [held]);
  return (
    <div ref={box} className={held ? 'steady held' : 'steady'}>
      {children}
    </div>
  );
}
