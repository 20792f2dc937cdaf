import { Download, Upload } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { grouped } from '../../../graph/wording';
import { makeBackup, restoreBackup, type Restoration } from '../../../state/storage/backup';
import { Button } from '../../controls/Button';
import { FilePicker } from '../../controls/FilePicker';
import { download } from '../../controls/files';
import { useAnswer } from '../../controls/use-answer';

const FAULTS_SHOWN = 5;

interface Props {
  /** Runs a task, shows its failure, and lists the library anew. */
  change(task: () => Promise<unknown>): void;
}

const isPersistent = async (): Promise<boolean> =>
  (await navigator.storage?.persisted?.().catch(() => false)) ?? false;

export async function downloadBackup(): Promise<void> {
  download(`sightline library ${new Date().toISOString().slice(0, 10)}`, 'json', await makeBackup());
}

/** How safe the library is in this browser, and the way to keep it elsewhere. */
export function LibraryBackup({ change }: Props): ReactElement {
  const persistent = useAnswer(isPersistent).value;
  const [outcome, setOutcome] = useState<Restoration | null>(null);

  const backUp = async (): Promise<void> => {
    setOutcome(null);
    await downloadBackup();
  };
  const restore = async (file: File): Promise<void> => {
    setOutcome({ summary: 'Restoring…', faults: [] });
    setOutcome(await restoreBackup(file).finally(() => setOutcome(null)));
  };

  return (
    <>
      <p className="hint">
        Every graph that you open, change or run an algorithm on is saved in this browser, with the best set
        and bound that you or a run found. So are decks, each scene as you last updated it, and the answers,
        hand-ins and experiments on their own pages.{' '}
        {persistent
          ? 'The browser has agreed to keep them. A backup takes them to another computer.'
          : 'A browser may clear them, as Safari does after a week without a visit, so keep a backup.'}
      </p>
      <div className="row">
        <Button once icon={Download} onClick={() => change(backUp)}>
          Back up the library
        </Button>
        <FilePicker icon={Upload} onPick={([file]) => change(() => restore(file))}>
          Restore a backup
        </FilePicker>
      </div>
      <div role="status" aria-label="Backup">
        {outcome && (
          <div className="card">
            <p>{outcome.summary}</p>
            <ul className="hint">
              {outcome.faults.slice(0, FAULTS_SHOWN).map((fault) => (
                <li key={fault}>{fault}</li>
              ))}
              {outcome.faults.length > FAULTS_SHOWN && (
                <li>and {grouped(outcome.faults.length - FAULTS_SHOWN)} more</li>
              )}
            </ul>
          </div>
        )}
      </div>
    </>
  );
}
