import { memo, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { fillNames, type Still } from '../../solvers/playback/frame';
import { jobIn } from '../../solvers/playback/subject';
import { useDiagram, useDocument } from '../../state/workspace/current';
import { rateOf, usePlayer, type Playback } from '../../state/workspace/player';
import { GraphCanvas } from '../canvas/GraphCanvas';
import { Legend } from '../canvas/Legend';
import { Motion } from '../canvas/Motion';
import { stageCamera, useOnStage } from '../canvas/stage-state';
import { ViewMenu } from '../canvas/ViewMenu';
import { runName } from '../controls/algorithms';
import { Boundary } from '../controls/Boundary';
import { lazyPart } from '../controls/lazy-part';
import { useMedia } from '../controls/media';
import { Section } from '../controls/Section';
import { useKnowledge } from '../verdict/analysis';
import { InsetPanel } from './InsetPanel';
import { PhaseBar } from './PhaseBar';
import { PlayerFoot } from './PlayerFoot';
import { PlayerHead } from './PlayerHead';
import { isRushed, moveTime, useStillMarks } from './still-marks';

const RunChart = lazyPart(() => import('./RunChart'));

const NO_STILL: Still = { line: -1, title: '', caption: 'Working on the first step…', marks: {} };
const POINTING_WORDS = {
  pairs: 'to each orange vertex that it cannot see',
  counts: 'its invisible pairs',
  entering: '',
  leaving: '',
  proposed: '',
};
const VIEW_MENU = <ViewMenu camera={stageCamera} />;

const Pseudocode = memo(function Pseudocode({
  lines,
  current,
}: {
  readonly lines: readonly string[];
  readonly current: number;
}): ReactElement {
  return (
    <Section title="Pseudocode" className="code">
      <ol className="pseudocode">
        {lines.map((line, i) => (
          <li
            key={i}
            aria-current={i === current ? 'step' : undefined}
            style={{ paddingLeft: `${1.1 + 0.45 * line.search(/\S/)}em` }}
          >
            {line}
          </li>
        ))}
      </ol>
    </Section>
  );
});

function Watching({ playback }: { readonly playback: Playback }): ReactElement {
  const { graph, labels, name } = useDocument();
  const diagram = useDiagram();
  const { mu } = useKnowledge();
  const { subject, frame, playing, pseudocode, outline, ended, result, earlier } = playback;
  const still = frame?.still ?? NO_STILL;
  const job = jobIn(subject);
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
  const [room, setRoom] = useState(still.inset?.kind);
  if (still.inset && room !== still.inset.kind && room !== 'tree') setRoom(still.inset.kind);

  const foundBefore = earlier?.outline.stamps.at(-1)?.found;
  const comparison =
    earlier && frame?.chapter === 'Result'
      ? ` The run before (${runName(earlier.job, job ?? undefined)}) reached ${foundBefore ?? 0}.`
      : '';

  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current?.focus({ preventScroll: true }), []);

  return (
    <div ref={root} tabIndex={-1} className="player" data-inset={room}>
      <PlayerHead {...{ subject, outline, ended, result, graph, earlier }} chapter={frame?.chapter} />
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
      <PlayerFoot playback={playback} caption={fillNames(still.caption, labels) + comparison} />
      {still.inset ? (
        <InsetPanel inset={still.inset} {...{ diagram, moveMs }} />
      ) : (
        room && <div className="inset" />
      )}
      <div className="player-side" tabIndex={0} role="group" aria-label="Pseudocode and chart">
        <Pseudocode lines={pseudocode} current={still.line} />
        {job && (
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

export default function Player(): ReactElement | null {
  const playback = usePlayer((state) => state.playback);
  return playback && <Watching key={JSON.stringify(jobIn(playback.subject))} playback={playback} />;
}
