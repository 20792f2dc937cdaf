import { useMemo, type ReactElement } from 'react';
import { floorUnder } from '../../../graph/maps/floor';
import { useDiagram } from '../../../state/workspace/current';
import { editDiagram } from '../../../state/workspace/editing';
import { useFocus } from '../../../state/workspace/focus';
import { operate } from '../../../state/workspace/opening';
import { Button } from '../../controls/Button';
import { ActionButton } from '../../shell/ActionButton';
import { ProductForm } from './ProductForm';

const OPERATIONS = [
  ['mycielskian', 'Mycielskian'],
  ['complement', 'Complement'],
  ['line-graph', 'Line graph'],
] as const;

export default function TransformForm(): ReactElement {
  const diagram = useDiagram();
  const { ground } = diagram;
  const other = useMemo(() => (diagram.ground ? undefined : floorUnder(diagram)), [diagram]);
  const hasSelection = useFocus(({ selected }) => selected.length > 1);
  return (
    <div className="stack">
      <fieldset className="row even compact">
        <legend>Lay out {hasSelection ? 'the selection' : 'the graph'}</legend>
        {(['force', 'circle', 'tree', 'grid'] as const).map((id) => (
          <ActionButton key={id} id={id} />
        ))}
      </fieldset>
      {(ground ?? other) && (
        <Button onClick={() => editDiagram((now) => ({ ...now, ground: other }), { refit: true })}>
          {ground ? 'Draw as a plain graph' : 'Draw as a floor plan'}
        </Button>
      )}
      <fieldset className="row even compact">
        <legend>Replace the graph by its</legend>
        {OPERATIONS.map(([operation, title]) => (
          <Button key={operation} onClick={() => void operate({ kind: operation })}>
            {title}
          </Button>
        ))}
      </fieldset>
      <ProductForm />
      <ActionButton id="rename-all" />
      <p className="hint">
        {ground?.kind === 'floor'
          ? 'To move, join or rename single vertices, draw it as a plain graph.'
          : 'To copy, join, subdivide or merge a part, select it with the Move tool.'}
      </p>
    </div>
  );
}
