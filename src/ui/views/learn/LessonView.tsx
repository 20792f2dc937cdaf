import { ArrowRight, Lightbulb, Play, RotateCcw, SquareArrowOutUpRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { createDocument, DEFAULT_SOLVER } from '../../../documents/graph-document';
import { drawFamily } from '../../../graph/families/registry';
import type { Pair } from '../../../graph/graph';
import { BROWSER_LIMITS } from '../../../graph/limits';
import { demoJob, meetsGoal, type Demo, type Lesson } from '../../../lessons/lesson';
import { closePlayer, watch } from '../../../state/player';
import { markCompleted } from '../../../state/preferences';
import { navigate } from '../../../state/route';
import { currentSheet, openDocument, toggled, undo } from '../../../state/workspace';
import { runInWorker } from '../../../workers/solve';
import { Camera } from '../../canvas/camera';
import { Caption } from '../../canvas/Caption';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import type { Hit } from '../../canvas/hits';
import { Legend } from '../../canvas/Legend';
import { useOnStage } from '../../canvas/stage-state';
import { ZoomButtons } from '../../canvas/ZoomButtons';
import { algorithmTitle } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { Problem, Switch } from '../../controls/fields';
import { useAnswer } from '../../controls/use-answer';
import { useChecked, useExplanation, useMarks } from '../../verdict/analysis';
import { reasonOf } from '../../verdict/verdict-words';
import { VerdictView } from '../../verdict/VerdictView';
import { Prose } from './Prose';

/** As a document of its own: whatever the user was working on stays in the library. */
function openInExplore(spec: string, set: readonly number[], demo?: Demo): void {
  const member = drawFamily(spec, BROWSER_LIMITS);
  const solver = demo
    ? {
        ...DEFAULT_SOLVER,
        algorithm: demo.algorithm,
        parameters: { [demo.algorithm]: demo.parameters ?? {} },
      }
    : DEFAULT_SOLVER;
  openDocument({ ...createDocument(member.name, member, member.spec), set, solver }, { disposable: true });
  const { hash } = location;
  const onLeave = (): void => {
    if (currentSheet().disposable) undo();
    location.hash = hash;
  };
  if (demo) watch(demoJob(demo), { onLeave });
  else closePlayer();
  navigate('explore');
}

interface Props {
  readonly lesson: Lesson;
  /** Where it stands, as in "Lesson 2 of 8". */
  readonly place: string;
  readonly next?: Lesson;
}

/** Sets in progress, so that a visit to the player or the contents loses none. */
const attempts = new Map<string, readonly number[]>();

export function LessonView({ lesson, place, next }: Props): ReactElement {
  const { id, title, goal, groups, demos = [] } = lesson;
  const diagram = useMemo(() => drawFamily(lesson.graph, BROWSER_LIMITS), [lesson]);
  const { graph, labels } = diagram;
  const [camera] = useState(() => new Camera());
  const [set, setSet] = useState(attempts.get(id) ?? lesson.start);
  const [opened, setOpened] = useState<Pair | null>(null);
  const [hinted, setHinted] = useState(false);
  const [showAddable, setShowAddable] = useState(false);
  useEffect(() => void attempts.set(id, set), [id, set]);

  const checked = useChecked(graph, set, 'mutual');
  const why = useExplanation(checked, opened ?? goal.hides ?? null);
  const own = useMarks(checked, why, null, showAddable);
  const marks = useMemo(() => ({ ...own, groups }), [own, groups]);

  const shown = useMemo(
    () => ({ ...createDocument(diagram.name, diagram, diagram.spec), set }),
    [diagram, set],
  );
  useOnStage(marks, shown);

  const { beats } = goal;
  const rival = useAnswer(
    useMemo(
      () =>
        beats ? () => runInWorker(graph, demoJob(beats), { signal: new AbortController().signal }) : null,
      [beats, graph],
    ),
  );
  const toBeat = !beats ? 0 : rival.value ? rival.value.set.length + (rival.value.optimal ? 0 : 1) : Infinity;
  const solved = !!checked.review && meetsGoal(goal, checked.set, checked.review, toBeat);
  useEffect(() => void (solved && markCompleted(id)), [solved, id]);

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const choose = (chosen: readonly number[]): void => {
    setOpened(null);
    setSet(chosen);
  };
  const tap = ({ vertex, arc }: Hit): void =>
    vertex === null ? setOpened(arc) : choose(toggled(set, vertex));
  const prose = (text: string): ReactElement => <Prose {...{ text, lesson }} />;
  const needed = Math.max(goal.atLeast ?? 0, toBeat);
  const tooMany = checked.set.length > (goal.atMost ?? Infinity);
  const tooFew =
    set !== lesson.start && checked.review?.valid && checked.set.length < needed && needed < Infinity;
  const startAgain = (): void => {
    choose(lesson.start);
    camera.fit();
  };

  return (
    <div className="lesson">
      <div className="story panel stack">
        <p className="hint">
          <a href="#/learn">Learn</a> › {place}
        </p>
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        {lesson.story.map((text) => (
          <p key={text}>{prose(text)}</p>
        ))}
      </div>
      <div className="task stack">
        <div className={`card stack${solved ? ' solved' : ''}`}>
          <p role="status" aria-label="Task">
            <strong>{solved ? 'Well done.' : 'Your task.'}</strong>{' '}
            {prose(solved ? lesson.moral : lesson.task)}
            {!solved && hinted && <span className="tip">{prose(lesson.hint)}</span>}
          </p>
          {beats && (
            <p className="score" aria-label="Score">
              {algorithmTitle(beats.algorithm)}: <strong>{rival.value?.set.length ?? '…'}</strong> · You:{' '}
              <strong>{checked.review?.valid === false ? 'not valid' : checked.set.length}</strong>
            </p>
          )}
          {rival.error && (
            <Problem>
              {rival.error}{' '}
              <Button look="link" onClick={rival.retry}>
                Run the solver again
              </Button>
            </Problem>
          )}
          <div className="row">
            <Button
              icon={Lightbulb}
              aria-pressed={hinted}
              disabled={solved}
              onClick={() => setHinted(!hinted)}
            >
              Hint
            </Button>
            <Button icon={RotateCcw} onClick={startAgain}>
              Start again
            </Button>
            <a
              className={`button ${solved ? 'primary' : 'quiet'}`}
              href={`#/learn${next ? `/${next.id}` : ''}`}
            >
              {!next ? 'Contents' : solved ? 'Next' : 'Skip'}
              <ArrowRight aria-hidden />
            </a>
          </div>
        </div>
        <div className="row whys">
          {demos.map((demo) => (
            <Button
              key={demo.algorithm}
              icon={Play}
              look="link"
              onClick={() => openInExplore(demo.graph ?? lesson.graph, [], demo)}
            >
              Watch {algorithmTitle(demo.algorithm)}
            </Button>
          ))}
          <Button icon={SquareArrowOutUpRight} look="link" onClick={() => openInExplore(lesson.graph, set)}>
            Open in Explore
          </Button>
        </div>
      </div>
      <div className="stage">
        <Caption onClose={opened && (() => setOpened(null))}>
          {why
            ? reasonOf(why, labels, 'mutual') +
              (tooMany ? ' But that takes too many: click a vertex again to unchoose it.' : '')
            : tooFew
              ? `This set of ${checked.set.length} is valid, but the task needs ${needed}.`
              : 'Click a vertex to choose or unchoose it. Click a dashed arc to see why it is there.'}
        </Caption>
        <div className="stage-canvas">
          <GraphCanvas label={diagram.name} {...{ diagram, marks, camera }} gestures={{ tap }} />
        </div>
        <div className="stage-foot">
          {!goal.hides && <VerdictView checked={checked} />}
          <div className="grow">
            {!goal.hides && (
              <Switch label="Mark vertices that can be added" value={showAddable} onChange={setShowAddable} />
            )}
            <Legend marks={marks} />
          </div>
          <ZoomButtons camera={camera} />
        </div>
      </div>
    </div>
  );
}
