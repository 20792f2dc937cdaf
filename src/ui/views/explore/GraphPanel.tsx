import { useState, type ReactElement } from 'react';
import { Segmented } from '../../controls/fields';
import { lazyPart } from '../../controls/lazy-part';
import { Boundary } from '../../controls/Boundary';
import { FamilyForm } from '../../shell/FamilyForm';

const TransformForm = lazyPart(() => import('./TransformForm'));
const EdgeText = lazyPart(() => import('./EdgeText'));

const PANES = [
  { value: 'family', label: 'Family' },
  { value: 'transform', label: 'Transform' },
  { value: 'text', label: 'Text' },
] as const;

export default function GraphPanel(): ReactElement {
  const [pane, setPane] = useState<(typeof PANES)[number]['value']>('family');
  return (
    <>
      <Segmented label="Ways to change the graph" value={pane} options={PANES} onChange={setPane} />
      <Boundary name="“Graph”">
        {pane === 'family' ? <FamilyForm /> : pane === 'transform' ? <TransformForm /> : <EdgeText />}
      </Boundary>
    </>
  );
}
