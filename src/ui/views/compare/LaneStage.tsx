import { useMemo, type ReactElement } from 'react';
import type { Diagram } from '../../../graph/diagram';
import { duration } from '../../../graph/wording';
import { fillNames, type Still } from '../../../solvers/playback/frame';
import { RACE_RATE, useRace } from '../../../state/workspace/race';
import type { Marks } from '../../../visibility/marks';
import type { Camera } from '../../canvas/camera';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import { Legend } from '../../canvas/Legend';
import { useMedia } from '../../controls/media';
import { useThrottled } from '../../controls/use-throttled';
import { InsetCanvas } from '../../player/insets/InsetCanvas';
import type { Limit } from '../../player/insets/painting';
import { isRushed, moveTime, useStillMarks } from '../../player/still-marks';
import { bestWords } from './lane-names';

const STARTING: Still = { line: 0, title: 'Starting', caption: 'It has nothing to show yet.', marks: {} };

/** When frames come fast, a legend that followed each could not be read. */
const KEY_MS = 500;

interface Props {
  readonly id: number;
  readonly letter: string;
  readonly diagram: Diagram;
  readonly camera: Camera;
  /** There is room for the population, tree or gauges beside the graph. */
  readonly roomy: boolean;
  readonly limit?: Limit;
  readonly hovered: number | null;
  onHover(vertex: number | null): void;
  /** What the lane shows when it is not in the middle of its run. */
  readonly restingMarks: Marks;
  readonly children: ReactElement;
}

/** The part of a lane that follows the timeline. */
export function LaneStage({
  id,
  letter,
  diagram,
  camera,
  roomy,
  limit,
  hovered,
  onHover,
  restingMarks,
  children,
}: Props): ReactElement {
  const frame = useRace(({ frames }) => frames[id]);
  const isRacing = useRace(({ outlines }) => id in outlines);
  const rate = useRace(({ playing, speed, status }) =>
    status === 'computing' ? Infinity : playing ? (speed ?? RACE_RATE) : null,
  );
  const moveMs = moveTime(rate, useMedia('(prefers-reduced-motion: reduce)'));
  const still = frame?.still ?? STARTING;
  const { title, caption } = still.brief ?? still;
  const isUnderWay = isRacing && frame?.chapter !== 'Result';
  const marks = useStillMarks(diagram, still, isUnderWay ? hovered : null);
  const key = useMemo(() => <Legend marks={marks} words={still.words} />, [marks, still.words]);
  const rushedKey = useThrottled(key, KEY_MS);
  const gestures = useMemo(() => ({ hover: onHover }), [onHover]);
  return (
    <>
      <div className="lane-stage">
        <div className="lane-canvas">
          <GraphCanvas
            label={`The graph in lane ${letter}`}
            marks={isUnderWay ? marks : restingMarks}
            drawing={diagram}
            snug
            rushed={isUnderWay && rate !== null}
            {...{ diagram, camera, gestures }}
          />
        </div>
        {roomy && isRacing && (
          <div className="inset-room">
            {still.inset && <InsetCanvas inset={still.inset} {...{ diagram, limit, moveMs }} />}
          </div>
        )}
      </div>
      <div className="stack lane-foot" role="group" aria-label={`Account of lane ${letter}`} tabIndex={0}>
        {isUnderWay ? (
          <>
            <div className="lane-key">{isRushed(rate) ? rushedKey : key}</div>
            <p className="lane-now">
              <strong>{title}</strong>
              <span>
                <strong>{bestWords(frame)}</strong>, {duration(frame?.ms ?? 0)}
              </span>
            </p>
            <p className="hint lane-caption">{fillNames(caption, diagram.labels)}</p>
          </>
        ) : (
          children
        )}
      </div>
    </>
  );
}
