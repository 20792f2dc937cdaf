import { useMemo, type ReactElement } from 'react';
import { builtInDecks, COURSES } from '../../../lessons/catalogue';
import { markCompleted } from '../../../state/app/preferences';
import { useRoute } from '../../../state/app/route';
import { loadDeck, useDecks, type OpenDeck } from '../../../state/classroom/decks';
import { Problem } from '../../controls/fields';
import { useAnswer } from '../../controls/use-answer';
import { Contents } from './Contents';
import { DeckPage } from './DeckPage';
import { MarksPage } from './MarksPage';
import { ScenePage } from './ScenePage';
import { Teach } from './Teach';
import { WorkPage } from './WorkPage';

const DECK_PAGES = { deck: DeckPage, work: WorkPage, marks: MarksPage };

/** Shows its page once the deck, its answers and its hand-ins have been read. */
function WithDeck({
  deckKey,
  page,
}: {
  readonly deckKey: string;
  page(open: OpenDeck): ReactElement;
}): ReactElement {
  const { value: loaded, error } = useAnswer(useMemo(() => () => loadDeck(deckKey), [deckKey]));
  const open = useDecks((decks) => decks[deckKey]);
  if (open && (loaded || open.origin === 'built-in')) return page(open);
  if (!loaded && !error) return <p className="loading">Opening the deck…</p>;
  return (
    <div className="page">
      <Problem>
        {error ?? 'This deck has been deleted.'} <a href="#/learn">Go to Learn</a>
      </Problem>
    </div>
  );
}

/** The vertices in a link's `set=`, if they all exist. */
function readSet(text: string | null, n: number): number[] | undefined {
  const set = [...new Set(text?.split(',').filter(Boolean).map(Number))].sort((a, b) => a - b);
  return text !== null && set.every((v) => Number.isInteger(v) && v >= 0 && v < n) ? set : undefined;
}

export default function Learn(): ReactElement {
  const { page, rest, query } = useRoute();
  if (page === 'teach') return <Teach />;
  if (page === 'deck' || page === 'work' || page === 'marks') {
    const Page = DECK_PAGES[page];
    return (
      <WithDeck deckKey={rest[0] ?? ''} page={(open) => <Page key={open.key} open={open} at={rest[1]} />} />
    );
  }
  const lessons = builtInDecks().flatMap((deck) => {
    const unit = COURSES.find(({ id }) => id === deck.id)?.unit;
    return unit
      ? deck.scenes.map((scene, i) => ({ deck, scene, place: `${unit} ${i + 1} of ${deck.scenes.length}` }))
      : [];
  });
  const at = lessons.findIndex(({ scene }) => scene.id === page);
  if (at < 0) return <Contents unknownPage={page} />;
  const { deck, scene, place } = lessons[at];
  const following = lessons.at(at + 1)?.scene.id;
  const lesson = (open: OpenDeck): ReactElement => (
    <ScenePage
      key={`${page} ${query.get('set')}`}
      {...{ open, scene }}
      place={
        <p className="hint">
          <a href="#/learn">Learn</a> › {place}
        </p>
      }
      next={following ? { href: `#/learn/${following}` } : { href: '#/learn', label: 'Contents' }}
      shared={readSet(query.get('set'), scene.document.graph.n)}
      explorable
      onSolved={() => markCompleted(scene.id)}
    />
  );
  return <WithDeck deckKey={deck.id} page={lesson} />;
}
