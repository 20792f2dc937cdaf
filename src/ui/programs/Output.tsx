import { useEffect, useRef, type ReactElement } from 'react';
import type { Printed } from '../../solvers/programs/halt';

/** What a program has printed, with the newest line in view. It `isNew` at the step that printed it. */
export function Output({
  printed,
  isNew,
}: {
  readonly printed: readonly Printed[];
  readonly isNew?: boolean;
}): ReactElement {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => void list.current?.scrollTo(0, list.current.scrollHeight), [printed.length]);
  return (
    <ol ref={list} className="output" aria-label="Printed" tabIndex={0}>
      {printed.length === 0 && <li className="hint">Nothing is printed yet.</li>}
      {printed.map(({ line, text }, i) => (
        <li key={i} aria-current={isNew && i === printed.length - 1 ? 'step' : undefined}>
          <span className="hint">line {line}</span> {text}
        </li>
      ))}
    </ol>
  );
}
