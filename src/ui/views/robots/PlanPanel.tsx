import { Route, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { SEED, TIME_LIMIT } from '../../../solvers/job';
import { conceal } from '../../../state/app/screen';
import { useDocument } from '../../../state/workspace/current';
import { changeSolver } from '../../../state/workspace/editing';
import { plan, setTimeLimit, stopPlanning, useRobots } from '../../../state/workspace/robots';
import { Button } from '../../controls/Button';
import { Form, Problem } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { Section } from '../../controls/Section';
import { OwnCard, PlannerCard, type Facts } from './Standing';

export function PlanPanel(facts: Facts): ReactElement {
  const { mission, planning } = facts;
  const { solver } = useDocument();
  const { problem, scattering, timeLimit } = useRobots();
  const isBusy = scattering || !!planning?.running;
  const start = (): void => {
    conceal(false);
    void plan();
  };
  return (
    <Section title="Planner" className="planner">
      <Form onSubmit={start}>
        <div className="row even">
          {isBusy ? (
            <Button key="stop" icon={Square} onClick={() => stopPlanning()}>
              Stop
            </Button>
          ) : (
            <Button once key="plan" type="submit" icon={Route} look="primary">
              {mission.kind === 'patrol' ? 'Plan the largest patrol' : 'Plan the moves'}
            </Button>
          )}
        </div>
        {isBusy && (
          <div className="stack planning">
            <progress aria-label="Progress" value={planning?.outcome?.done || undefined} />
            <p className="hint">
              Now {scattering ? 'looking for a position in sight' : (planning?.outcome?.phase ?? 'starting')}…
            </p>
          </div>
        )}
        {problem && <Problem>{problem}</Problem>}
        <PlannerCard {...facts} />
        <OwnCard {...facts} />
        <details>
          <summary>Time limit and seed</summary>
          <div className="fields">
            <NumberField
              parameter={TIME_LIMIT}
              value={timeLimit}
              onChange={setTimeLimit}
              empty={{ placeholder: 'usual', onEmpty: () => setTimeLimit(null) }}
            />
            <NumberField parameter={SEED} value={solver.seed} onChange={(seed) => changeSolver({ seed })} />
          </div>
        </details>
      </Form>
    </Section>
  );
}
