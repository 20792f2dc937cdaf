import { Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { isExercise, LONGEST } from '../../../documents/deck';
import { answerTo, handInOf, serialiseHandIn } from '../../../documents/hand-in';
import { counted } from '../../../graph/wording';
import { titleOf } from '../../../lessons/wording';
import { addressOf } from '../../../state/app/route';
import { setName } from '../../../state/classroom/answers';
import type { OpenDeck } from '../../../state/classroom/decks';
import { useSaved } from '../../../state/storage/saved';
import { askPool } from '../../../workers/pool';
import { Button } from '../../controls/Button';
import { Problem, TextField } from '../../controls/fields';
import { download } from '../../controls/files';
import { CopyField } from '../../controls/ShareLink';
import { useAnswer } from '../../controls/use-answer';
import { FreshStart } from './FreshStart';
import { LaterVersion } from './LaterVersion';

export function HandInPage({ open }: { readonly open: OpenDeck }): ReactElement {
  const { key, present: deck } = open;
  const work = useSaved(open.answers);
  const handIn = useMemo(() => handInOf(deck, work), [deck, work]);
  const exercises = deck.scenes.filter(isExercise);
  const removed = handIn.answers.filter(({ scene }) => !exercises.some(({ id }) => id === scene)).length;
  const { value: payload, error } = useAnswer(
    useMemo(() => (handIn.name ? () => askPool((api) => api.encodeHandIn(handIn)) : null), [handIn]),
  );
  return (
    <div className="page">
      <div className="contents stack hand-in">
        <p className="hint">
          <a href="#/learn">Learn</a> › <a href={`#/learn/work/${key}`}>{deck.title}</a>
        </p>
        <h2>Hand in</h2>
        <LaterVersion open={open} />
        <ol className="answered" aria-label="Your answers">
          {deck.scenes.map(
            (scene, i) =>
              isExercise(scene) && (
                <li key={scene.id}>
                  <a href={`#/learn/work/${key}/${i + 1}`}>
                    {i + 1}. {titleOf(scene)}
                  </a>{' '}
                  {answerTo(work, scene) ? (
                    <span>answered</span>
                  ) : (
                    <strong className="bad">
                      {work.answers.some((answer) => answer.scene === scene.id)
                        ? 'changed since you answered'
                        : 'not answered'}
                    </strong>
                  )}
                </li>
              ),
          )}
        </ol>
        {removed > 0 && (
          <p className="hint">
            You also answered {counted(removed, 'exercise')} that this version of the deck does not have. The
            hand-in holds that work too.
          </p>
        )}
        <TextField
          label="Your name"
          autoComplete="name"
          maxLength={LONGEST.title}
          value={work.name}
          onChange={(name) => setName(open, name)}
        />
        {handIn.name ? (
          <>
            <p>
              <strong>Nothing has been sent.</strong> Give your lecturer this link or the file, in the way
              that they asked for.
            </p>
            {error ? (
              <Problem>{error}</Problem>
            ) : (
              <CopyField
                label="Hand-in link"
                text={payload ? addressOf(`#/learn?handin=${payload}`) : ''}
                action="Copy the link"
              />
            )}
            <div className="row">
              <Button
                icon={Download}
                onClick={() =>
                  download(`${handIn.name} ${deck.title}`, 'hand-in.json', serialiseHandIn(handIn))
                }
              >
                Save as a file
              </Button>
            </div>
            <p className="hint">If you change an answer, come back here for a new link or file.</p>
          </>
        ) : (
          <p className="hint">Type your name to get the link and the file.</p>
        )}
        <FreshStart open={open} />
      </div>
    </div>
  );
}
