import { Maximize2, SlidersHorizontal, SquareArrowOutUpRight, X } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Lane } from '../../../documents/comparison';
import { inEffect, overriddenBy } from '../../../documents/lanes';
import type { Diagram } from '../../../graph/diagram';
import type { GivenValues } from '../../../graph/parameters';
import { retracing, type Result } from '../../../solvers/job';
import { runsProgram } from '../../../solvers/programs/program';
import { findAlgorithm } from '../../../solvers/registry';
import { navigate } from '../../../state/app/route';
import { useIsViewing, useScreen } from '../../../state/app/screen';
import {
  configureLane,
  droppingLanes,
  removeLane,
  useComparison,
  type LaneRun,
} from '../../../state/workspace/comparison';
import { useDocument } from '../../../state/workspace/current';
import { changeSolver, chooseSet } from '../../../state/workspace/editing';
import { closePlayer, watch } from '../../../state/workspace/player';
import { adoptSetting } from '../../../state/workspace/programs';
import { runRace, useRace } from '../../../state/workspace/race';
import { showResult } from '../../../state/workspace/solving';
import type { Marks } from '../../../visibility/marks';
import type { Camera } from '../../canvas/camera';
import { departures, partKeys, programNameOf, summaryOf } from '../../controls/algorithms';
import { AlgorithmSelect } from '../../controls/AlgorithmSelect';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { ParameterFields } from '../../controls/ParameterFields';
import { Menu } from '../../controls/Menu';
import { useEscape } from '../../controls/use-escape';
import type { Limit } from '../../player/insets/painting';
import { useChecked, useMarks, useSteadySet, type Knowledge } from '../../verdict/analysis';
import { ResultView } from '../../verdict/ResultView';
import { LaneStage } from './LaneStage';

interface Props {
  readonly lane: Lane & LaneRun;
  readonly letter: string;
  readonly colour: string;
  readonly limit?: Limit;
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
  colour,
  limit,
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
  const programName = programNameOf(lane);
  // On a projector a program goes by its name, and not by the list's “Your own”.
  const isNamed = useScreen(({ presenting }) => presenting && !!programName) || viewing;
  const [tuning, setTuning] = useState(false);
  useEscape(tuning && (() => setTuning(false)));
  const [unrepairedOf, setUnrepairedOf] = useState<Result>();
  const unrepaired = result && unrepairedOf === result ? result.unrepaired?.set : undefined;
  const checked = useChecked(diagram.graph, useSteadySet(unrepaired ?? result?.set ?? NO_SET), variant);
  const own = useMarks(checked, undefined, hovered, false);
  const marks = useMemo(() => ({ ...own, ...agreement }), [own, agreement]);
  const { budget } = useComparison();
  const changed = departures(inEffect(lane, budget)).slice(isNamed && programName ? 1 : 0);
  const overridden = Object.keys(overriddenBy(budget, algorithm));

  /** A race that is on show runs again at once with another part. A number may be half typed, so it waits. */
  const configure = (values: GivenValues): void => {
    const reruns =
      useRace.now().status !== 'none' && partKeys(algorithm).some((key) => values[key] !== parameters[key]);
    configureLane(id, algorithm, values);
    if (reruns) void runRace();
  };

  const open = (how: 'explore' | 'player'): void => {
    if (!result) return;
    adoptSetting(lane);
    changeSolver({ seed: result.job.seed });
    closePlayer();
    const frame = useRace.now().frames[id];
    const at = frame && frame.chapter !== 'Result' ? { number: frame.number } : undefined;
    if (how === 'player') watch(retracing(result), { at, onLeave: () => navigate('compare') });
    else showResult(result);
    if (how === 'explore' && unrepaired) chooseSet(unrepaired);
    navigate('explore');
  };

  return (
    <section className="lane" aria-label={`Lane ${letter}`} style={{ borderTopColor: colour }}>
      <div className="row lane-head">
        <h3>{isNamed ? `${letter}: ${programName ?? record.title}` : letter}</h3>
        {!isNamed && (
          <AlgorithmSelect
            label={`Algorithm of lane ${letter}`}
            hideLabel
            value={algorithm}
            onChange={(name) => droppingLanes(() => configureLane(id, name, solver.parameters[name]))}
          />
        )}
        {!viewing && (
          <Menu title="Lane" label={`Lane ${letter}: options`}>
            <Button icon={SlidersHorizontal} aria-pressed={tuning} onClick={() => setTuning(!tuning)}>
              {partKeys(algorithm).length > 0
                ? 'Parts and parameters'
                : runsProgram(lane)
                  ? 'Program and budget'
                  : 'Parameters'}
            </Button>
            <Button icon={SquareArrowOutUpRight} disabled={!result?.ending} onClick={() => open('explore')}>
              Open in Explore
            </Button>
            <Button icon={Maximize2} disabled={!result?.ending} onClick={() => open('player')}>
              See this lane alone in the player
            </Button>
            {removable && (
              <Button once icon={X} onClick={() => droppingLanes(() => removeLane(id))}>
                Remove this lane
              </Button>
            )}
          </Menu>
        )}
      </div>
      {tuning && (
        <div className="fields lane-settings" key={algorithm}>
          <ParameterFields
            table={record.parameters}
            values={parameters}
            omits={overridden}
            onChange={configure}
          />
          {overridden.length > 0 && <p className="hint">The time budget decides how long it goes on.</p>}
          <Button onClick={() => setTuning(false)}>Done</Button>
        </div>
      )}
      <p className="lane-changes" title={changed.join(' · ')}>
        {changed.join(' · ')}
      </p>
      {error && <Problem>{error}</Problem>}
      {result?.ending === null && !error && <progress aria-label={`Lane ${letter}`} value={result.done} />}
      <LaneStage {...{ id, letter, diagram, camera, roomy, limit, hovered, onHover }} restingMarks={marks}>
        {result ? (
          <ResultView
            result={result}
            knowledge={knowledge}
            showsUnrepaired={!!unrepaired}
            onShowUnrepaired={(shown) => setUnrepairedOf(shown ? result : undefined)}
          />
        ) : (
          <p className="hint">{summaryOf(lane)}</p>
        )}
      </LaneStage>
    </section>
  );
}
