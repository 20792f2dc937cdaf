import { useState, type ReactElement } from 'react';
import { useScreen } from '../../../state/screen';
import { isAbout, useSolving } from '../../../state/solving';
import { useDocument } from '../../../state/workspace';
import { Boundary } from '../../controls/Boundary';
import { Segmented } from '../../controls/fields';
import { lazyPart } from '../../controls/lazy-part';
import { useNarrow } from '../../controls/media';
import { Section } from '../../controls/Section';
import { useChecked, useKnowledge, useSteadySet } from '../../verdict/analysis';
import { BoundsPanel } from './BoundsPanel';
import { CountPanel } from './CountPanel';
import { FactsPanel } from './FactsPanel';
import { GraphPanel } from './GraphPanel';
import { SetPanel } from './SetPanel';
import { Stage } from './Stage';

const SolvePanel = lazyPart(() => import('./SolvePanel'));

const SHEETS = [
  { value: 'set', label: 'Set' },
  { value: 'solve', label: 'Solve' },
  { value: 'graph', label: 'Graph' },
  { value: 'facts', label: 'Facts' },
] as const;

// Made once, so that React passes over them when a verdict arrives.
const GRAPH_PANEL = <GraphPanel />;
const COUNT_PANEL = <CountPanel />;

export function Explore(): ReactElement {
  const document = useDocument();
  // While a solver runs, its best set so far stands in for the chosen one.
  const live = useSolving(({ solving }) =>
    solving?.running && isAbout(solving, document) ? solving.result?.set : undefined,
  );
  const checked = useChecked(document.graph, useSteadySet(live ?? document.set), document.variant);
  const knowledge = useKnowledge(checked);
  const narrow = useNarrow();
  const presenting = useScreen((screen) => screen.presenting);
  const [sheet, setSheet] = useState<(typeof SHEETS)[number]['value']>('set');

  // The solvers' code is fetched only once the first graph and its verdict are on screen.
  const [underWay, setUnderWay] = useState(false);
  if (!underWay && (checked.review ?? checked.failure)) setUnderWay(true);

  const solve = <Section title="Solve">{underWay && <SolvePanel knowledge={knowledge} />}</Section>;
  const set = (
    <>
      <SetPanel checked={checked} mu={knowledge.mu} withVerdict={!narrow} />
      <BoundsPanel knowledge={knowledge} />
    </>
  );
  const facts = (
    <>
      <FactsPanel knowledge={knowledge} />
      {COUNT_PANEL}
    </>
  );

  return (
    <div className="explore">
      {!narrow && !presenting && (
        <div className="panel">
          {GRAPH_PANEL}
          {solve}
        </div>
      )}
      <Boundary name="The drawing">
        <Stage checked={checked} knowledge={knowledge} />
      </Boundary>
      {!presenting && (
        <div className="panel">
          {narrow && <Segmented label="Panels" value={sheet} options={SHEETS} onChange={setSheet} />}
          {narrow ? { set, solve, graph: GRAPH_PANEL, facts }[sheet] : set}
          {!narrow && facts}
        </div>
      )}
    </div>
  );
}
