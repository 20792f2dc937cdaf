import { ArrowDown, ArrowUp, Copy, Trash2 } from 'lucide-react';
import { memo, useMemo, type ReactElement } from 'react';
import { isExercise, LONGEST, MOST_SCENES, type DeckScene, type Exercise } from '../../../documents/deck';
import { changeWarning } from '../../../lessons/versions';
import { kindOf, promptOf, titleOf } from '../../../lessons/wording';
import { fillNames } from '../../../solvers/playback/frame';
import { notify, reportError } from '../../../state/app/notices';
import { addScene, changeScene, moveScene, removeScene } from '../../../state/classroom/decks';
import { isConcealed } from '../../../state/classroom/scenes';
import { startShow } from '../../../state/classroom/show';
import { newId } from '../../../state/storage/records';
import { MiniGraph } from '../../canvas/MiniGraph';
import { Button } from '../../controls/Button';
import { Switch, TextField } from '../../controls/fields';
import { Prose } from '../../controls/Prose';
import { marksOf } from '../../player/still-marks';
import { ExerciseFields } from '../../exercises/ExerciseFields';
import { useStill } from './use-still';

interface Props {
  readonly deckKey: string;
  readonly scene: DeckScene;
  readonly index: number;
  readonly count: number;
  readonly editable: boolean;
  /** The exercises as they have been given out. */
  readonly versions: readonly Exercise[];
}

export const SceneCard = memo(function SceneCard({
  deckKey,
  scene,
  index,
  count,
  editable,
  versions,
}: Props): ReactElement {
  const { id, document, pair, title, caption } = scene;
  const still = useStill(scene);
  const goal = scene.moment?.kind === 'robots' ? document.robots?.goal : undefined;
  const marks = useMemo(
    () => (still ? marksOf(still, document.labels) : { chosen: document.set, focus: pair, goal }),
    [still, document, pair, goal],
  );
  const change = (changes: Partial<DeckScene>, gesture?: string): void =>
    changeScene(deckKey, id, changes, gesture);
  const move = (by: number): void => moveScene(deckKey, id, by);
  const remove = (): void => {
    removeScene(deckKey, id);
    notify(`Removed “${titleOf(scene)}”. Undo brings it back. ${changeWarning(id, null, versions)}`.trim());
  };
  const warning = editable && changeWarning(id, scene, versions);
  return (
    <li className="card scene-card" aria-label={`Scene ${index + 1}`}>
      <div className="stack scene-picture">
        <p className="hint">
          <strong>{index + 1}</strong> · {kindOf(scene)}
        </p>
        <MiniGraph
          diagram={document}
          marks={marks}
          label={still ? fillNames(still.caption, document.labels) : undefined}
          width={168}
          height={124}
        />
        <Button onClick={() => void startShow({ key: deckKey, scene: id }).catch(reportError)}>
          {editable ? 'Open or change' : 'Open'}
        </Button>
      </div>
      {editable ? (
        <>
          <div className="stack">
            <TextField
              label="Title"
              placeholder={document.name}
              maxLength={LONGEST.title}
              value={title}
              onChange={(text) => change({ title: text }, 'title')}
            />
            <TextField
              label="Caption"
              lines={3}
              maxLength={LONGEST.caption}
              value={caption}
              onChange={(text) => change({ caption: text }, 'caption')}
            />
            <Switch
              label="Hide μ and the verdict until revealed"
              value={isConcealed(scene)}
              onChange={(on) => change({ conceal: on })}
            />
          </div>
          <ExerciseFields scene={scene} onChange={change} />
          <div className="scene-tools">
            <Button
              icon={ArrowUp}
              look="quiet"
              label="Move up"
              disabled={index === 0}
              onClick={() => move(-1)}
            />
            <Button
              icon={ArrowDown}
              look="quiet"
              label="Move down"
              disabled={index === count - 1}
              onClick={() => move(1)}
            />
            <Button
              once
              icon={Copy}
              look="quiet"
              label="Duplicate the scene"
              disabled={count >= MOST_SCENES}
              onClick={() => void addScene(deckKey, { ...scene, id: newId() }, id).catch(reportError)}
            />
            <Button once icon={Trash2} look="quiet" label="Remove the scene" onClick={remove} />
          </div>
        </>
      ) : (
        <div className="stack scene-words">
          <h3>{titleOf(scene)}</h3>
          <p>
            <Prose text={caption} />
          </p>
          {isExercise(scene) && (
            <p>
              <strong>Task.</strong> <Prose text={promptOf(scene)} />
            </p>
          )}
        </div>
      )}
      {warning && (
        <p className="caution scene-warning" role="status" aria-label="Changed exercise">
          {warning}
        </p>
      )}
    </li>
  );
});
