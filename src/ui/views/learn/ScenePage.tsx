import { ArrowRight, Eye, Play, SquareArrowOutUpRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isExercise, type Deck, type DeckScene } from '../../../documents/deck';
import { DEFAULT_SOLVER, type GraphDocument } from '../../../documents/graph-document';
import type { Answer } from '../../../documents/hand-in';
import { familyDocument } from '../../../lessons/lesson';
import { kindOf, titleOf } from '../../../lessons/wording';
import { answerTo, setAnswer, useDesk } from '../../../state/answers';
import { reportError } from '../../../state/notices';
import { closePlayer, watch } from '../../../state/player';
import { openRobots, setupOf } from '../../../state/robots';
import { navigate } from '../../../state/route';
import { useScreen } from '../../../state/screen';
import { jobOf } from '../../../state/solving';
import { currentSheet, openDocument, undo } from '../../../state/workspace';
import { algorithmTitle } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { Prose } from '../../controls/Prose';
import { Board } from './Board';
import { RobotBoard } from './RobotBoard';
import { TaskCard } from './TaskCard';

/** As a document of its own: whatever the user was working on stays in the library. */
function openInExplore(document: GraphDocument, isWatched = false): void {
  openDocument(document, { disposable: true });
  const { hash } = location;
  const onLeave = (): void => {
    if (currentSheet().disposable) undo();
    location.hash = hash;
  };
  if (isWatched) watch(jobOf(document), { onLeave });
  else closePlayer();
  navigate('explore');
}

function openInRobots(document: GraphDocument, slides: Answer['pairs']): void {
  openDocument({ ...document, robots: { ...setupOf(document), slides } }, { disposable: true });
  openRobots();
  navigate('robots');
}

function watchDemo({ algorithm, graph }: NonNullable<DeckScene['demos']>[number]): void {
  try {
    openInExplore({ ...familyDocument(graph), solver: { ...DEFAULT_SOLVER, algorithm } }, true);
  } catch (error) {
    reportError(error);
  }
}

interface Props {
  readonly deck: Deck;
  readonly scene: DeckScene;
  /** Where it stands in its deck. */
  readonly place: ReactNode;
  readonly next?: { readonly href: string; readonly label?: string };
  /** A set that came with the link. It is not kept until it is changed. */
  readonly shared?: readonly number[];
  /** A built-in lesson may be taken to Explore and its solvers. */
  readonly explorable?: boolean;
  onSolved?(): void;
  /** Plays the scene's run, race or proof. */
  onPlay?(): void;
}

/** A scene as a student gets it: its words, its task if it has one, and the board. Lessons are such scenes. */
export function ScenePage({
  deck,
  scene,
  place,
  next,
  shared,
  explorable,
  onSolved,
  onPlay,
}: Props): ReactElement {
  const { document, caption, demos = [] } = scene;
  const start = useMemo((): Answer => ({ set: document.set, pairs: [] }), [document]);
  const [given, setGiven] = useState(() =>
    shared ? { set: shared, pairs: [] } : isExercise(scene) ? answerTo(deck, scene) : undefined,
  );
  const [isOwn, setOwn] = useState(!shared);
  const [concealed, setConcealed] = useState(!!scene.conceal);
  const embedded = useScreen((screen) => screen.embedded);
  const answer = given ?? start;
  const hasRobots = (scene.task?.goal ?? scene.moment)?.kind === 'robots';
  const give = (changed: Answer | null): void => {
    setGiven(changed ?? undefined);
    setOwn(true);
    if (isExercise(scene)) setAnswer(deck, scene, changed);
  };
  useEffect(() => {
    useDesk.setState({ desk: { scene, answer } });
    return () => useDesk.setState({ desk: null });
  }, [scene, answer]);

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => void (embedded || heading.current?.focus({ preventScroll: true })), [embedded]);

  const onward = (isDone: boolean): ReactNode =>
    next && (
      <a className={`button ${isDone ? 'primary' : 'quiet'}`} href={next.href}>
        {next.label ?? (isDone ? 'Next' : 'Skip')}
        <ArrowRight aria-hidden />
      </a>
    );
  return (
    <div className="lesson">
      <div className="lesson-head">
        {place}
        <h2 ref={heading} tabIndex={-1}>
          {titleOf(scene)}
        </h2>
      </div>
      <div className="story panel stack" tabIndex={caption ? 0 : undefined}>
        {caption.split('\n').map(
          (text, i) =>
            text && (
              <p key={i}>
                <Prose text={text} />
              </p>
            ),
        )}
      </div>
      <div className="task stack">
        {isExercise(scene) ? (
          <TaskCard
            exercise={scene}
            answer={answer}
            begun={!!given}
            onRestart={() => give(null)}
            onSolved={isOwn ? onSolved : undefined}
            onward={onward}
          />
        ) : (
          <div className="row">
            {concealed && (
              <Button icon={Eye} onClick={() => setConcealed(false)}>
                Reveal
              </Button>
            )}
            {onPlay && (scene.moment ?? scene.proof) && (
              <Button icon={Play} onClick={onPlay}>
                See the {kindOf(scene).toLowerCase().replace('the ', '')}
              </Button>
            )}
            {onward(true)}
          </div>
        )}
        <div className="row whys">
          {!embedded &&
            demos.map((demo, i) => (
              <Button key={i} icon={Play} look="link" onClick={() => watchDemo(demo)}>
                Watch {algorithmTitle(demo.algorithm)}
              </Button>
            ))}
          {explorable && (
            <Button
              icon={SquareArrowOutUpRight}
              look="link"
              onClick={() =>
                hasRobots
                  ? openInRobots(document, answer.pairs)
                  : openInExplore({ ...document, set: answer.set })
              }
            >
              {hasRobots ? 'Open in Robots, with the planner' : 'Open in Explore'}
            </Button>
          )}
        </div>
      </div>
      {hasRobots ? (
        <RobotBoard {...{ document, answer }} onAnswer={give} />
      ) : (
        <Board
          {...{ scene, answer }}
          feedback={scene.task?.feedback ?? (concealed ? 'none' : 'full')}
          onAnswer={give}
        />
      )}
    </div>
  );
}
