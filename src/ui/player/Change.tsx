import { RotateCcw, Zap } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { Job, Result } from '../../solvers/job';
import { ORIGINS } from '../../solvers/provenance';
import type { EarlierRun } from '../../state/workspace/player';
import { departures, effectsOf } from '../controls/algorithms';
import { Button } from '../controls/Button';
import { race, rerun } from './rerun';

interface Props {
  readonly job: Job;
  readonly result: Result | null;
  readonly earlier?: EarlierRun;
}

const outcomeOf = ({ set, provenance, ending }: Result): string =>
  `${set.length}${!ending ? ' so far' : provenance ? `, ${ORIGINS[provenance.origin]}` : ''}`;

/** What a changed algorithm gives, why, and the way to a race against the original. */
export const Change = memo(function Change({ job, result, earlier }: Props): ReactElement | null {
  const isChanged = departures(job).length > 0;
  if (!isChanged && !earlier) return null;
  const before = earlier?.job.algorithm === job.algorithm ? earlier.job : undefined;
  const [effect] = effectsOf(job, before);
  const earlierChanges = before ? departures(before).join(', ') : '';
  return (
    <div className="change">
      <p role="status" aria-label="Outcome" aria-busy={!result?.ending}>
        <strong>Result {result ? outcomeOf(result) : '…'}.</strong>
        {earlier?.result &&
          ` Before${earlierChanges && ` (${earlierChanges})`}: ${outcomeOf(earlier.result)}.`}{' '}
        <span className="hint">{effect}</span>
      </p>
      {isChanged && (
        <div className="row tight">
          <Button once icon={Zap} look="primary" onClick={() => race(job)}>
            Race it against the original
          </Button>
          <Button icon={RotateCcw} look="quiet" onClick={() => rerun({ ...job, parameters: {} }, true)}>
            Reset
          </Button>
        </div>
      )}
    </div>
  );
});
