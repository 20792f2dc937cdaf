import { Send } from 'lucide-react';
import type { ReactElement } from 'react';
import { isExercise } from '../../../documents/deck';
import { titleOf } from '../../../lessons/wording';
import { handInOf, useAnswers } from '../../../state/answers';
import type { OpenDeck } from '../../../state/decks';
import { useScreen } from '../../../state/screen';
import { HandInPage } from './HandInPage';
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
  const { answers } = handInOf(
    deck,
    useAnswers((all) => all[deck.id]),
  );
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
          const state = !one.task
            ? ''
            : answers.some((answer) => answer.scene === one.id)
              ? 'answered'
              : 'exercise';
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
    </>
  );
  return (
    <ScenePage
      key={`${key} ${scene.id}`}
      {...{ deck, scene }}
      place={!embedded && place}
      next={embedded ? undefined : index < scenes.length - 1 ? { href: hrefOf(index + 2) } : last}
    />
  );
}
