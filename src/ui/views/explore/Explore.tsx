import { ChevronDown, ChevronRight } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { jobOf } from '../../../documents/graph-document';
import { runsProgram } from '../../../solvers/programs/program';
import { showMore, showTab, useIsViewing, useScreen } from '../../../state/app/screen';
import { useCurrent, useDocument } from '../../../state/workspace/current';
import { useSolving } from '../../../state/workspace/solving';
import { followDeletions } from '../../../state/workspace/what-if';
import { Boundary } from '../../controls/Boundary';
import { Button } from '../../controls/Button';
import { Segmented } from '../../controls/fields';
import { lazyPart } from '../../controls/lazy-part';
import { useNarrow } from '../../controls/media';
import { Section } from '../../controls/Section';
import { Steady } from '../../controls/Steady';
import { Player } from '../../player/lazy-player';
import { useChecked, useKnowledge, useLiveMu } from '../../verdict/analysis';
import { VerdictView } from '../../verdict/VerdictView';
import { Mu } from './Mu';
import { MuPanel } from './MuPanel';
import { SetPanel } from './SetPanel';
import { Stage } from './Stage';
import { useMarksEdges } from './what-if-marks';

const GraphPanel = lazyPart(() => import('./GraphPanel'));
const AlgorithmPanel = lazyPart(() => import('./AlgorithmPanel'));
const MorePanels = lazyPart(() => import('./MorePanels'));

const TABS = [
  { value: 'mu', label: 'μ' },
  { value: 'set', label: 'Set' },
  { value: 'algorithms', label: 'Algorithms' },
  { value: 'graph', label: 'Graph' },
  { value: 'more', label: 'More' },
] as const;

// Made once, so that React passes over it when a verdict arrives.
const GRAPH_PANEL = (
  <Section title="Graph">
    <GraphPanel />
  </Section>
);

export function Explore(): ReactElement {
  const [workspace, document] = [useCurrent(), useDocument()];
  const checked = useChecked(document.graph, document.set, document.variant);
  const knowledge = useKnowledge(checked);
  const narrow = useNarrow();
  const { presenting, folded, showsMore, tab } = useScreen();
  const isSolving = useSolving(({ solving }) => !!solving?.running);
  const hasPanels = !useIsViewing() && !presenting;

  // The solvers' code is fetched only once the first graph and its verdict are on screen.
  const [underWay, setUnderWay] = useState(false);
  if (!underWay && (checked.review ?? checked.failure ?? checked.concealed)) setUnderWay(true);
  useLiveMu(underWay);
  const marksEdges = useMarksEdges();
  useEffect(() => (marksEdges ? followDeletions(workspace) : undefined), [workspace, marksEdges]);

  // Once it has been open, it keeps what was typed in it.
  const [hasGraphPanel, setHasGraphPanel] = useState(false);
  if (!hasGraphPanel && !folded.left) setHasGraphPanel(true);

  const panels = {
    mu: <MuPanel {...{ checked, knowledge }} withValue={!narrow} />,
    set: <SetPanel checked={checked} mu={knowledge.mu} withVerdict={!narrow} />,
    algorithms: <Section title="Algorithms">{underWay && <AlgorithmPanel knowledge={knowledge} />}</Section>,
    graph: GRAPH_PANEL,
    more: (
      <Boundary name="This panel">
        <MorePanels knowledge={knowledge} />
      </Boundary>
    ),
  };

  const standing = (
    <Steady held={isSolving}>
      {panels.mu}
      {panels.set}
    </Steady>
  );
  // An editor needs more room, and comes first.
  const writing = runsProgram(jobOf(document)) ? ' writing' : '';
  useEffect(() => void (writing && Player.preload()), [writing]);

  return (
    <div className="explore">
      {!narrow && hasPanels && hasGraphPanel && (
        <div className="panel left" hidden={folded.left}>
          {panels.graph}
        </div>
      )}
      <Boundary name="The drawing">
        <Stage checked={checked} knowledge={knowledge} />
      </Boundary>
      {narrow && hasPanels && (
        <div className={`tray${writing}`} data-tab={tab}>
          <div className="readout">
            <Mu knowledge={knowledge} />
            <VerdictView checked={checked} mu={knowledge.mu} asideForProofs />
          </div>

          <div key={tab} className="panel" tabIndex={0} role="group" aria-label="Panel">
            {panels[tab]}
          </div>
          <Segmented label="Panels" value={tab} options={TABS} onChange={showTab} />
        </div>
      )}
      {!narrow && hasPanels && !folded.right && (
        <div className={`panel right${writing}`}>
          {!writing && standing}
          {panels.algorithms}
          {writing && standing}
          <Button
            icon={showsMore ? ChevronDown : ChevronRight}
            look="quiet"
            className="more"
            aria-expanded={showsMore}
            onClick={() => showMore(!showsMore)}
          >
            More: variants, facts, counting
          </Button>
          {showsMore && panels.more}
        </div>
      )}
    </div>
  );
}
