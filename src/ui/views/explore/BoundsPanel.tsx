import { Target } from 'lucide-react';
import type { ReactElement } from 'react';
import { MAX_SEED } from '../../../graph/random';
import { duration } from '../../../graph/wording';
import { useDocument } from '../../../state/workspace/current';
import { chooseSet } from '../../../state/workspace/editing';
import { solve, stopSolving, useSolving, type Solving } from '../../../state/workspace/solving';
import { interval } from '../../../visibility/interval';
import { VARIANTS } from '../../../visibility/variants';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { Section } from '../../controls/Section';
import { Term } from '../../controls/Term';
import { ACTIONS } from '../../shell/actions';
import { useConcealed, type Knowledge } from '../../verdict/analysis';
import { Why } from '../../verdict/Why';
import { ClaimNote } from './ClaimNote';

const LONGER_SECONDS = 60;

/** The run that “Find μ” started on this graph. */
function useFinding(): Solving | null {
  return useSolving(({ solving }) => (solving?.job.algorithm === 'auto' ? solving : null));
}

/** The proved interval, with the way to narrow it and the evidence for both ends. */
export function Interval({ knowledge: { survey, bounds } }: { readonly knowledge: Knowledge }): ReactElement {
  const { variant, graph } = useDocument();
  const concealed = useConcealed();
  const settling = useSolving((state) => state.settling) && !concealed;
  const running = !!useFinding()?.running || settling;
  const widest = survey.value?.upper[0].value ?? graph.n;
  const [lower, upper] = [bounds?.lower.value ?? 0, bounds?.upper.value ?? widest];
  const scale = Math.max(1, lower === upper ? upper : widest);
  return (
    <div className="bounds">
      <div className="row spread">
        <div>
          <p className="hint">
            {lower === upper && bounds ? 'Proved' : settling ? 'Proving…' : 'Proved so far'}
          </p>
          <p className="interval" role="status" aria-label="Proved bounds" aria-busy={running}>
            {bounds
              ? interval(variant, lower, upper)
              : concealed
                ? `${VARIANTS[variant].symbol} is hidden`
                : '…'}
          </p>
        </div>
        <Button icon={Target} look="primary" onClick={running ? stopSolving : ACTIONS.find.run}>
          {running ? 'Stop' : `Find ${VARIANTS[variant].symbol}`}
        </Button>
      </div>
      <div className="gauge" aria-hidden>
        <i style={{ width: `${(100 * lower) / scale}%` }} />
        <i style={{ width: `${(100 * (upper - lower)) / scale}%` }} />
      </div>
      <div className="row spread whys">
        {bounds && graph.n > 0 && (
          <>
            <Why bound={bounds.lower} side="least">{`Why at least ${lower}?`}</Why>
            <Why
              bound={bounds.upper}
              side="most"
              set={bounds.lower.kind === 'set' ? bounds.lower.set : undefined}
            >{`Why at most ${upper}?`}</Why>
          </>
        )}
      </div>
    </div>
  );
}

export function BoundsPanel({ knowledge }: { readonly knowledge: Knowledge }): ReactElement {
  const { survey, bounds } = knowledge;
  const { set, variant } = useDocument();
  const { symbol, title } = VARIANTS[variant];
  const hasRun = useSolving(({ solving }) => !!solving && !solving.running);
  const { running, job, result } = useFinding() ?? {};
  const known = survey.value?.known;
  const best = bounds?.lower.kind === 'set' ? (bounds.lower.set ?? []) : [];
  const open = bounds && bounds.lower.value < bounds.upper.value;
  return (
    <Section title="The largest set">
      <p>
        {VARIANTS[variant].isClassic ? (
          <>
            <strong>
              <Term>μ</Term>
            </strong>{' '}
            is the most vertices that can be chosen so that every two see each other.
          </>
        ) : (
          <>
            <strong>{symbol}</strong> is the size of the largest set under the rule of {title.toLowerCase()}.
          </>
        )}
      </p>
      <Interval knowledge={knowledge} />
      <ClaimNote bounds={bounds} />
      {running && <p className="hint">Working for {duration(result?.ms ?? 0)}. Stop keeps the best set.</p>}
      {open && job && result?.ending === 'time-limit' && (
        <p className="hint">
          The gap was still open after {duration(result.ms)}.{' '}
          <Button
            look="link"
            onClick={() =>
              void solve({
                ...job,
                seed: (job.seed + 1) % MAX_SEED,
                timeLimit: Math.max(LONGER_SECONDS, job.timeLimit ?? 0),
              })
            }
          >
            Try for longer, with a new seed
          </Button>
        </p>
      )}
      {!running && best.length > set.length && (
        <div className="row">
          <Button look="link" onClick={() => chooseSet(best)}>
            Choose the best set so far ({best.length})
          </Button>
        </div>
      )}
      {survey.error && (
        <Problem>
          {survey.error}{' '}
          <Button look="link" onClick={survey.retry}>
            Work out the bounds again
          </Button>
        </Problem>
      )}
      {known && (hasRun || !open || set.length === known.value) && (
        <p className="hint">
          {open
            ? `The answer is known to be ${known.value}`
            : 'That agrees with what is known for this family'}
          : {known.formula} ({known.source}).{open && ' The bounds above are only what has been proved here.'}
        </p>
      )}
    </Section>
  );
}
