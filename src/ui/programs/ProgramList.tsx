import { Download, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { counted } from '../../graph/wording';
import { nameOf } from '../../solvers/programs/program';
import { reportError } from '../../state/app/notices';
import { navigate } from '../../state/app/route';
import { showDialog, showTab } from '../../state/app/screen';
import { keepProgram, listPrograms, removeProgram, type ProgramEntry } from '../../state/storage/programs';
import { closePlayer } from '../../state/workspace/player';
import { adoptProgram } from '../../state/workspace/programs';
import { Button } from '../controls/Button';
import { download, whenOf } from '../controls/files';
import { useStored } from '../controls/use-stored';

const WORDS = { search: 'Program', crossover: 'Crossover program', mutation: 'Mutation program' };

function openInExplore(entry: ProgramEntry): void {
  closePlayer();
  adoptProgram(entry);
  showTab('algorithms');
  navigate('explore');
  showDialog(null);
}

/** The programs of the Library. */
export function ProgramList(): ReactElement {
  const entries = useStored(listPrograms) ?? [];
  const [deleted, setDeleted] = useState<readonly ProgramEntry[]>([]);
  const last = deleted.at(-1);
  const remove = (entry: ProgramEntry): void => {
    setDeleted([...deleted, entry]);
    removeProgram(entry).catch(reportError);
  };
  return (
    <>
      {last && (
        <p className="card row spread" role="status">
          Deleted the program “{nameOf(last.source)}”.
          <Button onClick={() => (setDeleted(deleted.slice(0, -1)), void keepProgram(last))}>Undo</Button>
        </p>
      )}
      {entries.length > 0 && (
        <ul className="library" aria-label="Programs">
          {entries.map((entry) => {
            const { id, role, source, savedAt } = entry;
            const name = nameOf(source);
            return (
              <li key={id}>
                <button type="button" className="entry grow" onClick={() => openInExplore(entry)}>
                  <strong>{name}</strong>
                  <span className="hint">
                    {WORDS[role]}, {counted(source.trimEnd().split('\n').length, 'line')} · {whenOf(savedAt)}
                  </span>
                </button>
                <Button
                  icon={Download}
                  look="quiet"
                  label={`Save the program ${name} as a file`}
                  onClick={() => download(name, 'js', source)}
                />
                <Button
                  once
                  icon={Trash2}
                  look="quiet"
                  label={`Delete the program ${name}`}
                  onClick={() => remove(entry)}
                />
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
