import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type ReactElement } from 'react';
import { showDialog, type DialogName } from '../../state/screen';
import { Boundary } from '../controls/Boundary';
import { Button } from '../controls/Button';
import { ExportDialog } from './ExportDialog';
import { GlossaryDialog } from './GlossaryDialog';
import { HelpDialog } from './HelpDialog';
import { LibraryDialog } from './LibraryDialog';
import { OpenDialog } from './OpenDialog';
import { RenameDialog } from './RenameDialog';
import { ShareDialog } from './ShareDialog';

const DIALOGS = {
  open: ['Open a graph', OpenDialog],
  library: ['Library', LibraryDialog],
  export: ['Export', ExportDialog],
  share: ['Share', ShareDialog],
  help: ['Help', HelpDialog],
  glossary: ['Glossary', GlossaryDialog],
  rename: ['Rename the vertex', RenameDialog],
} as const;

export default function Dialogs({ name }: { readonly name: DialogName }): ReactElement {
  const [title, Content] = DIALOGS[name];
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => element?.close(); // which hands the focus back
  }, []);
  const close = (): void => showDialog(null);
  return (
    <dialog
      ref={dialog}
      className={`dialog dialog-${name}`}
      aria-labelledby={id}
      onCancel={close}
      onMouseDown={({ target }) => target === dialog.current && close()}
    >
      <div className="stack">
        <div className="row spread">
          <h2 id={id}>{title}</h2>
          <Button icon={X} look="quiet" label="Close" onClick={close} />
        </div>
        <Boundary name="The dialog">
          <Content />
        </Boundary>
      </div>
    </dialog>
  );
}
