import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Role } from '../../graph/parameters';
import { haltWords, isFault, type Halt } from '../../solvers/programs/halt';
import { usePlayer } from '../../state/workspace/player';
import { askPool } from '../../workers/pool';
import { Problem } from '../controls/fields';
import { createEditor, type Editor } from './code-mirror';
import { ProgramMenu } from './ProgramMenu';
import { REFERENCE } from './reference';

export interface ProgramEditorProps {
  readonly label: string;
  readonly role: Role;
  readonly source: string;
  /** Without it, the program can only be read. */
  onChange?(source: string): void;
  /** For Ctrl+Enter. */
  onRun?(): void;
  /** Of a run of this very text: the line that is running, from 1, and how it ended. */
  readonly line?: number;
  readonly halt?: Halt;
  /** Stands right under the text. */
  readonly children?: ReactNode;
}

export default function ProgramEditor(props: ProgramEditorProps): ReactElement {
  const { label, role, source, onChange, line, halt, children } = props;
  const [box, editor, latest] = [useRef<HTMLDivElement>(null), useRef<Editor>(null), useRef(props)];
  useEffect(() => void (latest.current = props));
  const isReadOnly = !onChange;
  const fault = isFault(halt) && halt.role === role ? halt : undefined;

  useEffect(() => {
    if (!box.current) return;
    editor.current = createEditor(box.current, {
      ...{ label, isReadOnly, text: latest.current.source },
      onChange: (text) => latest.current.onChange?.(text),
      onRun: () => latest.current.onRun?.(),
    });
    return editor.current.destroy;
  }, [label, isReadOnly, box, editor, latest]);
  // A worker is made ready for the next run, though not beside a run that is just starting.
  const [first] = useState(source);
  const isNext = !usePlayer(({ playback }) => !!playback) || source !== first;
  useEffect(() => {
    if (isNext && !isReadOnly) askPool((api) => api.warmUp()).catch(() => undefined); // a run would meet the same fault
  }, [isNext, isReadOnly]);
  useEffect(() => editor.current?.setText(source), [source, editor]);
  useEffect(
    () => editor.current?.setLit({ running: line, faulty: fault?.line }),
    [source, line, fault?.line, editor],
  );

  const { about, entries } = REFERENCE[role];
  return (
    <div className="program" role="group" aria-label={`${label} editor`}>
      <div className="row spread">
        <h3>{label}</h3>
        {onChange && <ProgramMenu program={{ role, source }} onChange={onChange} />}
      </div>
      <div ref={box} className="program-text" />
      {fault && <Problem>{haltWords(fault)}</Problem>}
      {children}
      {onChange && (
        <details className="reference">
          <summary>What a program can use</summary>
          <p>It is plain JavaScript, and the comment on its first line is its name. {about}</p>
          <dl>
            {entries.map(({ usage, meaning }) => (
              <div key={usage}>
                <dt>{usage}</dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
          <p>
            Work is counted and not timed. A run ends when its work budget is used up, which for a budget of
            100 takes about half a second.
          </p>
          <p className="hint">Ctrl+Enter watches it, Ctrl+Z undoes, and Esc then Tab leaves the editor.</p>
        </details>
      )}
    </div>
  );
}
