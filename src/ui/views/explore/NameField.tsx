import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useDocument } from '../../../state/workspace/current';
import { focusOn } from '../../../state/workspace/focus';
import { useView } from '../../canvas/camera';
import { startNaming } from '../../canvas/editing';
import { stageCamera } from '../../canvas/stage-state';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { discardName, keepName, keepNameOrTell, typeName, useTypedName } from './typed-name';

/** Keeps the name ahead of whatever else these events bring about, since not all of them take the focus. */
function keepBeforeLeaving(field: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const keep = ({ target }: Event): void => void (target === field || keepName());
  for (const type of ['pointerdown', 'drop', 'hashchange', 'visibilitychange'])
    addEventListener(type, keep, options);
  // Saving takes longer than unloading, so the browser is made to ask first.
  const holdPage = (event: Event): void => {
    if (useTypedName.getState().typed) event.preventDefault();
    keepName();
  };
  addEventListener('beforeunload', holdPage, options);
  // The canvas leaves the focus in the field. The click that follows a tap would also undo its selection.
  const surface = field.closest('.stage-canvas')?.querySelector('.canvas-surface');
  for (const type of ['mousedown', 'touchend'])
    surface?.addEventListener(type, (event) => event.cancelable && event.preventDefault(), options);
  return () => listening.abort();
}

/** A vertex's name, open for typing where the vertex is. One field serves vertex after vertex. */
export function NameField({ vertex }: { readonly vertex: number }): ReactElement {
  const { labels, positions } = useDocument();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [opener] = useState(document.activeElement);
  const { typed } = useTypedName();
  const { text, problem } = typed?.vertex === vertex ? typed : { text: labels[vertex], problem: undefined };
  const place = positions[vertex];
  const { x, y, zoom } = useView(stageCamera);

  useEffect(() => {
    const room = input.current?.closest('.stage-canvas')?.getBoundingClientRect();
    if (room) stageCamera.reveal(place, room);
    input.current?.focus();
    input.current?.select();
  }, [vertex, place]);

  useEffect(() => keepNameOrTell, [vertex]);
  useEffect(() => (input.current ? keepBeforeLeaving(input.current) : undefined), []);

  const close = (): void => {
    if (opener instanceof HTMLElement) opener.focus();
    focusOn();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing || !['Enter', 'Tab', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') discardName();
    else if (!keepName()) return;
    const next = vertex + (event.shiftKey ? -1 : 1);
    if (event.key === 'Tab' && next >= 0 && next < labels.length) startNaming(next);
    else close();
  };

  return (
    <div
      className="name-field"
      style={{
        left: `clamp(5.5em, 50% + ${(place.x - x) * zoom}px, 100% - 5.5em)`,
        top: `calc(50% + ${(place.y - y) * zoom}px)`,
      }}
    >
      <input
        ref={input}
        aria-label="Name"
        aria-invalid={!!problem}
        aria-describedby={problem && id}
        autoCapitalize="none"
        autoComplete="off"
        spellCheck={false}
        style={{ width: `${Math.min(16, Math.max(4, text.length + 2))}ch` }}
        value={text}
        onChange={(event) => typeName(vertex, event.target.value)}
        onKeyDown={onKeyDown}
        // The field stays while its name is refused, and while the focus is only away in another window.
        // The vertex stays selected, or the editing buttons would move from under the pointer.
        onBlur={({ relatedTarget }) => keepName() && relatedTarget && focusOn({ selected: [vertex] })}
      />
      {problem && <Problem id={id}>{problem}</Problem>}
      {problem && <Button onClick={() => (discardName(), close())}>Keep the old name</Button>}
    </div>
  );
}
