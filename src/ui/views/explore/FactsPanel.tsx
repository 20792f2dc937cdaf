import type { ReactElement } from 'react';
import { useDocument } from '../../../state/workspace';
import type { Bound } from '../../../visibility/bound';
import { Section } from '../../controls/Section';
import type { Knowledge } from '../../verdict/analysis';
import { Why, type Side } from '../../verdict/Why';

const KIND_NAMES: Readonly<Record<string, string | undefined>> = {
  neighbourhood: 'Δ',
  diameter: 'n − diameter + 1',
  'cut-vertices': 'non-cut vertices',
};

export function FactsPanel({ knowledge: { survey } }: { readonly knowledge: Knowledge }): ReactElement {
  const { graph } = useDocument();
  const { properties, lower = [], upper = [] } = survey.value ?? {};
  const apart = properties && properties.components > 1;
  const facts = [
    ['vertices n', graph.n],
    ['edges m', graph.m],
    ['top degree Δ', properties?.maxDegree],
    ['diameter', apart ? '∞' : properties?.diameter],
    ['mean distance', apart ? '∞' : properties?.meanDistance.toFixed(2)],
    ['components', properties?.components],
  ];
  const whys = (bounds: readonly Bound[], side: Side): ReactElement[] =>
    [...new Map(bounds.map((bound) => [bound.kind, bound])).values()].map((bound) => (
      <Why key={bound.kind} {...{ bound, side }}>
        {`${side === 'least' ? '≥' : '≤'} ${bound.value} (${bound.kind === 'order' ? (apart ? 'component sizes' : 'n') : (KIND_NAMES[bound.kind] ?? bound.kind)})`}
      </Why>
    ));
  return (
    <Section title="This graph">
      <dl className="facts">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value ?? '…'}</dd>
          </div>
        ))}
      </dl>
      <div className="row whys" role="group" aria-label="Simple bounds">
        {whys(lower, 'least')}
        {whys(upper, 'most')}
      </div>
    </Section>
  );
}
