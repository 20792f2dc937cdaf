import { PanelLeftClose, PanelLeftOpen, PanelRightClose, PanelRightOpen } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { toggleFold, useScreen, type Side } from '../../../state/app/screen';
import { Button } from '../../controls/Button';
import { ActionButton } from '../../shell/ActionButton';

const PANELS = {
  left: { name: 'Graph and solve', icons: [PanelLeftClose, PanelLeftOpen] },
  right: { name: 'Set and μ', icons: [PanelRightClose, PanelRightOpen] },
};

/** Once its panel is folded, it says what is in there. */
function FoldButton({ side }: { readonly side: Side }): ReactElement {
  const folded = useScreen((screen) => screen.folded[side]);
  const { name, icons } = PANELS[side];
  return (
    <Button
      icon={icons[Number(folded)]}
      look="quiet"
      className="fold"
      label={`${folded ? 'Show' : 'Hide'} the panel “${name}”`}
      aria-expanded={!folded}
      onClick={() => toggleFold(side)}
    >
      {folded ? name : undefined}
    </Button>
  );
}

export const Toolbar = memo(function Toolbar({ folds }: { readonly folds: boolean }): ReactElement {
  return (
    <div className="toolbar" role="group" aria-label="Tools">
      {folds && <FoldButton side="left" />}
      <div className="tools">
        {(['pick', 'sight', 'move', 'draw', 'erase', 'wall', 'door'] as const).map((id) => (
          <ActionButton key={id} id={id} look="quiet" hideDisabled />
        ))}
      </div>
      <div className="row">
        <ActionButton id="undo" look="quiet" iconOnly />
        <ActionButton id="redo" look="quiet" iconOnly />
      </div>
      {folds && <FoldButton side="right" />}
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
          'rename-all',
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
