import type { ReactElement } from 'react';
import { hideMu, useScreen } from '../../../state/app/screen';
import { useDocument } from '../../../state/workspace/current';
import { useFindings } from '../../../state/workspace/findings';
import { proveLonger, stopProving, useEarlier, useLive } from '../../../state/workspace/live';
import { interval } from '../../../visibility/interval';
import { VARIANTS } from '../../../visibility/variants';
import { Button } from '../../controls/Button';
import { useHasLasted } from '../../controls/use-has-lasted';
import type { Knowledge } from '../../verdict/analysis';

/** μ or its proved interval, what the last edit did to it, and the way to go on where it is still open. */
export function Mu({ knowledge: { bounds } }: { readonly knowledge: Knowledge }): ReactElement {
  const { variant, graph } = useDocument();
  const { symbol } = VARIANTS[variant];
  const { concealed, hidesMu } = useScreen();
  const { stage, done } = useLive();
  const isConfirming = useFindings(({ doubt }) => !!doubt?.proving);
  const before = useEarlier(({ mu }) => mu);
  const isSlow = useHasLasted(graph);
  if (concealed || hidesMu)
    return (
      <div className="mu">
        <p className="interval hidden" role="status" aria-label="Proved bounds">
          {symbol} is hidden
        </p>
        {!concealed && <Button onClick={() => hideMu('')}>Show {symbol}</Button>}
      </div>
    );

  const [lower, upper] = [bounds?.lower.value ?? 0, bounds?.upper.value ?? Infinity];
  const isProved = lower === upper;
  const isProving = !isProved && (stage !== 'over' || isConfirming);
  const isOpen = !isProved && (isSlow || !isProving);
  return (
    <div className="mu">
      <p
        className={isOpen ? 'interval open' : 'interval'}
        role="status"
        aria-label="Proved bounds"
        aria-busy={isProving}
      >
        {bounds && (isProved || isOpen) ? interval(variant, lower, upper) : `${symbol} …`}
      </p>
      <p
        className={isProved && before !== null && before !== upper ? 'mu-change changed' : 'mu-change'}
        role="status"
        aria-label="Change"
      >
        {isProved && (before === null ? 'proved' : before === upper ? 'unchanged' : `${before} → ${upper}`)}
        {isOpen &&
          [before !== null && `was ${before}`, isProving ? 'proving…' : 'proved so far']
            .filter(Boolean)
            .join(', ')}
      </p>
      {isOpen && stage === 'long' && <Button onClick={stopProving}>Stop proving</Button>}
      {isOpen && !isProving && (
        <Button once look="primary" title="Works for up to a minute more" onClick={() => void proveLonger()}>
          Keep proving
        </Button>
      )}
      {isOpen && isProving && <progress aria-label="Proving" value={done} />}
    </div>
  );
}
