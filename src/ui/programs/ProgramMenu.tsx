import { BookmarkPlus, Download, FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Program } from '../../documents/program';
import { readProgramFile } from '../../formats/program-file';
import { InputError } from '../../graph/errors';
import { LONGEST_PROGRAM } from '../../graph/parameters';
import { nameOf } from '../../solvers/programs/program';
import { STARTERS } from '../../solvers/programs/starters';
import { notify, reportError } from '../../state/app/notices';
import { keepProgram, keepReplaced, listPrograms } from '../../state/storage/programs';
import { bytesOf } from '../../workers/file-bytes';
import { Button } from '../controls/Button';
import { FilePicker } from '../controls/FilePicker';
import { download, whenOf } from '../controls/files';
import { Menu } from '../controls/Menu';
import { useStored } from '../controls/use-stored';

/** The Library lists the rest. */
const MOST_LISTED = 8;

async function textOf(file: File): Promise<string> {
  if (file.size > 4 * LONGEST_PROGRAM) throw new InputError(`${file.name} is far too large to be a program.`);
  return readProgramFile(await bytesOf(file));
}

/** Other programs to start from, and the ways to keep this one. */
export function ProgramMenu({
  program,
  onChange,
}: {
  readonly program: Program;
  onChange(source: string): void;
}): ReactElement {
  const { role, source } = program;
  const kept = (useStored(listPrograms) ?? []).filter((one) => one.role === role);
  const replace = (next: string): void => {
    if (next !== source) keepReplaced(program);
    onChange(next);
  };
  const keep = async (): Promise<void> =>
    notify(
      `“${nameOf(source)}” is ${(await keepProgram(program)) ? 'now' : 'already'} in the Library, under Menu.`,
    );
  return (
    <Menu title="Starters and files">
      <p className="hint">Start from</p>
      {STARTERS[role].map((starter) => (
        <Button key={starter} onClick={() => replace(starter)}>
          {nameOf(starter)}
        </Button>
      ))}
      {kept.length > 0 && <p className="hint">From the Library</p>}
      {kept.slice(0, MOST_LISTED).map((one) => (
        <Button key={one.id} onClick={() => replace(one.source)}>
          {nameOf(one.source)} <span className="hint">{whenOf(one.savedAt)}</span>
        </Button>
      ))}
      <hr />
      <Button icon={BookmarkPlus} onClick={() => void keep().catch(reportError)}>
        Keep a copy in the Library
      </Button>
      <Button icon={Download} onClick={() => download(nameOf(source), 'js', source)}>
        Save as a file
      </Button>
      <FilePicker icon={FolderOpen} onPick={([file]) => void textOf(file).then(replace, reportError)}>
        Open a file
      </FilePicker>
    </Menu>
  );
}
