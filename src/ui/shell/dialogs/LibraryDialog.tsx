import { Copy, Download, PencilLine, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { counted, vertexCount } from '../../../graph/wording';
import { navigate, SHOW_GRAPH, useRoute } from '../../../state/app/route';
import { showDialog } from '../../../state/app/screen';
import { storageFault } from '../../../state/storage/saved';
import {
  duplicateEntry,
  listEntries,
  openEntry,
  removeEntry,
  renameEntry,
  restoreEntry,
  useDeleted,
  usePlace,
  type DamagedEntry,
  type SoundEntry,
} from '../../../state/workspace/library';
import { Button } from '../../controls/Button';
import { Form, Problem } from '../../controls/fields';
import { download, whenOf } from '../../controls/files';
import { useAnswer } from '../../controls/use-answer';
import { ProgramList } from '../../programs/ProgramList';
import { DeckList } from '../DeckList';
import { LibraryBackup } from './LibraryBackup';

function Damaged({ entry }: { readonly entry: DamagedEntry }): ReactElement {
  return (
    <li>
      <p className="grow">
        <strong className="bad">A damaged graph</strong>
        <span className="hint">{entry.damage}</span>
      </p>
      <Button icon={Download} onClick={() => download('damaged graph', 'json', entry.text)}>
        Download it
      </Button>
    </li>
  );
}

interface ItemProps {
  readonly entry: SoundEntry;
  change(task: () => unknown): void;
}

function Item({ entry, change }: ItemProps): ReactElement {
  const { name, graph, set } = entry.document;
  const isOpen = usePlace(({ id }) => id === entry.id);
  const [newName, setNewName] = useState<string | null>(null);
  const open = (): void => {
    openEntry(entry);
    if (!SHOW_GRAPH.includes(useRoute.getState().view)) navigate('explore');
    showDialog(null);
  };
  const rename = (): void => {
    change(() => renameEntry(entry, newName?.trim() || name));
    setNewName(null);
  };
  return (
    <li>
      {newName === null ? (
        <button type="button" className="entry grow" aria-current={isOpen} onClick={open}>
          <strong>{name}</strong>
          <span className="hint">
            {vertexCount(graph.n)}, {counted(graph.m, 'edge')}, {set.length} chosen ·{' '}
            {isOpen ? 'open now' : whenOf(entry.savedAt)}
          </span>
        </button>
      ) : (
        <Form className="row grow" onSubmit={rename}>
          <input
            className="grow"
            aria-label="New name"
            autoFocus
            maxLength={200}
            value={newName}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setNewName(event.target.value)}
          />
          <Button type="submit">Save the name</Button>
        </Form>
      )}
      <Button
        icon={PencilLine}
        look="quiet"
        label={`Rename ${name}`}
        onClick={() => setNewName(newName === null ? name : null)}
      />
      <Button
        once
        icon={Copy}
        look="quiet"
        label={`Duplicate ${name}`}
        onClick={() => change(() => duplicateEntry(entry))}
      />
      <Button
        once
        icon={Trash2}
        look="quiet"
        label={`Delete ${name}`}
        onClick={() => change(() => removeEntry(entry))}
      />
    </li>
  );
}

export function LibraryDialog(): ReactElement {
  const [asked, setAsked] = useState({ list: listEntries });
  const { last: entries, error } = useAnswer(useMemo(() => () => asked.list(), [asked]));
  const [problem, setProblem] = useState<string>();

  const change = (task: () => unknown): void => {
    setProblem(undefined);
    void Promise.resolve(task())
      .catch((fault: unknown) => setProblem(storageFault(fault)))
      .finally(() => setAsked({ list: listEntries }));
  };
  const lastDeleted = useDeleted(({ deleted }) => deleted.at(-1));

  return (
    <>
      <LibraryBackup change={change} />
      {(error ?? problem) && (
        <Problem>{problem ?? `The library cannot be read (${error}). Use Export to keep your work.`}</Problem>
      )}
      <div role="status">
        {lastDeleted && (
          <p className="card row spread">
            Deleted “{lastDeleted.value.document.name}”.
            <Button onClick={() => change(() => restoreEntry(lastDeleted))}>Undo</Button>
          </p>
        )}
      </div>
      {entries?.length === 0 && (
        <p>No graph is saved yet. Work on the graph on screen or open a file, and it appears here.</p>
      )}
      <DeckList />
      <ProgramList />
      <ul className="library">
        {entries?.map((entry) =>
          'document' in entry ? (
            <Item key={entry.id} {...{ entry, change }} />
          ) : (
            <Damaged key={entry.id} entry={entry} />
          ),
        )}
      </ul>
    </>
  );
}
