import type { ReactElement } from 'react';
import { counted, duration } from '../../graph/wording';
import type { Result } from '../../solvers/job';
import { faultWords, isFault } from '../../solvers/programs/halt';
import { originWords } from '../../solvers/provenance';
import { interval } from '../../visibility/interval';
import { VARIANTS } from '../../visibility/variants';
import { Button } from '../controls/Button';
import type { Knowledge } from './analysis';

const ENDINGS = {
  stopped: 'Stopped early.',
  'time-limit': 'Time ran out.',
  'step-limit': 'The step limit was reached.',
  target: '',
  finished: '',
};

interface Props {
  readonly result: Result;
  readonly knowledge: Knowledge;
  readonly showsUnrepaired: boolean;
  onShowUnrepaired(shown: boolean): void;
}

/** A run's size, time and quality, with the way to its unrepaired individual. */
export function ResultView({
  result,
  knowledge: { mu, bounds, isHidden },
  showsUnrepaired,
  onShowUnrepaired,
}: Props): ReactElement {
  const { set, ms, job, ending, unrepaired, noValidSet, optimal, phase, provenance, halt } = result;
  const { symbol } = VARIANTS[job.variant];
  const lower = Math.max(set.length, bounds?.lower.value ?? 0);
  const upper = Math.min(result.upper.value, bounds?.upper.value ?? Infinity);
  const truth = optimal ? set.length : mu;
  const note =
    ending === null ? `${phase ?? 'Working'}…` : optimal && !isHidden ? 'Proved optimal.' : ENDINGS[ending];
  return (
    <div className="stack result">
      <dl className="facts">
        <div>
          <dt>size</dt>
          <dd>{set.length}</dd>
        </div>
        <div>
          <dt>time</dt>
          <dd>{duration(ms)}</dd>
        </div>
        {!isHidden && (
          <div>
            <dt>{truth === null ? 'proved so far' : `of ${symbol} = ${truth}`}</dt>
            <dd>
              {truth === null
                ? interval(job.variant, lower, upper)
                : `${truth > 0 ? Math.round((100 * set.length) / truth) : 100}%`}
            </dd>
          </div>
        )}
      </dl>
      {noValidSet && ending !== null ? (
        <p className="hint">No set is valid on this graph, not even the empty one.</p>
      ) : (
        note && <p className="hint">{note}</p>
      )}
      {halt && (
        <p className={isFault(halt) ? 'hint bad' : 'hint'}>
          {isFault(halt) ? faultWords(halt) : halt.message} This is the largest valid set that it held.
        </p>
      )}
      {result.partnered && ending !== null && (
        <p className="hint">Other workers helped. Watch replays the first alone.</p>
      )}
      {provenance && ending !== null && <p className="hint">{originWords(provenance)}</p>}
      {!!unrepaired?.invisiblePairs && (
        <p className="hint">
          The fittest individual has {unrepaired.set.length}, but is{' '}
          <strong className="bad">not valid</strong>: {counted(unrepaired.invisiblePairs, 'invisible pair')}.{' '}
          <Button look="link" disabled={ending === null} onClick={() => onShowUnrepaired(!showsUnrepaired)}>
            {showsUnrepaired ? 'Show the valid result' : 'Show it unrepaired'}
          </Button>
        </p>
      )}
    </div>
  );
}
