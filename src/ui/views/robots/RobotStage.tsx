import { Bot, Clapperboard, Eraser, Flag, Hand, RotateCcw, StepBack, type LucideIcon } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Plan } from '../../../robots/plan';
import { ROBOT_WORDS } from '../../../robots/way-marks';
import { fillNames, namedIn } from '../../../solvers/playback/frame';
import { useScreen } from '../../../state/app/screen';
import { useDiagram, useDocument, useWorkspace } from '../../../state/workspace/current';
import { chooseSet } from '../../../state/workspace/editing';
import {
  ask,
  explainBound,
  setMode,
  setSlides,
  setupOf,
  useRobots,
  type Mode,
} from '../../../state/workspace/robots';
import type { Bound } from '../../../visibility/bound';
import { BOUND_WORDS, boundMarks } from '../../../visibility/marks';
import { Caption } from '../../canvas/Caption';
import { Glide } from '../../canvas/Glide';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import { Legend } from '../../canvas/Legend';
import type { Gestures } from '../../canvas/pointer';
import { stageCamera, useOnStage } from '../../canvas/stage-state';
import { ViewMenu } from '../../canvas/ViewMenu';
import { Button } from '../../controls/Button';
import { PlayerFoot } from '../../player/PlayerFoot';
import { useSliding, type Stagecraft } from '../../robots/use-sliding';
import { ActionButton } from '../../shell/ActionButton';
import { OwnCard, PlannerCard, type Facts } from './Standing';
import { usePlacing } from './use-placing';
import { usePlayed } from './use-played';

const MODES: readonly (readonly [Mode, string, LucideIcon])[] = [
  ['start', 'Place robots', Bot],
  ['goal', 'Set the goal', Flag],
  ['hand', 'Slide by hand', Hand],
  ['plan', 'Watch the plan', Clapperboard],
];
/** Their evidence is about the goal, and about where the robots stand. Any other is about the graph alone. */
const ABOUT_GOAL = [
  'goal',
  'farthest',
  'flow',
  'matching',
  'bottleneck',
  'stuck',
  'components',
  'exhaustive',
];

const stopExplaining = (): void => explainBound(false);

/** The tool stays in hand while a reason is on the graph: using it puts the reason away. */
function throughEvidence({ tap, drag }: Gestures): Gestures {
  return {
    tap(...hit) {
      stopExplaining();
      tap?.(...hit);
    },
    drag(...hit) {
      const dragging = drag?.(...hit) ?? null;
      if (dragging) stopExplaining();
      return dragging;
    },
  };
}

function useEvidence(
  { mission, planning }: Facts,
  labels: readonly string[],
): Omit<Stagecraft, 'gestures'> | null {
  const explaining = useRobots((robots) => robots.explaining);
  const bound: Bound | undefined = planning?.outcome?.obstacle ?? planning?.outcome?.bound;
  return useMemo(() => {
    if (!explaining || !bound) return null;
    const marks = boundMarks(bound);
    const robots = mission.kind === 'patrol' ? undefined : bound.kind === 'goal' ? mission.to : mission.from;
    const goal = mission.kind !== 'patrol' && ABOUT_GOAL.includes(bound.kind) ? mission.to : undefined;
    const isOwn = ['start', 'goal'].includes(bound.kind) || !marks.chosen;
    return {
      marks: { ...marks, chosen: isOwn ? robots : marks.chosen, goal, mentioned: namedIn(bound.reason) },
      words: { ...BOUND_WORDS, ...(bound.example && { blockers: 'blocker' }) },
      caption: fillNames(bound.reason, labels),
      close: stopExplaining,
    };
  }, [explaining, bound, mission, labels]);
}

