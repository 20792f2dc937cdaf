import type { ReactElement } from 'react';
import { Boundary } from '../controls/Boundary';
import { lazyPart } from '../controls/lazy-part';
import type { ProgramEditorProps } from './ProgramEditor';

const ProgramEditor = lazyPart(() => import('./ProgramEditor'));

/** The editor, loaded on use. */
export function Program(props: ProgramEditorProps): ReactElement {
  return (
    <Boundary name="The editor">
      <ProgramEditor {...props} />
    </Boundary>
  );
}
