import { PanelLeftClose, PanelLeftOpen } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { toggleFold, useScreen } from '../../../state/app/screen';
import { Button } from '../../controls/Button';
import { ActionButton } from '../../shell/ActionButton';

function GraphPanelButton(): ReactElement {
  const folded = useScreen((screen) => screen.folded.left);
  return (
    <Button
      icon={folded ? PanelLeftOpen : PanelLeftClose}
      className="fold"
      title="Pick a family, transform the graph or edit it as text"
      aria-expanded={!folded}
      onClick={() => toggleFold('left')}
    >
      Change graph
    </Button>
  );
}

export const Toolbar = memo(function Toolbar({ folds }: { readonly folds: boolean }): ReactElement {
  return (
    <div className="toolbar" role="group" aria-label="Tools">
      {folds && <GraphPanelButton />}
      <div className="tools">
        {(['pick', 'sight', 'move', 'draw', 'erase', 'wall', 'door'] as const).map((id) => (
          <ActionButton key={id} id={id} look="quiet" hideDisabled />
        ))}
      </div>
      <div className="row">
        <ActionButton id="undo" look="quiet" />
        <ActionButton id="redo" look="quiet" />
      </div>
    </div>
  );
});
