import { FolderOpen, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { COURSES } from '../../../lessons/catalogue';
import { createDeck } from '../../../state/classroom/decks';
import { waitingPiles } from '../../../state/classroom/marking';
import { Button } from '../../controls/Button';
import { FilePicker } from '../../controls/FilePicker';
import { useStored } from '../../controls/use-stored';
import { DeckList } from '../../shell/DeckList';
import { AwaitedDeck, teachWithFile } from './AwaitedDeck';
import { goToDeck } from './DeckPage';

const READY = [
  {
    id: 'class',
    title: 'The ready 45-minute class',
    about: 'From the first invisible pair to a race of algorithms.',
  },
  {
    id: 'lab',
    title: 'The ready lab',
    about: 'Students write an algorithm, and the class holds a tournament.',
  },
  ...COURSES.map(({ id, title, items }) => ({
    id,
    title,
    about: `The ${items.length} pages of Learn, as a deck.`,
  })),
];

/** A lecturer's first page: the decks in this browser, and those that come with the app. */
export function Teach(): ReactElement {
  const awaited = useStored(waitingPiles) ?? [];
  return (
    <div className="page">
      <div className="contents stack">
        {awaited.map((pile) => (
          <AwaitedDeck key={pile.deck.id} pile={pile} />
        ))}
        <h2>Teach with decks</h2>
        <p>
          A deck is a row of live scenes to present, with exercises that students hand in. To add a scene, set
          it up in any view and choose <strong>Add to deck</strong> in the Menu.
        </p>
        <section className="stack" aria-label="Your decks">
          <div className="row">
            <Button once icon={Plus} look="primary" onClick={() => goToDeck(createDeck('My deck'))}>
              New deck
            </Button>
            <FilePicker icon={FolderOpen} onPick={teachWithFile}>
              Open a deck file
            </FilePicker>
          </div>
          <DeckList />
        </section>
        <h3>Ready to use</h3>
        <ul className="cards">
          {READY.map(({ id, title, about }) => (
            <li key={id}>
              <a className="card" href={`#/learn/deck/${id}`}>
                <span>
                  <strong>{title}</strong>
                  <span className="hint">{about}</span>
                </span>
              </a>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
