import { ArrowLeft, Check } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { frequencies } from '../../solvers/algorithms/evolution/population';
import { fillNames, type Slide } from '../../solvers/playback/frame';
import { closePlayer, leavePlayer, seek, stopRecording, usePlayer, type Playback } from '../../state/player';
import { showResult } from '../../state/solving';
import { useDocument } from '../../state/workspace';
import type { Marks } from '../../visibility/marks';
import { GraphCanvas } from '../canvas/GraphCanvas';
import { Legend, type LegendWords } from '../canvas/Legend';
import { stageCamera, useOnStage } from '../canvas/stage-state';
import { ZoomButtons } from '../canvas/ZoomButtons';
import { algorithmTitle, Dot } from '../controls/algorithms';
import { Boundary } from '../controls/Boundary';
import { Button } from '../controls/Button';
import { Segmented } from '../controls/fields';
import { lazyPart } from '../controls/lazy-part';
import { useMedia } from '../controls/media';
import { Section } from '../controls/Section';
import { useKnowledge } from '../verdict/analysis';
import { PopulationPanel } from './PopulationPanel';
import { Transport } from './Transport';

const RunChart = lazyPart(() => import('./RunChart'));

const NO_SLIDE: Slide = { line: -1, caption: 'Working on the first step…', marks: {} };

function legendWords({ job, phase }: Playback, { weights }: Marks): LegendWords {
  if (!job) return { shades: 'wave (numbers are distances)', blockers: 'stops the wave' };
  if (phase !== null) return { focus: 'gene that differs' };
  if (job.algorithm !== 'hypergraph') return { shades: 'often chosen' };
  return {
    path: 'the fixed path',
    hidden: 'deleted',
    ...(weights && { chosen: 'still in, sized by degree' }),
  };
}

function Head({ playback }: { readonly playback: Playback }): ReactElement {
  const { job, outline, place, ended, result, graph } = playback;
  const { chapters, stride } = outline;
  const chapter = chapters.findLast(({ start }) => start <= place);
  const finish = (): void => {
    closePlayer();
    if (result) showResult(graph, result);
  };
  return (
    <div className="player-head">
      <Button icon={ArrowLeft} look="quiet" onClick={leavePlayer}>
        Back
      </Button>
      <h2>
        {job && <Dot algorithm={job.algorithm} />}
        {job ? `${algorithmTitle(job.algorithm)}, seed ${job.seed}` : 'The visibility check'}
      </h2>
      <Segmented
        label="Chapters"
        value={String(chapter?.start)}
        options={chapters.map(({ title, start }) => ({ value: String(start), label: title }))}
        onChange={(start) => seek(Number(start))}
      />
      <p className="hint grow">{stride > 1 && `To save memory, one step in ${stride} is kept.`}</p>
      {!ended && <Button onClick={stopRecording}>Stop computing</Button>}
      {ended && result && (
        <Button icon={Check} onClick={finish}>
          Use the result
        </Button>
      )}
    </div>
  );
}

function Watching({ playback }: { readonly playback: Playback }): ReactElement {
  const { graph, labels, positions, name } = useDocument();
  const diagram = useMemo(() => ({ graph, labels, positions }), [graph, labels, positions]);
  const { mu } = useKnowledge();
  const { job, shot, phase, playing, speed, pseudocode, outline, place } = playback;
  const slide = shot?.phases[phase ?? -1] ?? shot?.slide ?? NO_SLIDE;
  const [shading, setShading] = useState(false);
  const still = useMedia('(prefers-reduced-motion: reduce)');
  const moveMs = still || (playing && speed > 4) ? 0 : Math.min(400, playing ? 700 / speed : 250);

  const marks = useMemo(
    (): Marks =>
      shading && slide.population
        ? { shades: frequencies(slide.population) }
        : { ...slide.marks, notes: slide.marks.notes?.map((note) => fillNames(note, labels)) },
    [slide, shading, labels],
  );
  useOnStage(marks);
  const bred = !!(slide.population ?? slide.strips);

  const root = useRef<HTMLDivElement>(null);
  useEffect(() => root.current?.focus({ preventScroll: true }), []);

  return (
    <div ref={root} tabIndex={-1} className={`player${bred ? ' breeding' : ''}`}>
      <Head playback={playback} />
      <div className="stage">
        <div className="stage-canvas">
          <GraphCanvas label={name} camera={stageCamera} {...{ diagram, marks }} fadeMs={moveMs} />
        </div>
        <div className="stage-foot">
          <Legend marks={marks} words={legendWords(playback, marks)} />
          <ZoomButtons camera={stageCamera} />
        </div>
      </div>
      <div className="player-foot">
        <p className="narration" role="status" aria-label="Narration" aria-live={playing ? 'off' : 'polite'}>
          {fillNames(slide.caption, labels)}
        </p>
        <Transport playback={playback} />
      </div>
      {bred && <PopulationPanel {...{ playback, moveMs, shading }} slide={slide} onShading={setShading} />}
      <div className="player-side" tabIndex={0} role="group" aria-label="Pseudocode and chart">
        <Section title="Pseudocode">
          <ol className="pseudocode">
            {pseudocode.map((line, i) => (
              <li
                key={i}
                aria-current={i === slide.line ? 'step' : undefined}
                style={{ paddingLeft: `${1.1 + 0.45 * line.search(/\S/)}em` }}
              >
                {line}
              </li>
            ))}
          </ol>
        </Section>
        {job && (
          <div className="section grow">
            <Boundary name="The chart">
              <RunChart algorithm={job.algorithm} {...{ outline, place, mu }} samples={slide.samples} />
            </Boundary>
          </div>
        )}
      </div>
    </div>
  );
}

export default function Player(): ReactElement | null {
  const playback = usePlayer((state) => state.playback);
  return playback && <Watching key={JSON.stringify(playback.job)} playback={playback} />;
}
