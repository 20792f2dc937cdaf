import type { ReactElement } from 'react';
import { useFocus } from '../../../state/workspace/focus';
import { usePhone } from '../../controls/media';
import { Menu } from '../../controls/Menu';
import { ActionButton, ActionGroups } from '../../shell/ActionButton';

/** The commands for the selection. */
export default function EditBar(): ReactElement {
  const isPhone = usePhone();
  const count = useFocus(({ selected }) => selected.length);
  const hasEdge = useFocus(({ selectedEdge }) => !!selectedEdge);
  return (
    <div className="edit-bar" role="group" aria-label="Editing">
      <Menu title="Edit">
        <ActionGroups
          groups={[
            ['cut', 'copy', 'paste', 'duplicate'],
            ['select-all', 'add-vertex'],
            ['rename', 'rename-all'],
          ]}
        />
      </Menu>
      <Menu title="Connect">
        {count < 2 && !hasEdge && (
          <p className="hint">First select an edge, or two or more vertices, with Move.</p>
        )}
        {count > 2 && (
          <p className="hint">A path or a cycle follows the order in which they were selected.</p>
        )}
        <ActionGroups
          groups={[
            ['join-path', 'join-cycle', 'join-clique'],
            ['unjoin', 'subdivide', 'merge'],
          ]}
        />
      </Menu>
      <Menu title="Arrange" className="paired">
        <p className="hint">{count > 1 ? `The ${count} selected vertices` : 'The whole graph'}</p>
        <ActionGroups
          groups={[
            ['force', 'circle', 'tree', 'grid'],
            ['row', 'column'],
          ]}
        />
        <hr />
        {(['rotate-left', 'rotate-right', 'rotate-quarter'] as const).map((id) => (
          <ActionButton key={id} id={id} className={isPhone ? undefined : 'stays'} />
        ))}
        <ActionButton id="snap" />
      </Menu>
      <ActionButton id="delete" look="quiet" />
    </div>
  );
}
