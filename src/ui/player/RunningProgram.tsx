import { Play, Zap } from 'lucide-react';
import type { ReactElement } from 'react';
import { PAPER_ALGORITHMS } from '../../documents/comparison';
import { programsOf } from '../../graph/parameters';
import type { Job, Result } from '../../solvers/job';
import type { Still } from '../../solvers/playback/frame';
import { isFault } from '../../solvers/programs/halt';
import { findAlgorithm } from '../../solvers/registry';
import { useIsViewing } from '../../state/app/screen';
import { useWorkspace } from '../../state/workspace/current';
import { pause } from '../../state/workspace/player';
import { changeParameters } from '../../state/workspace/programs';
import { VARIANTS } from '../../visibility/variants';
import { Button } from '../controls/Button';
import { Output } from '../programs/Output';
import { Program } from '../programs/Program';
import { race, rerun } from './rerun';

interface Props {
  readonly job: Job;
  readonly still: Still;
  readonly result: Result | null;
  /** The program is the whole algorithm, so the still's line is one of its own. */
  readonly isWhole: boolean;
  onEdit?(source: string): void;
}

/** The programs of the run on show. An edit goes into the document at once, and into the run when that is asked for. */
export function RunningProgram({ job, still, result, isWhole, onEdit }: Props): ReactElement {
  const { algorithm } = job;
  const values = useWorkspace(({ history }) => history.present.solver.parameters[algorithm]);
  const viewing = useIsViewing();
  const again = (): void => rerun(job, !isWhole);
  const printed = still.printed ?? (isWhole ? [] : result?.printed);
  const when = isWhole
    ? 'so far'
    : still.printed && still.title !== 'Result'
      ? 'in this birth'
      : 'in the whole run';
  const output = printed && !!result?.printed?.length && (
    <Output printed={printed} when={when} isNew={still.title === 'Print'} />
  );
  return (
    <div className="section running-program">
      {/* Under the pseudocode, there is room for it only before the editor. */}
      {!isWhole && output}
      {programsOf(findAlgorithm(algorithm).parameters, job.parameters).map(([key, { label, role }, ran]) => {
        const source = String(values?.[key] ?? ran);
        const change = (text: string): void => {
          pause();
          changeParameters(algorithm, { ...values, [key]: text });
          onEdit?.(text);
        };
        const isRun = source === ran;
        const hasLine = isRun && isWhole && still.title !== 'Result';
        return (
          <Program
            key={key}
            {...{ label, role, source }}
            onChange={viewing ? undefined : change}
            onRun={again}
            line={hasLine ? still.line + 1 : undefined}
            halt={isRun ? result?.halt : undefined}
          >
            {!isRun && (
              <div className="row">
                <Button icon={Play} look="primary" onClick={again}>
                  Watch the changed program
                </Button>
              </div>
            )}
            {isWhole && output}
            {isRun &&
              isWhole &&
              result?.ending &&
              !isFault(result.halt) &&
              !viewing &&
              !onEdit &&
              VARIANTS[job.variant].isClassic && (
                <div className="row">
                  <Button once icon={Zap} onClick={() => race(job, PAPER_ALGORITHMS)}>
                    Race it against the paper’s three
                  </Button>
                </div>
              )}
          </Program>
        );
      })}
    </div>
  );
}
