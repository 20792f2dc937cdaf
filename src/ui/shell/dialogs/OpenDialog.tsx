import { FolderOpen } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { FORMATS } from '../../../formats/registry';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { grouped } from '../../../graph/wording';
import { Button } from '../../controls/Button';
import { Form, Select } from '../../controls/fields';
import { FilePicker } from '../../controls/FilePicker';
import { FORMAT_OPTIONS } from '../../controls/options';
import { takeIn } from '../intake';

export function OpenDialog(): ReactElement {
  const [text, setText] = useState('');
  const [format, setFormat] = useState('');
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
      <details>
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
