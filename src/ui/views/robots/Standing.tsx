import { CircleCheck, CircleDashed, CircleHelp, CircleX, EyeOff, Hand } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Try } from '../../../robots/by-hand';
import { amountOf, valueOf, type Mission } from '../../../robots/mission';
import type { Outcome } from '../../../robots/planner';
import { summaryOf } from '../../../robots/wording';
import { fillNames } from '../../../solvers/playback/frame';
import { useDocument } from '../../../state/workspace/current';
import { explainBound, useRobots, type Planning } from '../../../state/workspace/robots';
import { Button } from '../../controls/Button';

export interface Facts {
  readonly mission: Mission;
  readonly planning: Planning | null;
  /** The goal is the user's own, and on it some pair is invisible. */
  readonly endsHidden: boolean;
  /** How the moves by hand stand, if there are any. */
  readonly tried?: Try;
}

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

function whyWords(mission: Mission, { obstacle, optimal }: Outcome): string {
  if (obstacle) return 'Why?';
  if (mission.kind === 'patrol') return 'Why no more?';
  return optimal ? 'Why no fewer?' : 'Why that many?';
}

const ENDS_HIDDEN = 'On your goal some robots cannot see each other.';

/** What the proof is about, since a result has two figures. */
function claimOf(mission: Mission, { optimal }: Outcome): string {
  if (mission.kind === 'patrol')
    return `${optimal ? ', proved' : ''}. That is the most robots that can patrol this graph; a shorter tour may exist.`;
  if (!optimal) return '.';
  const unit = mission.kind === 'stay' ? 'slides' : mission.objective === 'rounds' ? 'rounds' : 'moves';
  return `, proved: no plan ${mission.to ? 'to this goal ' : ''}has fewer ${unit}.`;
}

/** What the planner has found and proved. */
export function PlannerCard({ mission, planning, endsHidden }: Facts): ReactElement | null {
  const explaining = useRobots((robots) => robots.explaining);
  const outcome = planning?.outcome;
  if (!outcome || (planning.running && !outcome.plan)) return null;
  const { plan, obstacle, optimal, bound } = outcome;
  const [found, proved] = summaryOf(mission, outcome);
  const [state, Icon] = obstacle
    ? ['invalid', CircleX]
    : plan
      ? endsHidden
        ? ['open', EyeOff]
        : optimal
          ? ['valid', CircleCheck]
          : ['open', CircleDashed]
      : ['open', CircleHelp];
  return (
    <div className={`verdict ${state}`}>
      <Icon aria-hidden />
      <div>
        <div role="status" aria-label="Planner" aria-busy={planning.running}>
          <strong>
            {capital(found)}
            {plan && endsHidden && ', but not in sight'}
          </strong>
          {plan?.length === 1 && mission.kind === 'gather' && !mission.to && (
            <p>These robots see each other already. Add more, or scatter them again.</p>
          )}
          {plan && endsHidden && <p>{ENDS_HIDDEN} Clear it, and the planner picks one in sight.</p>}
          <p>
            {capital(proved)}
            {plan ? claimOf(mission, outcome) : obstacle ? '.' : '. More time or another seed may find one.'}
          </p>
        </div>
        {(obstacle ?? (plan && bound.value > 0)) && (
          <Button look="link" aria-pressed={explaining} onClick={() => explainBound(!explaining)}>
            {whyWords(mission, outcome)}
          </Button>
        )}
      </div>
    </div>
  );
}

function comparison(mission: Mission, own: number, outcome?: Outcome): string {
  if (!outcome?.plan) return 'Press Plan to compare with the planner.';
  const other = valueOf(mission, outcome.plan);
  const lead = (own - other) * (mission.kind === 'patrol' ? 1 : -1);
  const byRounds = mission.kind === 'gather' && mission.objective === 'rounds';
  if (own === outcome.bound.value)
    return byRounds ? 'Nobody can do it in fewer rounds.' : 'Nobody can do better.';
  if (lead === 0) return 'That equals the planner.';
  if (lead > 0) return `You beat the planner by ${amountOf(mission, lead)}.`;
  return `The planner does it ${mission.kind === 'patrol' ? 'with' : 'in'} ${amountOf(mission, other)}.`;
}

/** How the user's own moves stand, beside the planner's. */
export function OwnCard({ mission, planning, tried, endsHidden }: Facts): ReactElement | null {
  const { labels } = useDocument();
  if (!tried) return null;
  const { note, value } = tried;
  const isHollow = tried.state === 'done' && endsHidden;
  const state = isHollow ? 'open' : tried.state;
  return (
    <div className={`verdict ${{ done: 'valid', open: 'open', void: 'invalid' }[state]}`}>
      <Hand aria-hidden />
      <div role="status" aria-label="Your moves">
        <strong>{state === 'done' ? 'You did it' : 'Your moves'}</strong>
        <p>
          {fillNames(note, labels)}. {isHollow && `${ENDS_HIDDEN} `}
          {value !== undefined && comparison(mission, value, planning?.outcome)}
        </p>
      </div>
    </div>
  );
}
