import { Send } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { isExercise } from '../../../documents/deck';
import { answerTo } from '../../../documents/hand-in';
import { titleOf } from '../../../lessons/wording';
import { useScreen } from '../../../state/app/screen';
import type { OpenDeck } from '../../../state/classroom/decks';
import { useSaved } from '../../../state/storage/saved';
import { FreshStart } from './FreshStart';
import { HandInPage } from './HandInPage';
import { LaterVersion } from './LaterVersion';
import { ScenePage } from './ScenePage';

/** A deck as a student works through it. `at` is the number of a scene, or "hand-in". */
export function WorkPage({
  open,
  at = '1',
}: {
  readonly open: OpenDeck;
  readonly at?: string;
}): ReactElement {
  const { key, present: deck } = open;
  const { scenes } = deck;
  const embedded = useScreen((screen) => screen.embedded);
  const sheet = useSaved(open.answers);
  // The offer is for someone who arrives at another's answers. It must not push the board aside at the first tap.
  const [wasBegun] = useState(sheet.name !== '' || sheet.answers.length > 0);
  if (at === 'hand-in') return <HandInPage open={open} />;
  const index = Math.max(0, Math.min(scenes.length - 1, (Math.floor(Number(at)) || 1) - 1));
  const scene = scenes.at(index);
  if (!scene) return <p className="page">The deck “{deck.title}” has no scenes.</p>;
  const hrefOf = (page: number | string): string => `#/learn/work/${key}/${page}`;
  const hasExercises = scenes.some(isExercise);
  const last = hasExercises
    ? { href: hrefOf('hand-in'), label: 'Hand in' }
    : { href: '#/learn', label: 'Contents' };
  const place = (
    <>
      <div className="row spread">
        <p className="hint grow">
          <a href="#/learn">Learn</a> › {deck.title}
        </p>
        {hasExercises && index < scenes.length - 1 && (
          <a className="button" href={hrefOf('hand-in')}>
            <Send aria-hidden />
            Hand in
          </a>
        )}
      </div>
      <ol className="pips" aria-label="Scenes">
        {scenes.map((one, i) => {
          const state = !isExercise(one) ? '' : answerTo(sheet, one) ? 'answered' : 'exercise';
          return (
            <li key={one.id}>
              <a
                href={hrefOf(i + 1)}
                className={state}
                aria-current={i === index ? 'step' : undefined}
                title={titleOf(one)}
                aria-label={`${i + 1}. ${titleOf(one)}${state && `, ${state}`}`}
              >
                {i + 1}
              </a>
            </li>
          );
        })}
      </ol>
      <LaterVersion open={open} />
      {wasBegun && <FreshStart open={open} />}
    </>
  );
  return (
    <ScenePage
      key={`${key} ${scene.id}`}
      {...{ open, scene }}
      place={!embedded && place}
      next={embedded ? undefined : index < scenes.length - 1 ? { href: hrefOf(index + 2) } : last}
    />
  );
}
