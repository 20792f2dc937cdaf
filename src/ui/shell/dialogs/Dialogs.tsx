import { X } from 'lucide-react';
import { useEffect, useId, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { showDialog, type DialogName } from '../../../state/app/screen';
import { Boundary } from '../../controls/Boundary';
import { Button } from '../../controls/Button';
import { AddToDeckDialog } from './AddToDeckDialog';
import { CropDialog } from './CropDialog';
import { ExportDialog } from './ExportDialog';
import { GlossaryDialog } from './GlossaryDialog';
import { HelpDialog } from './HelpDialog';
import { LibraryDialog } from './LibraryDialog';
import { OpenDialog } from './OpenDialog';
import { ReadingDialog } from './ReadingDialog';
import { RenameDialog } from './RenameDialog';
import { ShareDialog } from './ShareDialog';

const DIALOGS = {
  open: ['Open a graph', OpenDialog],
  reading: ['How the file is read', ReadingDialog],
  crop: ['Choose a part of the map', CropDialog],
  library: ['Library', LibraryDialog],
  export: ['Export', ExportDialog],
  share: ['Share', ShareDialog],
  'add-to-deck': ['Add to a deck', AddToDeckDialog],
  help: ['Help', HelpDialog],
  glossary: ['Glossary', GlossaryDialog],
  rename: ['Rename all vertices', RenameDialog],
} as const;

/** These have a link to another dialog, from which Esc comes back. */
const LEAD_ON: readonly DialogName[] = ['help', 'share'];

export default function Dialogs({ name }: { readonly name: DialogName }): ReactElement {
  const [title, Content] = DIALOGS[name];
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const [opener] = useState(document.activeElement);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('[data-first]')?.focus();
  }, [name]);
  // Not in the layout effect: React hears no focus events while it commits, and the canvas listens for them.
  useEffect(() => () => void (opener instanceof HTMLElement && opener.focus()), [opener]);
  const close = (): void => showDialog(null);
  const [first] = useState(name);
  const outer = first !== name && LEAD_ON.includes(first) ? first : null;
  return (
    <dialog
      key={name}
      ref={dialog}
      className={`dialog dialog-${name}`}
      aria-labelledby={id}
      onCancel={() => showDialog(outer)}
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
