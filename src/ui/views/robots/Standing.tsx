import { CircleCheck, CircleDashed, CircleHelp, CircleX, Hand } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Try } from '../../../robots/by-hand';
import { amountOf, valueOf, type Mission } from '../../../robots/mission';
import type { Outcome } from '../../../robots/planner';
import { summaryOf } from '../../../robots/wording';
import { fillNames } from '../../../solvers/playback/frame';
import { useRobots, type Planning } from '../../../state/robots';
import { useDocument } from '../../../state/workspace';
import { Button } from '../../controls/Button';

export interface Facts {
  readonly mission: Mission;
  readonly planning: Planning | null;
  /** How the moves by hand stand, if there are any. */
  readonly tried?: Try;
}

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

function whyWords(mission: Mission, { obstacle, optimal }: Outcome): string {
  if (obstacle) return 'Why?';
  if (mission.kind === 'patrol') return 'Why no more?';
  return optimal ? 'Why no fewer?' : 'Why that many?';
}

/** What the planner has found and proved. */
export function PlannerCard({ mission, planning }: Facts): ReactElement | null {
  const explaining = useRobots((robots) => robots.explaining);
  const outcome = planning?.outcome;
  if (!outcome || (planning.running && !outcome.plan)) return null;
  const { plan, obstacle, optimal, bound } = outcome;
  const [found, proved] = summaryOf(mission, outcome);
  const [state, Icon] = obstacle
    ? ['invalid', CircleX]
    : plan
      ? optimal
        ? ['valid', CircleCheck]
        : ['open', CircleDashed]
      : ['open', CircleHelp];
  return (
    <div className={`verdict ${state}`}>
      <Icon aria-hidden />
      <div>
        <div role="status" aria-label="Planner" aria-busy={planning.running}>
          <strong>{capital(found)}</strong>
          <p>
            {capital(proved)}
            {optimal && ', proved'}.{!plan && !obstacle && ' More time or another seed may find one.'}
          </p>
        </div>
        {(obstacle ?? (plan && bound.value > 0)) && (
          <Button
            look="link"
            aria-pressed={explaining}
            onClick={() => useRobots.setState({ explaining: !explaining })}
          >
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
  if (own === outcome.bound.value) return 'Nobody can do better.';
  if (lead === 0) return 'That equals the planner.';
  if (lead > 0) return `You beat the planner by ${amountOf(mission, lead)}.`;
  return `The planner does it ${mission.kind === 'patrol' ? 'with' : 'in'} ${amountOf(mission, other)}.`;
}

/** How the user's own moves stand, beside the planner's. */
export function OwnCard({ mission, planning, tried }: Facts): ReactElement | null {
  const { labels } = useDocument();
  if (!tried) return null;
  const { state, note, value } = tried;
  return (
    <div className={`verdict ${{ done: 'valid', open: 'open', void: 'invalid' }[state]}`}>
      <Hand aria-hidden />
      <div role="status" aria-label="Your moves">
        <strong>{state === 'done' ? 'You did it' : 'Your moves'}</strong>
        <p>
          {fillNames(note, labels)}. {value !== undefined && comparison(mission, value, planning?.outcome)}
        </p>
      </div>
    </div>
  );
}
