import { FolderOpen } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { FORMATS } from '../../../formats/registry';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { grouped } from '../../../graph/wording';
import { useOpening } from '../../../state/workspace/opening';
import { Button } from '../../controls/Button';
import { Form, Select } from '../../controls/fields';
import { FilePicker } from '../../controls/FilePicker';
import { FORMAT_OPTIONS } from '../../controls/options';
import { takeIn } from '../intake';

/** Pasted text that could not be read, so that it can be corrected. */
function unread(): { text: string; format: string } {
  const { report } = useOpening.getState();
  return report?.error && typeof report.source === 'string'
    ? { text: report.source, format: report.choices.format ?? '' }
    : { text: '', format: '' };
}

const putCaretLast = (box: HTMLTextAreaElement | null): void =>
  box?.setSelectionRange(box.value.length, box.value.length);

export function OpenDialog(): ReactElement {
  const [start] = useState(unread);
  const [text, setText] = useState(start.text);
  const [format, setFormat] = useState(start.format);
  const choices = { format: format || undefined };
  const { vertices, edges, fileBytes } = BROWSER_LIMITS;
  return (
    <Form onSubmit={() => takeIn(text, choices)}>
      <div className="drop-zone">
        <FilePicker icon={FolderOpen} look="primary" onPick={([file]) => takeIn(file, choices)}>
          Choose a file
        </FilePicker>
        <p className="hint">or drop one anywhere on the page</p>
      </div>
      <label className="field">
        <span>Or paste a graph</span>
        <textarea
          ref={putCaretLast}
          data-first={text === '' ? undefined : true}
          rows={5}
          spellCheck={false}
          placeholder="[(0, 1), (1, 2), (2, 0)]"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <div className="row">
        <Button type="submit" disabled={text.trim() === ''}>
          Open the text
        </Button>
        <p className="hint grow">The format is detected. Files never leave this computer.</p>
      </div>
      {/* A format that is still set from last time must not be hidden. */}
      <details open={start.format !== ''}>
        <summary>Formats and limits</summary>
        <div className="stack">
          <Select label="Format" value={format} options={FORMAT_OPTIONS} onChange={setFormat} />
          <p className="hint">
            {FORMATS.map(({ title }) => title).join(' · ')}. Up to {grouped(vertices)} vertices,{' '}
            {grouped(edges)} edges and {fileBytes / 1e6} MB.
          </p>
        </div>
      </details>
    </Form>
  );
}
