import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { serialiseDocument } from '../../documents/document';
import { saveNow, useLibrary } from '../../state/library';
import { dismiss, useNotices } from '../../state/notices';
import { cancelOpening, useOpening } from '../../state/opening';
import { useTimeline } from '../../state/timeline';
import { currentDocument } from '../../state/workspace';
import { Button } from '../controls/Button';
import { download } from '../controls/files';

export function SaveWarning(): ReactElement | null {
  const failure = useLibrary((library) => library.failure);
  if (!failure) return null;
  return (
    <div className="save-warning row" role="alert">
      <p>
        <strong>Your work is not being saved.</strong> {failure}
      </p>
      <Button
        onClick={() =>
          download(currentDocument().name, 'sightline.json', serialiseDocument(currentDocument()))
        }
      >
        Download it
      </Button>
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
