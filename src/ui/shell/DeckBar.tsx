import {
  ArrowLeft,
  ChevronLeft,
  ChevronRight,
  Eye,
  EyeOff,
  KeyRound,
  RotateCcw,
  Save,
  X,
} from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { isExercise } from '../../documents/deck';
import { promptOf, titleOf } from '../../lessons/wording';
import { reportError } from '../../state/app/notices';
import { useScreen } from '../../state/app/screen';
import { useDecks } from '../../state/classroom/decks';
import { isConcealed } from '../../state/classroom/scenes';
import {
  endShow,
  resetScene,
  reveal,
  sceneIn,
  showAnswer,
  turnScene,
  updateScene,
  useShow,
} from '../../state/classroom/show';
import { Button } from '../controls/Button';
import { Prose } from '../controls/Prose';
import { setPresenting } from './presenting';

/** Over whichever view a scene opens in: its words, and the way through the deck. */
export default function DeckBar(): ReactElement | null {
  const show = useShow((state) => state.show);
  const open = useDecks((decks) => decks[show?.key ?? '']);
  const { concealed, embedded } = useScreen();
  const scene = useMemo(() => sceneIn(show, open), [show, open]);
  if (!show) return null;
  const { alone } = show;
  const scenes = open?.present.scenes ?? [];
  const index = scenes.findIndex(({ id }) => id === show.scene);
  const leave = (): void => {
    setPresenting(false);
    endShow();
  };
  return (
    <section className="deck-bar" aria-label="Deck">
      {alone && !embedded && (
        <Button icon={ArrowLeft} onClick={leave}>
          Back to the deck
        </Button>
      )}
      <div className="deck-words" role="status" aria-label="Scene">
        <h2>{scene ? titleOf(scene) : 'This scene has been removed'}</h2>
        {scene && (
          <p>
            {isExercise(scene) && (
              <strong>
                <Prose text={promptOf(scene)} />{' '}
              </strong>
            )}
            <Prose text={scene.caption} />
          </p>
        )}
      </div>
      <div className="row deck-controls">
        {(concealed || (scene && isConcealed(scene))) && (
          <Button icon={concealed ? Eye : EyeOff} look={concealed ? 'primary' : undefined} onClick={reveal}>
            {concealed ? 'Reveal' : 'Hide'}
          </Button>
        )}
        {scene?.task && !alone && (
          <Button icon={KeyRound} onClick={() => void showAnswer().catch(reportError)}>
            An answer
          </Button>
        )}
        <Button icon={RotateCcw} onClick={resetScene}>
          Reset
        </Button>
        {open?.origin === 'own' && scene && !alone && (
          <Button
            icon={Save}
            className="optional"
            title="Make what is on screen this scene"
            onClick={() => void updateScene().catch(reportError)}
          >
            Update the scene
          </Button>
        )}
        {!alone && (
          <div className="row tight">
            <p className="hint deck-keys">
              <kbd>←</kbd> <kbd>→</kbd> or a clicker
              {scene?.moment && <span>Shift + arrow: one step</span>}
            </p>
            <Button
              icon={ChevronLeft}
              label="Previous scene"
              disabled={index === 0}
              onClick={() => turnScene(-1)}
            />
            <span className="deck-count">
              {index < 0 ? '–' : index + 1} / {scenes.length}
            </span>
            <Button
              icon={ChevronRight}
              label="Next scene"
              disabled={index >= scenes.length - 1}
              onClick={() => turnScene(1)}
            />
          </div>
        )}
        {!alone && (
          <Button icon={X} look="quiet" aria-label="Close the deck" onClick={leave}>
            Close
          </Button>
        )}
      </div>
    </section>
  );
}
