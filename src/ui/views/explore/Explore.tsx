import { ChevronDown, ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { showMore, useIsViewing, useScreen } from '../../../state/app/screen';
import { useDocument } from '../../../state/workspace/current';
import { Boundary } from '../../controls/Boundary';
import { Button } from '../../controls/Button';
import { Segmented } from '../../controls/fields';
import { lazyPart } from '../../controls/lazy-part';
import { useNarrow } from '../../controls/media';
import { Section } from '../../controls/Section';
import { useChecked, useKnowledge } from '../../verdict/analysis';
import { BoundsPanel } from './BoundsPanel';
import { GraphPanel } from './GraphPanel';
import { SetPanel } from './SetPanel';
import { Stage } from './Stage';

const SolvePanel = lazyPart(() => import('./SolvePanel'));
const MorePanels = lazyPart(() => import('./MorePanels'));

const PANELS = [
  { value: 'set', label: 'Set' },
  { value: 'solve', label: 'Solve' },
  { value: 'graph', label: 'Graph' },
  { value: 'more', label: 'More' },
] as const;

// Made once, so that React passes over it when a verdict arrives.
const GRAPH_PANEL = <GraphPanel />;

export function Explore(): ReactElement {
  const document = useDocument();
  const checked = useChecked(document.graph, document.set, document.variant);
  const knowledge = useKnowledge(checked);
  const narrow = useNarrow();
  const { presenting, folded, showsMore } = useScreen();
  const hasPanels = !useIsViewing() && !presenting;
  const [panel, setPanel] = useState<(typeof PANELS)[number]['value']>('set');

  // The solvers' code is fetched only once the first graph and its verdict are on screen.
  const [underWay, setUnderWay] = useState(false);
  if (!underWay && (checked.review ?? checked.failure ?? checked.concealed)) setUnderWay(true);

  const solve = <Section title="Solve">{underWay && <SolvePanel knowledge={knowledge} />}</Section>;
  const set = <SetPanel checked={checked} mu={knowledge.mu} withVerdict={!narrow} />;
  const bounds = <BoundsPanel knowledge={knowledge} />;
  const more = (
    <Boundary name="This panel">
      <MorePanels knowledge={knowledge} />
    </Boundary>
  );

  return (
    <div className="explore">
      {!narrow && hasPanels && (
        <div className="panel" hidden={folded.left}>
          {GRAPH_PANEL}
          {solve}
        </div>
      )}
      <Boundary name="The drawing">
        <Stage checked={checked} knowledge={knowledge} />
      </Boundary>
      {narrow && hasPanels && (
        <div className="panel">
          <Segmented label="Panels" value={panel} options={PANELS} onChange={setPanel} />
          {panel === 'set' && bounds}
          {{ set, solve, graph: GRAPH_PANEL, more }[panel]}
        </div>
      )}
      {!narrow && hasPanels && !folded.right && (
        <div className="panel">
          {bounds}
          {set}
          <Button
            icon={showsMore ? ChevronDown : ChevronRight}
            look="quiet"
            className="more"
            aria-expanded={showsMore}
            onClick={() => showMore(!showsMore)}
          >
            More: variants, facts, counting
          </Button>
          {showsMore && more}
        </div>
      )}
    </div>
  );
}
