import { Undo2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { GraphDocument } from '../../../documents/graph-document';
import type { Answer } from '../../../documents/hand-in';
import { FIRST_SETUP, missionOf } from '../../../robots/setup';
import { ROBOT_WORDS } from '../../../robots/way-marks';
import { Camera } from '../../canvas/camera';
import { Caption } from '../../canvas/Caption';
import { Glide } from '../../canvas/Glide';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import { Legend } from '../../canvas/Legend';
import { useOnStage } from '../../canvas/stage-state';
import { ViewMenu } from '../../canvas/ViewMenu';
import { Button } from '../../controls/Button';
import { useSliding } from '../../robots/use-sliding';

interface Props {
  readonly document: GraphDocument;
  /** Its pairs are the slides, in order. */
  readonly answer: Answer;
  onAnswer(answer: Answer): void;
}

/** The robots of a picture, for a student to slide. It has no planner. */
export function RobotBoard({ document, answer, onAnswer }: Props): ReactElement {
  const [camera] = useState(() => new Camera());
  const mission = useMemo(() => missionOf(document.set, document.robots ?? FIRST_SETUP), [document]);
  const slide = (pairs: Answer['pairs']): void => onAnswer({ set: document.set, pairs });
  const { marks, words, gestures, sketch, caption, close, glide } = useSliding(
    document,
    mission,
    document.set,
    answer.pairs,
    slide,
  );
  const legend = useMemo(() => ({ ...ROBOT_WORDS, ...words }), [words]);
  useOnStage(marks, document);
  return (
    <div className="stage">
      <Caption onClose={close}>{caption}</Caption>
      <div className="stage-canvas">
        <GraphCanvas
          label={document.name}
          diagram={document}
          {...{ marks, camera, gestures, sketch }}
          over={(picture, extent) =>
            glide && <Glide key={glide.key} ms={glide.ms} {...{ picture, camera, extent }} />
          }
        />
      </div>
      <div className="stage-foot robots-foot">
        <Button
          icon={Undo2}
          disabled={answer.pairs.length === 0}
          onClick={() => slide(answer.pairs.slice(0, -1))}
        >
          Take back
        </Button>
        <Legend marks={marks} words={legend} />
        <ViewMenu camera={camera} />
      </div>
    </div>
  );
}
