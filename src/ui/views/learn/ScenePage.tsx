import { ArrowRight, Eye, Play, SquareArrowOutUpRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isAboutRobots, isExercise, type Deck, type DeckScene } from '../../../documents/deck';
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
import { viewScene } from '../../../state/show';
import { jobOf } from '../../../state/solving';
import { currentSheet, openDocument, undo } from '../../../state/workspace';
import { algorithmTitle } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { Prose } from '../../controls/Prose';
import { Board } from './Board';
import { MomentBoard } from './MomentBoard';
import { RobotBoard } from './RobotBoard';
import { ExerciseCard } from './ExerciseCard';
import { useStill } from './use-still';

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

async function watchDemo(
  { algorithm, graph }: NonNullable<DeckScene['demos']>[number],
  explorable = false,
): Promise<void> {
  const document = { ...familyDocument(graph), solver: { ...DEFAULT_SOLVER, algorithm } };
  if (explorable) return openInExplore(document, true);
  const moment = { kind: 'run', watch: algorithm, at: { step: 0 } } as const;
  await viewScene({ id: 'demo', title: '', caption: '', document, moment });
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
}

/** A scene as a student gets it: its words, its task if it has one, and the board. Lessons are such scenes. */
export function ScenePage({ deck, scene, place, next, shared, explorable, onSolved }: Props): ReactElement {
  const { document, caption, demos = [] } = scene;
  const start = useMemo((): Answer => ({ set: document.set, pairs: [] }), [document]);
  const [given, setGiven] = useState(() =>
    shared ? { set: shared, pairs: [] } : isExercise(scene) ? answerTo(deck, scene) : undefined,
  );
  const [isOwn, setOwn] = useState(!shared);
  const [concealed, setConcealed] = useState(!!scene.conceal);
  const embedded = useScreen((screen) => screen.embedded);
  const answer = given ?? start;
  const hasRobots = scene.task ? isAboutRobots(scene.task.goal) : scene.moment?.kind === 'robots';
  const still = useStill(scene);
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
          <ExerciseCard
            exercise={scene}
            answer={answer}
            begun={!!given}
            onRestart={() => give(null)}
            onSolved={isOwn ? onSolved : undefined}
            onward={onward}
          />
        ) : (
          <div className="row">
            {concealed && !still && (
              <Button icon={Eye} onClick={() => setConcealed(false)}>
                Reveal
              </Button>
            )}
            {(scene.moment ?? scene.proof) && (
              <Button
                icon={Play}
                onClick={() =>
                  void viewScene({ ...scene, conceal: concealed && !scene.proof }).catch(reportError)
                }
              >
                See the {kindOf(scene).toLowerCase().replace('the ', '')}
              </Button>
            )}
            {onward(true)}
          </div>
        )}
        <div className="row whys">
          {!embedded &&
            demos.map((demo, i) => (
              <Button
                key={i}
                icon={Play}
                look="link"
                onClick={() => void watchDemo(demo, explorable).catch(reportError)}
              >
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
      ) : still ? (
        <MomentBoard {...{ document, still }} />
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
