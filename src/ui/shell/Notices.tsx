import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { serialiseDocument } from '../../documents/document';
import { dismiss, reportError, useNotices } from '../../state/app/notices';
import { useTimeline } from '../../state/app/timeline';
import { saveNow, useSaving } from '../../state/storage/saved';
import { currentDocument } from '../../state/workspace/current';
import { usePlace } from '../../state/workspace/library';
import { cancelOpening, useOpening } from '../../state/workspace/opening';
import { Button } from '../controls/Button';
import { download } from '../controls/files';

export function SaveWarning(): ReactElement | null {
  const { failure, failed } = useSaving();
  if (!failure) return null;
  // One graph is best kept as its own file. Anything more needs a backup, which holds what is unsaved too.
  const isOneGraph = failed.length === 0 || (String(failed) === 'graph' && usePlace.now().saved?.isUnsaved);
  const save = (): void =>
    isOneGraph
      ? download(currentDocument().name, 'sightline.json', serialiseDocument(currentDocument()))
      : void import('./dialogs/LibraryBackup')
          .then(({ downloadBackup }) => downloadBackup())
          .catch(reportError);
  return (
    <div className="save-warning row" role="alert">
      <p>
        <strong>Your work is not being saved.</strong> {failure}
      </p>
      <Button onClick={save}>{isOneGraph ? 'Download it' : 'Download a backup'}</Button>
      <Button onClick={() => void saveNow()}>Try again</Button>
    </div>
  );
}

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  const busy = useOpening((opening) => opening.busy);
  const isPlaying = useTimeline(({ controls }) => controls !== null);
  return (
    <aside className={isPlaying ? 'notices raised' : 'notices'} aria-label="Messages" aria-live="polite">
      {notices.map(({ id, tone, text, action }) => (
        <div key={id} className={`notice ${tone}`}>
          <p role={tone === 'error' ? 'alert' : undefined}>{text}</p>
          {action && (
            <Button
              onClick={() => {
                dismiss(id);
                action.run();
              }}
            >
              {action.label}
            </Button>
          )}
          <Button icon={X} look="quiet" label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
      {busy && (
        <div className="notice busy">
          <p>{busy}…</p>
          <progress aria-label={busy} />
          <Button onClick={cancelOpening}>Cancel</Button>
        </div>
      )}
    </aside>
  );
}
