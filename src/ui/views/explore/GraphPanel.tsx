import { useState, type ReactElement } from 'react';
import { Segmented } from '../../controls/fields';
import { lazyPart } from '../../controls/lazy-part';
import { Section } from '../../controls/Section';
import { FamilyForm } from '../../shell/FamilyForm';

const TransformForm = lazyPart(() => import('./TransformForm'));
const EdgeText = lazyPart(() => import('./EdgeText'));

const PANES = [
  { value: 'family', label: 'Family' },
  { value: 'transform', label: 'Transform' },
  { value: 'text', label: 'Text' },
] as const;

export function GraphPanel(): ReactElement {
  const [pane, setPane] = useState<(typeof PANES)[number]['value']>('family');
  return (
    <Section title="Graph">
      <Segmented label="Ways to change the graph" value={pane} options={PANES} onChange={setPane} />
      {pane === 'family' ? <FamilyForm /> : pane === 'transform' ? <TransformForm /> : <EdgeText />}
    </Section>
  );
}
