import { Download } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { isExercise, LONGEST } from '../../../documents/deck';
import { serialiseHandIn } from '../../../documents/hand-in';
import { titleOf } from '../../../lessons/wording';
import { handInOf, setName, useAnswers } from '../../../state/answers';
import type { OpenDeck } from '../../../state/decks';
import { addressOf } from '../../../state/links';
import { askPool } from '../../../workers/pool';
import { Button } from '../../controls/Button';
import { Problem, TextField } from '../../controls/fields';
import { download } from '../../controls/files';
import { CopyField } from '../../controls/ShareLink';
import { useAnswer } from '../../controls/use-answer';

export function HandInPage({ open: { key, present: deck } }: { readonly open: OpenDeck }): ReactElement {
  const written = useAnswers((all) => all[deck.id]);
  const work = useMemo(() => handInOf(deck, written), [deck, written]);
  const handIn = useMemo(() => ({ ...work, name: work.name.trim() }), [work]);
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
        <ol className="answered" aria-label="Your answers">
          {deck.scenes.map(
            (scene, i) =>
              isExercise(scene) && (
                <li key={scene.id}>
                  <a href={`#/learn/work/${key}/${i + 1}`}>
                    {i + 1}. {titleOf(scene)}
                  </a>{' '}
                  {work.answers.some((answer) => answer.scene === scene.id) ? (
                    <span>answered</span>
                  ) : (
                    <strong className="bad">not answered</strong>
                  )}
                </li>
              ),
          )}
        </ol>
        <TextField
          label="Your name"
          autoComplete="name"
          maxLength={LONGEST.title}
          value={work.name}
          onChange={(name) => setName(deck, name)}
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
      </div>
    </div>
  );
}