/** The canvas, with whatever the mode puts on it. */
export function RobotStage({ plan, ...facts }: Facts & { readonly plan: Plan | null }): ReactElement {
  const { mission } = facts;
  const document = useDocument();
  const { labels, name, set } = document;
  const { goal, slides, plan: packed } = setupOf(document);
  const diagram = useDiagram();
  const drawing = useWorkspace((state) => state.drawing);
  const { presenting, viewing } = useScreen();
  const wanted = useRobots((robots) => robots.mode);
  const isOffered = (mode: Mode): boolean =>
    mode === 'plan' ? !!plan : mode !== 'goal' || mission.kind !== 'patrol';
  const mode = isOffered(wanted) ? wanted : 'start';

  const placing = usePlacing(document, mission, mode === 'goal');
  const sliding = useSliding(diagram, mission, set, slides, setSlides);
  const played = usePlayed(diagram, mission, mode === 'plan' ? plan : null);
  const evidence = useEvidence(facts, labels);
  const tool = played ?? (mode === 'hand' ? sliding : placing);
  const craft = evidence ? { ...evidence, gestures: throughEvidence(tool.gestures) } : tool;
  const { marks, gestures, sketch, glide, rushed } = craft;
  const words = useMemo(() => ({ ...ROBOT_WORDS, ...craft.words }), [craft.words]);
  useOnStage(marks);
  const isOpening = wanted === 'plan' && !!packed && !plan && !!facts.planning?.running;

  // On a page that scrolls, the planner's button may be far below.
  const stage = useRef<HTMLDivElement>(null);
  const isPlayed = !!played;
  useEffect(() => void (isPlayed && stage.current?.scrollIntoView({ block: 'nearest' })), [isPlayed]);

  return (
    <div ref={stage} className="stage">
      <div className="toolbar" role="group" aria-label="Tools">
        <div className="tools">
          {MODES.filter(([one]) => one === 'plan' || isOffered(one)).map(([one, label, icon]) => (
            <Button
              key={one}
              {...{ icon, label }}
              look="quiet"
              aria-pressed={one === mode}
              disabled={!isOffered(one)}
              onClick={() => setMode(one)}
            >
              {label}
            </Button>
          ))}
        </div>
        <div className="row">
          {mode === 'start' && (
            <Button icon={Eraser} look="quiet" disabled={set.length === 0} onClick={() => chooseSet([])}>
              Clear robots
            </Button>
          )}
          {mode === 'goal' && (
            <Button icon={Eraser} look="quiet" disabled={goal.length === 0} onClick={() => ask({ goal: [] })}>
              Clear the goal
            </Button>
          )}
          {mode === 'hand' && (
            <>
              <Button
                icon={StepBack}
                look="quiet"
                disabled={slides.length === 0}
                onClick={() => setSlides(slides.slice(0, -1))}
              >
                Take back
              </Button>
              <Button
                icon={RotateCcw}
                look="quiet"
                disabled={slides.length === 0}
                onClick={() => setSlides([])}
              >
                Start again
              </Button>
            </>
          )}
          {!viewing && <ActionButton id="undo" look="quiet" />}
          {!viewing && <ActionButton id="redo" look="quiet" />}
        </div>
      </div>
      {craft !== played && (
        <Caption onClose={craft.close}>{isOpening ? 'Checking the plan…' : craft.caption}</Caption>
      )}
      <div className="stage-canvas">
        <GraphCanvas
          label={name}
          camera={stageCamera}
          {...{ diagram, marks, drawing, gestures, sketch, rushed }}
          fadeMs={played && glide && !marks.focus ? glide.ms : 0}
          over={(picture, extent) =>
            glide && <Glide key={glide.key} ms={glide.ms} camera={stageCamera} {...{ picture, extent }} />
          }
        />
      </div>
      <div className="stage-foot robots-foot">
        {presenting && (mode === 'hand' ? <OwnCard {...facts} /> : <PlannerCard {...facts} />)}
        <Legend {...{ marks, words }} />
        <ViewMenu camera={stageCamera} />
      </div>
      {played && !evidence && <PlayerFoot playback={played.playback} caption={played.caption} />}
    </div>
  );
}
