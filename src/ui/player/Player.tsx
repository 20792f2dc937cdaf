import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { fillNames, type Still } from '../../solvers/playback/frame';
import type { Inset } from '../../solvers/playback/insets';
import { jobIn } from '../../solvers/playback/subject';
import { runsProgram } from '../../solvers/programs/program';
import { useIsViewing } from '../../state/app/screen';
import { useDiagram, useDocument } from '../../state/workspace/current';
import { rateOf, usePlayer, type Playback } from '../../state/workspace/player';
import { GraphCanvas } from '../canvas/GraphCanvas';
import { Legend } from '../canvas/Legend';
import { Motion } from '../canvas/Motion';
import { stageCamera, useOnStage } from '../canvas/stage-state';
import { ViewMenu } from '../canvas/ViewMenu';
import { partKeys, programNameOf, runName } from '../controls/algorithms';
import { Boundary } from '../controls/Boundary';
import { lazyPart } from '../controls/lazy-part';
import { useMedia } from '../controls/media';
import { useKnowledge } from '../verdict/analysis';
import { Change } from './Change';
import { InsetPanel } from './InsetPanel';
import { useLimit } from './limit';
import { PhaseBar } from './PhaseBar';
import { PlayerFoot } from './PlayerFoot';
import { PlayerHead } from './PlayerHead';
import { Pseudocode } from './Pseudocode';
import { RunningProgram } from './RunningProgram';
import { isRushed, moveTime, useStillMarks } from './still-marks';

const RunChart = lazyPart(() => import('./RunChart'));

const NO_STILL: Still = { line: -1, title: '', caption: 'Working on the first step…', marks: {} };
const POINTING_WORDS = {
  pairs: 'to each orange vertex that it cannot see',
  counts: '',
  shades: '',
  entering: '',
  leaving: '',
  proposed: '',
};
const VIEW_MENU = <ViewMenu camera={stageCamera} />;

/** Fewer gauges than this stand in a strip over the pseudocode, where a column would be nearly empty. */
const LEAST_FOR_COLUMN = 4;

type Room = Inset['kind'] | 'strip';
const roomFor = (inset: Inset): Room =>
  inset.kind === 'gauges' && inset.gauges.length < LEAST_FOR_COLUMN ? 'strip' : inset.kind;

interface Props {
  /** For the program of an exercise, which hears of each edit. Nothing else of its run may be changed. */
  onEdit?(source: string): void;
}

function Watching({ playback, onEdit }: Props & { readonly playback: Playback }): ReactElement {
  const { graph, labels, name, variant } = useDocument();
  const diagram = useDiagram();
  const knowledge = useKnowledge();
  const [{ mu }, limit] = [knowledge, useLimit(knowledge, variant)];
  const { subject, playing, pseudocode, outline, ended, result, earlier } = playback;
  // Until a changed run has got as far, the last frame of the one before stays, faded.
  const frame = playback.frame ?? earlier?.frame ?? null;
  const isStale = frame !== playback.frame;
  const still = frame?.still ?? NO_STILL;
  const job = jobIn(subject);
  const changeable = useIsViewing() ? null : job;
  const hasProgram = !!job && runsProgram(job);
  const isWhole = hasProgram && programNameOf(job) !== undefined;
  const rate = playing ? rateOf(playback) : null;
  const moveMs = moveTime(rate, useMedia('(prefers-reduced-motion: reduce)'));

  const [pointed, setPointed] = useState<number | null>(null);
  const gestures = useMemo(
    () => ({ hover: setPointed, tap: ({ vertex }: { vertex: number | null }) => setPointed(vertex) }),
    [],
  );
  const marks = useStillMarks(diagram, still, pointed);
  useOnStage(marks);

  // Once there has been an inset its room is kept, so that the graph does not jump about.
  const [room, setRoom] = useState<Room>();
  const needed = still.inset && roomFor(still.inset);
  if (needed && needed !== room && (!room || needed !== 'strip')) setRoom(needed);
  const inset = still.inset ? (
    <InsetPanel inset={still.inset} {...{ diagram, limit, moveMs }} />
  ) : (
    room && <div className="inset" />
  );

  // The chart's code is heavy, and must not hold up the first frame.
  const [hasShown, setHasShown] = useState(false);
  if (frame && !hasShown) setHasShown(true);

  const foundBefore = earlier?.outline.stamps.at(-1)?.found;
  const comparison =
    earlier && frame?.chapter === 'Result'
      ? ` The run before (${runName(earlier.job, job ?? undefined)}) reached ${foundBefore ?? 0}.`
      : '';

  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current?.focus({ preventScroll: true }), []);

  return (
    <div
      ref={root}
      tabIndex={-1}
      className={hasProgram ? 'player writing' : 'player'}
      data-inset={room}
      data-bare={job ? undefined : ''}
      aria-busy={isStale}
    >
      <PlayerHead
        {...{ subject, outline, ended, result, graph, earlier }}
        chapter={frame?.chapter}
        isFixed={!!onEdit}
      />
      <div className="stage">
        {frame ? <PhaseBar {...{ frame, outline }} /> : <div className="phase-bar" />}
        <div className="stage-canvas">
          <GraphCanvas
            label={name}
            camera={stageCamera}
            {...{ diagram, marks, gestures }}
            rushed={isRushed(rate)}
            fadeMs={pointed === null ? moveMs : 0}
            over={(picture, extent) =>
              moveMs > 0 && (
                <Motion
                  key={`${frame?.number} ${frame?.phase}`}
                  camera={stageCamera}
                  ms={moveMs}
                  {...{ picture, extent }}
                />
              )
            }
          />
        </div>
        <div className="stage-foot">
          <Legend marks={marks} words={marks.counts && marks.focus ? POINTING_WORDS : still.words} />
          {VIEW_MENU}
        </div>
      </div>
      <PlayerFoot
        {...{ playback, limit }}
        caption={
          isStale ? 'Running again, up to the same point…' : fillNames(still.caption, labels) + comparison
        }
      />
      {room !== 'strip' && inset}
      <div className="player-side" tabIndex={0} role="group" aria-label="Pseudocode and chart">
        {room === 'strip' && inset}
        {!isWhole && <Pseudocode lines={pseudocode} current={still.line} job={changeable} />}
        {changeable && partKeys(changeable.algorithm).length > 0 && (
          <Change job={changeable} {...{ result, earlier }} />
        )}
        {hasProgram && <RunningProgram {...{ job, still, result, isWhole, onEdit }} />}
        {job && hasShown && (
          <div className="section grow">
            <Boundary name="The chart">
              <RunChart {...{ job, outline, frame, mu, earlier }} />
            </Boundary>
          </div>
        )}
      </div>
    </div>
  );
}

export default function Player(props: Props): ReactElement | null {
  const playback = usePlayer((state) => state.playback);
  return playback && <Watching key={jobIn(playback.subject)?.algorithm} playback={playback} {...props} />;
}
