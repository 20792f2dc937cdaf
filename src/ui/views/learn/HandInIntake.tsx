import { FolderOpen } from 'lucide-react';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import type { Pile } from '../../../documents/pile';
import { counted } from '../../../graph/wording';
import { notify, reportError } from '../../../state/app/notices';
import { addToPile, findHandIns } from '../../../state/classroom/marking';
import { Saved } from '../../../state/storage/saved';
import { Button } from '../../controls/Button';
import { Form, TextField } from '../../controls/fields';
import { FilePicker } from '../../controls/FilePicker';
import { isTyping } from '../../shell/shortcuts';

/** Takes a class's hand-ins: chosen, typed in, or dropped or pasted anywhere on the page. */
export function HandInIntake({ pile }: { readonly pile: Saved<Pile> }): ReactElement {
  const [text, setText] = useState('');
  const [reading, setReading] = useState(0);
  const take = useCallback(
    (sources: readonly (File | string)[]): void => {
      setReading((count) => count + 1);
      void findHandIns(sources)
        .then((found) => addToPile(pile, found))
        .then(
          (repeats) => repeats > 0 && notify(`${counted(repeats, 'was', 'were')} here already.`),
          reportError,
        )
        .finally(() => setReading((count) => count - 1));
    },
    [pile],
  );
  useEffect(() => {
    const receive = (event: Event, data: DataTransfer | null): void => {
      const files = [...(data?.files ?? [])];
      const pasted = isTyping(event.target) ? '' : data?.getData('text/plain');
      if (files.length === 0 && !pasted) return;
      event.preventDefault();
      take(files.length > 0 ? files : [pasted ?? '']);
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('drop', (event) => receive(event, event.dataTransfer), options);
    addEventListener('paste', (event) => receive(event, event.clipboardData), options);
    return () => listening.abort();
  }, [take]);
  const submit = (): void => {
    take([text]);
    setText('');
  };
  return (
    <div className="card hand-in-intake optional">
      <div className="drop-zone">
        <p>Drop the hand-in files here, or the zip from your course site.</p>
        <FilePicker icon={FolderOpen} takes="many" onPick={take}>
          Choose files
        </FilePicker>
        {reading > 0 && <progress aria-label="Reading hand-ins" />}
      </div>
      <Form onSubmit={submit}>
        <TextField label="Or paste links, as many as you like" lines={2} value={text} onChange={setText} />
        <Button type="submit" disabled={!text.trim()}>
          Add the links
        </Button>
      </Form>
    </div>
  );
}
