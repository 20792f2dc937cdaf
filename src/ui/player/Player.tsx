import { memo, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { fillNames, type Slide } from '../../solvers/playback/frame';
import { jobIn } from '../../solvers/playback/subject';
import { rateOf, usePlayer, type Playback } from '../../state/player';
import { useDiagram, useDocument } from '../../state/workspace';
import { GraphCanvas } from '../canvas/GraphCanvas';
import { Legend } from '../canvas/Legend';
import { Motion } from '../canvas/Motion';
import { stageCamera, useOnStage } from '../canvas/stage-state';
import { ZoomButtons } from '../canvas/ZoomButtons';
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
import { isRushed, moveTime, useSlideMarks } from './slide-marks';

const RunChart = lazyPart(() => import('./RunChart'));

const NO_SLIDE: Slide = { line: -1, title: '', caption: 'Working on the first step…', marks: {} };
const POINTING_WORDS = {
  pairs: 'to each orange vertex that it cannot see',
  counts: 'its invisible pairs',
  entering: '',
  leaving: '',
  proposed: '',
};
const ZOOM_BUTTONS = <ZoomButtons camera={stageCamera} />;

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
  const { subject, shot, playing, pseudocode, outline, ended, result, earlier } = playback;
  const slide = shot?.slide ?? NO_SLIDE;
  const job = jobIn(subject);
  const rate = playing ? rateOf(playback) : null;
  const moveMs = moveTime(rate, useMedia('(prefers-reduced-motion: reduce)'));

  const [pointed, setPointed] = useState<number | null>(null);
  const gestures = useMemo(
    () => ({ hover: setPointed, tap: ({ vertex }: { vertex: number | null }) => setPointed(vertex) }),
    [],
  );
  const marks = useSlideMarks(diagram, slide, pointed);
  useOnStage(marks);

  // Once there has been an inset its room is kept, so that the graph does not jump about.
  const [room, setRoom] = useState(slide.inset?.kind);
  if (slide.inset && room !== slide.inset.kind && room !== 'tree') setRoom(slide.inset.kind);

  const foundBefore = earlier?.outline.stamps.at(-1)?.found;
  const comparison =
    earlier && shot?.chapter === 'Result'
      ? ` The run before (${runName(earlier.job, job ?? undefined)}) reached ${foundBefore ?? 0}.`
      : '';

  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current?.focus({ preventScroll: true }), []);

  return (
    <div ref={root} tabIndex={-1} className="player" data-inset={room}>
      <PlayerHead {...{ subject, outline, ended, result, graph, earlier }} chapter={shot?.chapter} />
      <div className="stage">
        {shot ? <PhaseBar {...{ shot, outline }} /> : <div className="phase-bar" />}
        <div className="stage-canvas">
          <GraphCanvas
            label={name}
            camera={stageCamera}
            {...{ diagram, marks, gestures }}
            rushed={isRushed(rate)}
            fadeMs={pointed === null ? moveMs : 0}
            over={(scene, extent) =>
              moveMs > 0 && (
                <Motion
                  key={`${shot?.step} ${shot?.phase}`}
                  camera={stageCamera}
                  ms={moveMs}
                  {...{ scene, extent }}
                />
              )
            }
          />
        </div>
        <div className="stage-foot">
          <Legend marks={marks} words={marks.counts && marks.focus ? POINTING_WORDS : slide.words} />
          {ZOOM_BUTTONS}
        </div>
      </div>
      <PlayerFoot playback={playback} caption={fillNames(slide.caption, labels) + comparison} />
      {slide.inset ? (
        <InsetPanel inset={slide.inset} {...{ diagram, moveMs }} />
      ) : (
        room && <div className="inset" />
      )}
      <div className="player-side" tabIndex={0} role="group" aria-label="Pseudocode and chart">
        <Pseudocode lines={pseudocode} current={slide.line} />
        {job && (
          <div className="section grow">
            <Boundary name="The chart">
              <RunChart {...{ job, outline, shot, mu, earlier }} />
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
