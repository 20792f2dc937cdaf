import { useEffect, useMemo, type ReactElement } from 'react';
import { FIRST_SETUP, missionOf } from '../../../robots/setup';
import { useScreen } from '../../../state/app/screen';
import { useCurrent, useDocument } from '../../../state/workspace/current';
import { carryOver, plan, setupOf, stopPlanning, useRobots } from '../../../state/workspace/robots';
import { askChecker } from '../../../workers/pool';
import { Boundary } from '../../controls/Boundary';
import { Section } from '../../controls/Section';
import { useAnswer } from '../../controls/use-answer';
import { FamilyForm } from '../../shell/FamilyForm';
import { useChecked } from '../../verdict/analysis';
import { PlanPanel } from './PlanPanel';
import { QuestionPanel } from './QuestionPanel';
import { RobotStage } from './RobotStage';

export default function Robots(): ReactElement {
  const document = useDocument();
  const { graph, set } = document;
  const { question, goal, objective, variant, slides, plan: packed } = setupOf(document);
  const mission = useMemo(
    () => missionOf(set, { question, goal, objective, variant }),
    [set, question, goal, objective, variant],
  );
  const planning = useRobots((robots) => robots.planning);
  const { presenting, concealed } = useScreen();

  // A plan that came with the document is shown only once it has been checked here.
  const isUnchecked = !!packed && !planning;
  const workspace = useCurrent();
  useEffect(() => void (isUnchecked && plan(true)), [isUnchecked, packed, workspace]);
  useEffect(() => () => stopPlanning(workspace), [workspace]);

  const { last: tried } = useAnswer(
    useMemo(
      () =>
        slides.length > 0 ? () => askChecker((api) => api.reviewSlides(graph, mission, set, slides)) : null,
      [graph, mission, set, slides],
    ),
  );
  const { review } = useChecked(graph, question === 'gather' ? goal : FIRST_SETUP.goal, 'mutual');
  const endsHidden = question === 'gather' && goal.length > 0 && review?.valid === false;
  const shown = concealed ? null : planning;
  const facts = { mission, endsHidden, planning: shown, tried: slides.length > 0 ? tried : undefined };
  return (
    <div className="robots">
      {!presenting && (
        <div className="panel">
          <QuestionPanel />
          <PlanPanel {...facts} />
          <Section title="Graph">
            <FamilyForm onOpened={() => carryOver({ question, objective, variant })} />
          </Section>
        </div>
      )}
      <Boundary name="The drawing">
        <RobotStage {...facts} plan={shown?.outcome?.plan ?? null} />
      </Boundary>
    </div>
  );
}
