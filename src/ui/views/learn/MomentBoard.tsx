import { useMemo, useState, type ReactElement } from 'react';
import type { GraphDocument } from '../../../documents/graph-document';
import { fillNames, type Still } from '../../../solvers/playback/frame';
import { Camera } from '../../canvas/camera';
import { Caption } from '../../canvas/Caption';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import { Legend } from '../../canvas/Legend';
import { useOnStage } from '../../canvas/stage-state';
import { ViewMenu } from '../../canvas/ViewMenu';
import { useStillMarks } from '../../player/still-marks';

/** A moment of a run or a race, as its lecturer kept it. */
export function MomentBoard({
  document,
  still,
}: {
  readonly document: GraphDocument;
  readonly still: Still;
}): ReactElement {
  const [camera] = useState(() => new Camera());
  const [pointed, setPointed] = useState<number | null>(null);
  const gestures = useMemo(() => ({ hover: setPointed }), []);
  const marks = useStillMarks(document, still, pointed);
  useOnStage(marks, document);
  return (
    <div className="stage">
      <Caption>{fillNames(still.caption, document.labels)}</Caption>
      <div className="stage-canvas">
        <GraphCanvas label={document.name} diagram={document} {...{ marks, camera, gestures }} />
      </div>
      <div className="stage-foot">
        <Legend marks={marks} words={still.words} />
        <ViewMenu camera={camera} />
      </div>
    </div>
  );
}
