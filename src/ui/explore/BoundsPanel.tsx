import { Target } from 'lucide-react';
import type { ReactElement } from 'react';
import { interval } from '../../solvers/interval';
import { focusOn, useFocus } from '../../state/focus';
import { stopSolving, useSolving } from '../../state/solving';
import { useDocument } from '../../state/workspace';
import type { Bound } from '../../visibility/bound';
import { boundMarks } from '../../visibility/marks';
import { VARIANTS } from '../../visibility/variants';
import { Button } from '../controls/Button';
import { Problem } from '../controls/fields';
import { Section } from '../controls/Section';
import { ACTIONS } from '../shell/actions';
import type { Knowledge } from './analysis';

interface WhyProps {
  readonly bound: Bound;
  readonly side: 'least' | 'most';
  readonly children: string;
}

/** Draws a bound's evidence on the canvas. */
function Why({ bound, side, children }: WhyProps): ReactElement {
  const id = `${side} ${bound.kind} ${bound.value}`;
  const open = useFocus(({ exhibit }) => exhibit?.id === id);
  const exhibit = { id, title: `At ${side} ${bound.value}.`, text: bound.reason, marks: boundMarks(bound) };
  return (
    <Button look="link" aria-pressed={open} onClick={() => focusOn({ exhibit: open ? null : exhibit })}>
      {children}
    </Button>
  );
}

export function BoundsPanel({
  knowledge: { survey, bounds },
}: {
  readonly knowledge: Knowledge;
}): ReactElement {
  const { variant, graph } = useDocument();
  const { symbol } = VARIANTS[variant];
  const running = useSolving(({ solving }) => !!solving?.running && solving.job.algorithm === 'auto');
  const known = survey.value?.known;
  const scale = Math.max(1, survey.value?.upper[0].value ?? graph.n);
  const [lower, upper] = [bounds?.lower.value ?? 0, bounds?.upper.value ?? scale];
  return (
    <Section title="Largest possible">
      <div className="row spread">
        <p className="interval" role="status" aria-label="Proved bounds" aria-busy={running}>
          {bounds ? interval(variant, lower, upper) : '…'}
        </p>
        <Button icon={Target} look="primary" onClick={running ? stopSolving : ACTIONS.find.run}>
          {running ? 'Stop' : `Find ${symbol}`}
        </Button>
      </div>
      <div className="gauge" aria-hidden>
        <i style={{ width: `${(100 * lower) / scale}%` }} />
        <i style={{ width: `${(100 * (upper - lower)) / scale}%` }} />
      </div>
      <div className="row spread whys">
        {bounds && (
          <>
            <Why bound={bounds.lower} side="least">{`Why at least ${lower}?`}</Why>
            <Why bound={bounds.upper} side="most">{`Why at most ${upper}?`}</Why>
          </>
        )}
      </div>
      {survey.error && (
        <Problem>
          {survey.error}{' '}
          <Button look="link" onClick={survey.retry}>
            Work out the bounds again
          </Button>
        </Problem>
      )}
      {known && (
        <p className="hint known">
          Known for this family: <strong>μ = {known.value}</strong>, {known.formula} ({known.source}).
        </p>
      )}
    </Section>
  );
}

const KIND_NAMES: Readonly<Record<string, string | undefined>> = {
  neighbourhood: 'Δ',
  diameter: 'n − diameter + 1',
  'cut-vertices': 'non-cut vertices',
  order: 'n',
};

export function FactsPanel({ knowledge: { survey } }: { readonly knowledge: Knowledge }): ReactElement {
  const { graph } = useDocument();
  const { properties, lower = [], upper = [] } = survey.value ?? {};
  const apart = properties && properties.components > 1;
  const facts = [
    ['vertices n', graph.n],
    ['edges m', graph.m],
    ['degree Δ', properties?.maxDegree],
    ['diameter', apart ? '∞' : properties?.diameter],
    ['mean distance', apart ? '∞' : properties?.meanDistance.toFixed(2)],
    ['components', properties?.components],
  ];
  const whys = (bounds: readonly Bound[], side: WhyProps['side']): ReactElement[] =>
    [...new Map(bounds.map((bound) => [bound.kind, bound])).values()].map((bound) => (
      <Why key={bound.kind} {...{ bound, side }}>
        {`${side === 'least' ? '≥' : '≤'} ${bound.value} (${KIND_NAMES[bound.kind] ?? bound.kind})`}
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
