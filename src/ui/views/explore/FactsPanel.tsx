import type { ReactElement } from 'react';
import { useDocument } from '../../../state/workspace/current';
import type { Bound } from '../../../visibility/bound';
import { Section } from '../../controls/Section';
import type { Knowledge } from '../../verdict/analysis';
import { Why, type Side } from '../../verdict/Why';

type Names = Readonly<Record<string, string | undefined>>;

const KIND_NAMES: Names = {
  order: 'n',
  neighbourhood: 'Δ',
  diameter: 'n − diameter + 1',
  'cut-vertices': 'non-cut vertices',
};

const KIND_NAMES_APART: Names = {
  order: 'component sizes',
  diameter: 'a component’s size − its diameter + 1',
};

export function FactsPanel({ knowledge: { survey } }: { readonly knowledge: Knowledge }): ReactElement {
  const { graph } = useDocument();
  const { properties, lower = [], upper = [], known } = survey.value ?? {};
  const apart = properties && properties.components > 1;
  const facts = [
    ['vertices n', graph.n],
    ['edges m', graph.m],
    ['top degree Δ', properties?.maxDegree],
    [apart ? 'top diameter' : 'diameter', properties?.diameter],
    ['mean distance', properties?.meanDistance.toFixed(2)],
    ['components', properties?.components],
  ];
  const whys = (bounds: readonly Bound[], side: Side): ReactElement[] =>
    [...new Map(bounds.map((bound) => [bound.kind, bound])).values()].map((bound) => (
      <Why key={bound.kind} {...{ bound, side }}>
        {`${side === 'least' ? '≥' : '≤'} ${bound.value} (${(apart && KIND_NAMES_APART[bound.kind]) || KIND_NAMES[bound.kind] || bound.kind})`}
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
      {apart && (
        <p className="hint">
          The graph is in pieces. Distances, and the bounds below, are taken within each component.
        </p>
      )}
      <div className="row whys" role="group" aria-label="Simple bounds">
        {whys(lower, 'least')}
        {whys(upper, 'most')}
      </div>
      {known && (
        <p className="hint">
          Known for this family: μ is {known.value}, {known.formula} ({known.source}).
        </p>
      )}
    </Section>
  );
}
