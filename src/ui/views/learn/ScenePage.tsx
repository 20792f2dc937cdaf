import { ArrowRight, Eye, Play, SquareArrowOutUpRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { isAboutRobots, isExercise, type DeckScene } from '../../../documents/deck';
import { jobOf, type GraphDocument } from '../../../documents/graph-document';
import { answerTo, type Answer } from '../../../documents/hand-in';
import { exerciseKind } from '../../../lessons/exercise-kinds';
import { demoScene, withParts } from '../../../lessons/lesson';
import { starterOf, withProgram } from '../../../lessons/programs';
import { kindOf, titleOf } from '../../../lessons/wording';
import { asWatched } from '../../../solvers/implied';
import { notify, reportError } from '../../../state/app/notices';
import { navigate } from '../../../state/app/route';
import { hideMu, useScreen } from '../../../state/app/screen';
import { putOnDesk, setAnswer } from '../../../state/classroom/answers';
import type { OpenDeck } from '../../../state/classroom/decks';
import { startShow } from '../../../state/classroom/show';
import { useSaved } from '../../../state/storage/saved';
import { closeGuest, openDocument, PLACE } from '../../../state/workspace/library';
import { watch } from '../../../state/workspace/player';
import { openRobots, setupOf } from '../../../state/workspace/robots';
import { algorithmTitle } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { Prose } from '../../controls/Prose';
import { Board } from './Board';
import { ExerciseCard } from './ExerciseCard';
import { MomentBoard } from './MomentBoard';
import { OtherVersion } from './OtherVersion';
import { PartsBoard } from './PartsBoard';
import { RobotBoard } from './RobotBoard';
import { useProgram } from './use-program';
import { useStill } from './use-still';

/** As a document of its own: whatever the user was working on stays in the library. */
function openInExplore(document: GraphDocument, hasTask: boolean): void {
  const { id } = openDocument(document, true).get(PLACE);
  // μ would give the answer away.
  if (hasTask && id && !useScreen.getState().hidesMu) hideMu(id);
  navigate('explore');
}

function openInRobots(document: GraphDocument, slides: Answer['pairs']): void {
  openDocument({ ...document, robots: { ...setupOf(document), slides } }, true);
  openRobots();
  navigate('robots');
}

/** In a guest workspace, so that the user's own graph is back afterwards. */
function watchInExplore({ document }: Pick<DeckScene, 'document'>): void {
  const { hash } = location;
  const onLeave = (): void => {
    closeGuest();
    location.hash = hash;
  };
  watch(asWatched(jobOf(document)), { onLeave }, openDocument(document, true, true));
  navigate('explore');
}

interface Props {
  readonly open: OpenDeck;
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
export function ScenePage({ open, scene, place, next, shared, explorable, onSolved }: Props): ReactElement {
  const { document, caption, demos = [] } = scene;
  const start = useMemo((): Answer => ({ set: document.set, pairs: [] }), [document]);
  const sheet = useSaved(open.answers);
  // What is no answer is not kept: a link's set until it is changed, and the clicks on a scene without a task.
  const [unkept, setUnkept] = useState<Answer | undefined>(shared && { set: shared, pairs: [] });
  const given = unkept ?? (isExercise(scene) ? answerTo(sheet, scene) : undefined);
  const [concealed, setConcealed] = useState(!!scene.conceal);
  const embedded = useScreen((screen) => screen.embedded);
  const answer = given ?? start;
  const hasRobots = scene.task ? isAboutRobots(scene.task.goal) : scene.moment?.kind === 'robots';
  const hasParts = !!scene.task && exerciseKind(scene.task.goal).answer.changesParts;
  const still = useStill(scene);
  const give = (changed: Answer | null): void => {
    setUnkept(isExercise(scene) ? undefined : (changed ?? undefined));
    if (isExercise(scene)) setAnswer(open, scene, changed);
  };
  const writing = useProgram(scene, answer, give);
  const view = (viewing: Parameters<typeof startShow>[0]['viewing']): void =>
    void startShow({ key: open.key, scene: scene.id, alone: true, viewing, from: location.hash }).catch(
      reportError,
    );
  useEffect(() => {
    putOnDesk({ scene, answer });
    return () => putOnDesk(null);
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
  if (writing?.player) return writing.player;
  return (
    <div className={writing ? 'lesson writing' : 'lesson'}>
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
        {isExercise(scene) && !given && <OtherVersion open={open} exercise={scene} />}
        {isExercise(scene) ? (
          <ExerciseCard
            exercise={scene}
            answer={answer}
            begun={!!given}
            tried={writing?.mark}
            onRestart={() => {
              give(null);
              if (given) notify('Your answer is cleared.', 'info', { label: 'Undo', run: () => give(given) });
            }}
            onSolved={unkept ? undefined : onSolved}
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
              <Button icon={Play} onClick={() => view({ conceal: concealed && !scene.proof })}>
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
                onClick={() => (explorable ? watchInExplore(demoScene(demo)) : view({ demo: i }))}
              >
                Watch {algorithmTitle(demo.algorithm)}
              </Button>
            ))}
          {explorable && hasParts && (
            <Button
              icon={Play}
              look="link"
              onClick={() => watchInExplore({ document: withParts(document, answer.parts) })}
            >
              Watch this run, and race it
            </Button>
          )}
          {explorable && !hasParts && (
            <Button
              icon={SquareArrowOutUpRight}
              look="link"
              onClick={() =>
                hasRobots
                  ? openInRobots(document, answer.pairs)
                  : writing
                    ? openInExplore(withProgram(document, answer.program ?? starterOf(document)), false)
                    : openInExplore({ ...document, set: answer.set }, isExercise(scene))
              }
            >
              {hasRobots ? 'Open in Robots, with the planner' : 'Open in Explore'}
            </Button>
          )}
        </div>
      </div>
      {writing ? (
        writing.board
      ) : hasRobots ? (
        <RobotBoard {...{ document, answer }} onAnswer={give} />
      ) : hasParts ? (
        <PartsBoard {...{ document, answer }} onAnswer={give} />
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
