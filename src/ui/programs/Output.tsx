import { useEffect, useRef, type ReactElement } from 'react';
import type { Printed } from '../../solvers/programs/halt';

/** What a program has printed, with the newest line in view. It `isNew` at the step that printed it. */
export function Output({
  printed,
  when = '',
  isNew,
}: {
  readonly printed: readonly Printed[];
  readonly when?: string;
  readonly isNew?: boolean;
}): ReactElement {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => void list.current?.scrollTo(0, list.current.scrollHeight), [printed.length]);
  return (
    <>
      <p className="hint">
        {printed.length > 0 ? 'Printed' : 'Nothing is printed'} {when}
      </p>
      <ol ref={list} className="output" aria-label="Printed" tabIndex={0}>
        {printed.map(({ line, text }, i) => (
          <li key={i} aria-current={isNew && i === printed.length - 1 ? 'step' : undefined}>
            <span className="hint">line {line}</span> {text}
          </li>
        ))}
      </ol>
    </>
  );
}
