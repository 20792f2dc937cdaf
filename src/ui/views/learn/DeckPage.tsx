import {
  ClipboardCheck,
  Copy,
  GraduationCap,
  Pencil,
  Presentation,
  Redo2,
  Share2,
  Undo2,
} from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { isExercise, LONGEST } from '../../../documents/deck';
import { reportError } from '../../../state/app/notices';
import { showDialog, useScreen } from '../../../state/app/screen';
import { changeDeck, duplicateDeck, takeOver, travel, type OpenDeck } from '../../../state/classroom/decks';
import { startShow } from '../../../state/classroom/show';
import { redone, undone } from '../../../state/history';
import { useSaved } from '../../../state/storage/saved';
import { Button } from '../../controls/Button';
import { TextField } from '../../controls/fields';
import { setPresenting } from '../../shell/presenting';
import { isTyping } from '../../shell/shortcuts';
import { SceneCard } from './SceneCard';

export const goToDeck = (key: string): void => void (location.hash = `#/learn/deck/${key}`);

/** A deck as its lecturer sees it: all its scenes, to present, share and, if it is the user's own, to edit. */
export function DeckPage({ open }: { readonly open: OpenDeck }): ReactElement {
  const { key, origin, past, future, present: deck } = open;
  const { title, scenes } = deck;
  const versions = useSaved(open.versions).exercises;
  const editable = origin === 'own';
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const letter =
        (event.ctrlKey || event.metaKey) &&
        !isTyping(event.target) &&
        !useScreen.getState().dialog &&
        event.key.toLowerCase();
      if (letter === 'z' || letter === 'y') travel(key, letter === 'y' || event.shiftKey ? redone : undone);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [key]);
  const present = (): void => {
    setPresenting(true);
    startShow({ key }).catch(reportError);
  };
  return (
    <div className="page">
      <div className="contents stack">
        <p className="hint">
          <a href="#/teach">Teach</a> › {editable ? 'Your deck, saved as you go' : 'A deck'}
        </p>
        {editable ? (
          <div className="deck-title">
            <h2 className="visually-hidden">{title || 'Untitled deck'}</h2>
            <TextField
              label="Name of the deck"
              maxLength={LONGEST.title}
              value={title}
              onChange={(text) => changeDeck(key, (old) => ({ ...old, title: text }), 'title')}
            />
          </div>
        ) : (
          <h2>{title}</h2>
        )}
        <div className="row deck-tools">
          <Button icon={Presentation} look="primary" disabled={scenes.length === 0} onClick={present}>
            Present the deck
          </Button>
          {!editable && (
            <Button once icon={Pencil} onClick={() => goToDeck(takeOver(open))}>
              {origin === 'built-in' ? 'Edit a copy' : 'Edit'}
            </Button>
          )}
          {scenes.length > 0 && (
            <a className="button" href={`#/learn/work/${key}`}>
              <GraduationCap aria-hidden />
              Student’s view
            </a>
          )}
          <Button icon={Share2} disabled={scenes.length === 0} onClick={() => showDialog('share')}>
            Share the deck
          </Button>
          {scenes.some(isExercise) && (
            <a className="button" href={`#/learn/marks/${key}`}>
              <ClipboardCheck aria-hidden />
              Mark hand-ins
            </a>
          )}
          <span className="grow" />
          {editable && (
            <>
              <Button
                once
                icon={Copy}
                look="quiet"
                label="Duplicate the deck"
                onClick={() => goToDeck(duplicateDeck(deck))}
              />
              <Button
                icon={Undo2}
                look="quiet"
                disabled={past.length === 0}
                onClick={() => travel(key, undone)}
              >
                Undo
              </Button>
              <Button
                icon={Redo2}
                look="quiet"
                label="Redo"
                disabled={future.length === 0}
                onClick={() => travel(key, redone)}
              />
            </>
          )}
        </div>
        <ol className="stack" aria-label="Scenes">
          {scenes.map((scene, index) => (
            <SceneCard
              key={scene.id}
              deckKey={key}
              count={scenes.length}
              {...{ scene, index, editable, versions }}
            />
          ))}
        </ol>
        {editable && (
          <p className="drop-zone">
            <span>
              To add a scene, set it up in <a href="#/explore">Explore</a>, <a href="#/robots">Robots</a>, the
              player or <a href="#/compare">Compare</a>, and choose <strong>Add to deck</strong> in the Menu.
            </span>
          </p>
        )}
      </div>
    </div>
  );
}
