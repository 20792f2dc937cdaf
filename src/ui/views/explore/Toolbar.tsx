import { memo, type ReactElement } from 'react';
import { ActionButton } from '../../shell/ActionButton';

export const Toolbar = memo(function Toolbar(): ReactElement {
  return (
    <div className="toolbar" role="group" aria-label="Tools">
      <div className="tools">
        {(['pick', 'sight', 'move', 'draw', 'erase'] as const).map((id) => (
          <ActionButton key={id} id={id} look="quiet" />
        ))}
      </div>
      <div className="row">
        <ActionButton id="undo" look="quiet" iconOnly />
        <ActionButton id="redo" look="quiet" iconOnly />
      </div>
    </div>
  );
});

/** The commands that go with the editing tools. Those with nothing to act on stay away. */
export function EditBar({ tool }: { readonly tool: 'move' | 'draw' }): ReactElement {
  return (
    <div className="edit-bar compact" role="group" aria-label="Editing">
      {(
        [
          'snap',
          tool === 'draw' ? 'add-vertex' : 'select-all',
          'rename',
          'join',
          'unjoin',
          'subdivide',
          'delete',
        ] as const
      ).map((id) => (
        <ActionButton key={id} id={id} hideDisabled />
      ))}
    </div>
  );
}
