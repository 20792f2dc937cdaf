import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { LONGEST_NAME, renameVertex } from '../../../graph/edits';
import { messageOf } from '../../../graph/errors';
import { useDocument } from '../../../state/workspace/current';
import { editDiagram } from '../../../state/workspace/editing';
import { focusOn } from '../../../state/workspace/focus';
import { useView } from '../../canvas/camera';
import { startNaming } from '../../canvas/editing';
import { stageCamera } from '../../canvas/stage-state';
import { Problem } from '../../controls/fields';

/** A vertex's name, open for typing where the vertex is. One field serves vertex after vertex. */
export function NameField({ vertex }: { readonly vertex: number }): ReactElement {
  const { labels, positions } = useDocument();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [opener] = useState(document.activeElement);
  const [draft, setDraft] = useState<{ vertex: number; text: string; problem?: string }>();
  const { text, problem } = draft?.vertex === vertex ? draft : { text: labels[vertex], problem: undefined };
  const place = positions[vertex];
  const { x, y, zoom } = useView(stageCamera);

  useEffect(() => {
    const room = input.current?.closest('.stage-canvas')?.getBoundingClientRect();
    if (room) stageCamera.reveal(place, room);
    input.current?.focus();
    input.current?.select();
  }, [vertex, place]);

  const dropped = useRef(false);
  const keep = (): boolean => {
    try {
      if (!dropped.current) editDiagram((diagram) => renameVertex(diagram, vertex, text));
      return true;
    } catch (error) {
      setDraft({ vertex, text, problem: messageOf(error) });
      return false;
    }
  };
  const close = (): void => {
    dropped.current = true;
    focusOn();
    if (opener instanceof HTMLElement) opener.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing || !['Enter', 'Tab', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key !== 'Escape' && !keep()) return;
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
        maxLength={LONGEST_NAME}
        style={{ width: `${Math.min(16, Math.max(4, text.length + 2))}ch` }}
        value={text}
        onChange={(event) => setDraft({ vertex, text: event.target.value })}
        onKeyDown={onKeyDown}
        // A click on the canvas takes the focus nowhere; what it means is for the canvas to say.
        onBlur={({ relatedTarget }) => keep() && relatedTarget && focusOn()}
      />
      {problem && <Problem id={id}>{problem}</Problem>}
    </div>
  );
}
