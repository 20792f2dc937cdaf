import { useMemo, useState, type ReactElement } from 'react';
import { FACTORS, type FactorName, type ProductKind } from '../../../graph/constructions';
import type { LayoutName } from '../../../graph/drawing/layouts';
import { sizeParameter } from '../../../graph/families/family';
import { floorUnder } from '../../../graph/maps/floor';
import { useDiagram } from '../../../state/workspace/current';
import { editDiagram } from '../../../state/workspace/editing';
import { operate } from '../../../state/workspace/opening';
import { Button } from '../../controls/Button';
import { Form, NumberField, Select } from '../../controls/fields';
import { ActionButton } from '../../shell/ActionButton';

const LAYOUT_TITLES: Readonly<Record<LayoutName, string>> = {
  force: 'Force',
  circle: 'Circle',
  tree: 'Tree',
  grid: 'Grid',
};
const OPERATIONS = [
  ['mycielskian', 'Mycielskian'],
  ['complement', 'Complement'],
  ['line-graph', 'Line graph'],
] as const;
const PRODUCTS = [
  { value: 'cartesian', label: 'Cartesian □' },
  { value: 'strong', label: 'Strong ⊠' },
] as const;
const FACTOR_OPTIONS = (Object.keys(FACTORS) as FactorName[]).map((value) => ({ value, label: value }));

export default function TransformForm(): ReactElement {
  const [kind, setKind] = useState<ProductKind>('cartesian');
  const [factor, setFactor] = useState<FactorName>('path');
  const [size, setSize] = useState(3);
  const diagram = useDiagram();
  const { ground } = diagram;
  const other = useMemo(() => (diagram.ground ? undefined : floorUnder(diagram)), [diagram]);
  return (
    <Form onSubmit={() => void operate({ kind, factor, size })}>
      <fieldset className="row even compact">
        <legend>Lay out</legend>
        {(Object.keys(LAYOUT_TITLES) as LayoutName[]).map((layout) => (
          <Button key={layout} onClick={() => void operate({ kind: 'layout', layout })}>
            {LAYOUT_TITLES[layout]}
          </Button>
        ))}
      </fieldset>
      {(ground ?? other) && (
        <Button onClick={() => editDiagram((now) => ({ ...now, ground: other }), { refit: true })}>
          {ground ? 'Draw as a plain graph' : 'Draw as a floor plan'}
        </Button>
      )}
      <fieldset className="row even compact">
        <legend>Replace by its</legend>
        {OPERATIONS.map(([operation, title]) => (
          <Button key={operation} onClick={() => void operate({ kind: operation })}>
            {title}
          </Button>
        ))}
      </fieldset>
      <div className="fields">
        <Select label="Product" value={kind} options={PRODUCTS} onChange={setKind} />
        <Select label="With" value={factor} options={FACTOR_OPTIONS} onChange={setFactor} />
        <NumberField parameter={sizeParameter('Of size', 1, 3)} value={size} onChange={setSize} />
        <Button type="submit">Multiply</Button>
      </div>
      <ActionButton id="rename-all" />
      <p className="hint">
        {ground?.kind === 'floor'
          ? 'To move, join or rename single vertices, draw it as a plain graph.'
          : 'To subdivide an edge or rename one vertex, select it with the Move tool.'}
      </p>
    </Form>
  );
}
