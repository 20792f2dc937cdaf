import { Maximize2, SlidersHorizontal, SquareArrowOutUpRight, X } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Lane } from '../../../documents/comparison';
import type { Diagram } from '../../../graph/diagram';
import { retracing, type Result } from '../../../solvers/job';
import { findAlgorithm } from '../../../solvers/registry';
import { navigate } from '../../../state/app/route';
import { useIsViewing } from '../../../state/app/screen';
import { configureLane, removeLane, type LaneRun } from '../../../state/workspace/comparison';
import { useDocument } from '../../../state/workspace/current';
import { changeSolver, chooseSet } from '../../../state/workspace/editing';
import { closePlayer, watch } from '../../../state/workspace/player';
import { useRace } from '../../../state/workspace/race';
import { showResult } from '../../../state/workspace/solving';
import type { Marks } from '../../../visibility/marks';
import type { Camera } from '../../canvas/camera';
import { algorithmColour, departures } from '../../controls/algorithms';
import { AlgorithmSelect } from '../../controls/AlgorithmSelect';
import { Button } from '../../controls/Button';
import { ParameterFields, Problem } from '../../controls/fields';
import { Menu } from '../../controls/Menu';
import { useEscape } from '../../controls/use-escape';
import { useChecked, useMarks, useSteadySet, type Knowledge } from '../../verdict/analysis';
import { ResultView } from '../../verdict/ResultView';
import { LaneStage } from './LaneStage';

interface Props {
  readonly lane: Lane & LaneRun;
  readonly letter: string;
  readonly removable: boolean;
  readonly roomy: boolean;
  readonly diagram: Diagram;
  readonly camera: Camera;
  readonly knowledge: Knowledge;
  /** Laid over the lane's own marks. */
  readonly agreement: Marks | null;
  readonly hovered: number | null;
  onHover(vertex: number | null): void;
}

const NO_SET: readonly number[] = [];

export function LaneCard({
  lane,
  letter,
  removable,
  roomy,
  diagram,
  camera,
  knowledge,
  agreement,
  hovered,
  onHover,
}: Props): ReactElement {
  const { id, algorithm, parameters, result, error } = lane;
  const { variant, solver } = useDocument();
  const record = findAlgorithm(algorithm);
  const viewing = useIsViewing();
  const [tuning, setTuning] = useState(false);
  useEscape(tuning && (() => setTuning(false)));
  const [unrepairedOf, setUnrepairedOf] = useState<Result>();
  const unrepaired = result && unrepairedOf === result ? result.unrepaired?.set : undefined;
  const checked = useChecked(diagram.graph, useSteadySet(unrepaired ?? result?.set ?? NO_SET), variant);
  const own = useMarks(checked, undefined, hovered, false);
  const marks = useMemo(() => ({ ...own, ...agreement }), [own, agreement]);
  const changed = departures(lane);

  const open = (how: 'explore' | 'player'): void => {
    if (!result) return;
    changeSolver({
      algorithm,
      seed: result.job.seed,
      parameters: { ...solver.parameters, [algorithm]: parameters },
    });
    closePlayer();
    const frame = useRace.now().frames[id];
    const at = frame && frame.chapter !== 'Result' ? { number: frame.number } : undefined;
    if (how === 'player') watch(retracing(result), { at, onLeave: () => navigate('compare') });
    else showResult(result);
    if (how === 'explore' && unrepaired) chooseSet(unrepaired);
    navigate('explore');
  };

  return (
    <section
      className="lane"
      aria-label={`Lane ${letter}`}
      style={{ borderTopColor: algorithmColour(algorithm) }}
    >
      <div className="row lane-head">
        <h3>{viewing ? `${letter}: ${record.title}` : letter}</h3>
        {!viewing && (
          <AlgorithmSelect
            label={`Algorithm of lane ${letter}`}
            hideLabel
            value={algorithm}

            onChange={(name) => configureLane(id, name, solver.parameters[name])}
          />
        )}
        {!viewing && (
          <Menu title="Lane" label={`Lane ${letter}: options`}>
            <Button icon={SlidersHorizontal} aria-pressed={tuning} onClick={() => setTuning(!tuning)}>
              Parameters
            </Button>
            <Button icon={SquareArrowOutUpRight} disabled={!result?.ending} onClick={() => open('explore')}>
              Open in Explore
            </Button>
            <Button icon={Maximize2} disabled={!result?.ending} onClick={() => open('player')}>
              See this lane alone in the player
            </Button>
            {removable && (
              <Button once icon={X} onClick={() => removeLane(id)}>
                Remove this lane
              </Button>
            )}
          </Menu>
        )}
      </div>
      {tuning ? (
        <div className="fields lane-settings" key={algorithm}>
          <ParameterFields
            table={record.parameters}
            values={parameters}
            onChange={(values) => configureLane(id, algorithm, values)}
          />
          <Button onClick={() => setTuning(false)}>Done</Button>
        </div>
      ) : (
        changed.length > 0 && <p className="hint lane-changes">{changed.join(' · ')}</p>
      )}
      {error && <Problem>{error}</Problem>}
      {result?.ending === null && !error && <progress aria-label={`Lane ${letter}`} value={result.done} />}
      <LaneStage {...{ id, letter, diagram, camera, roomy, hovered, onHover }} restingMarks={marks}>
        {result ? (
          <ResultView
            result={result}
            knowledge={knowledge}
            showsUnrepaired={!!unrepaired}
            onShowUnrepaired={(shown) => setUnrepairedOf(shown ? result : undefined)}
          />
        ) : (
          <p className="hint">{record.summary}</p>
        )}
      </LaneStage>
    </section>
  );
}
