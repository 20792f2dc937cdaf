import { useMemo, useState, type ReactElement } from 'react';
import { LONGEST, type DeckScene } from '../../../documents/deck';
import { messageOf } from '../../../graph/errors';
import { counted } from '../../../graph/wording';
import { kindOf } from '../../../lessons/wording';
import { notify } from '../../../state/app/notices';
import { showDialog } from '../../../state/app/screen';
import { addScene, createDeck, listDecks, type DeckListing } from '../../../state/classroom/decks';
import { catchScene, isConcealed } from '../../../state/classroom/scenes';
import { MiniGraph } from '../../canvas/MiniGraph';
import { useStage } from '../../canvas/stage-state';
import { Button } from '../../controls/Button';
import { Form, Problem, Select, Switch, TextField } from '../../controls/fields';
import { useAnswer } from '../../controls/use-answer';
import { ExerciseFields } from '../../exercises/ExerciseFields';

const NEW = 'new';

async function gather(): Promise<{ scene: DeckScene; decks: DeckListing[] }> {
  return {
    scene: await catchScene(),
    decks: (await listDecks().catch(() => [])).filter(({ received }) => !received),
  };
}

export function AddToDeckDialog(): ReactElement | null {
  const { value, error } = useAnswer(gather);
  const [chosen, setChosen] = useState<string>();
  const [deckTitle, setDeckTitle] = useState('');
  const [edits, setEdits] = useState<Partial<DeckScene>>({});
  const [problem, setProblem] = useState<string>();
  const [onStage] = useState(() => useStage.getState().figure?.marks);
  const scene = useMemo(() => value && { ...value.scene, ...edits }, [value, edits]);
  const start = scene?.task || !onStage ? scene?.document.set : undefined;
  const marks = useMemo(() => (start ? { chosen: start } : (onStage ?? {})), [onStage, start]);
  if (!value || !scene) return error ? <Problem>{error}</Problem> : null;
  const key = chosen ?? value.decks.at(0)?.key ?? NEW;

  const add = async (): Promise<void> => {
    const title = value.decks.find((deck) => deck.key === key)?.title ?? (deckTitle.trim() || 'My deck');
    const target = key === NEW ? createDeck(title, [scene]) : key;
    if (key !== NEW) await addScene(target, scene);
    showDialog(null);
    notify(
      `Added to “${title}”.`,
      'info',
      {
        label: 'Open the deck',
        run: () => void (location.hash = `#/learn/deck/${target}`),
      },
      'briefly',
    );
  };
  return (
    <Form onSubmit={() => void add().catch((fault: unknown) => setProblem(messageOf(fault)))}>
      <div className="row">
        <MiniGraph diagram={scene.document} marks={marks} width={150} height={110} />
        <p className="grow">
          <strong>{kindOf(scene)}</strong>: {scene.document.name}.{' '}
          <span className="hint">
            A deck is a row of live scenes for a lecture. You will find it under Teach.
          </span>
        </p>
      </div>
      <TextField
        label="Title"
        placeholder={scene.document.name}
        maxLength={LONGEST.title}
        value={scene.title}
        onChange={(title) => setEdits({ ...edits, title })}
      />
      <TextField
        label="Caption"
        lines={2}
        maxLength={LONGEST.caption}
        value={scene.caption}
        onChange={(caption) => setEdits({ ...edits, caption })}
      />
      <ExerciseFields scene={scene} onChange={(changes) => setEdits({ ...edits, ...changes })} />
      <Switch
        label="Hide μ and the verdict until revealed"
        value={isConcealed(scene)}
        onChange={(conceal) => setEdits({ ...edits, conceal })}
      />
      {value.decks.length > 0 && (
        <Select
          label="Deck"
          value={key}
          options={[
            ...value.decks.map(({ key: other, title, scenes }) => ({
              value: other,
              label: `${title} (${counted(scenes, 'scene')})`,
            })),
            { value: NEW, label: 'A new deck…' },
          ]}
          onChange={setChosen}
        />
      )}
      {key === NEW && (
        <TextField
          label="Name of the new deck"
          placeholder="My deck"
          maxLength={LONGEST.title}
          value={deckTitle}
          onChange={setDeckTitle}
        />
      )}
      {problem && <Problem>{problem}</Problem>}
      <Button once type="submit" look="primary">
        Add the scene
      </Button>
    </Form>
  );
}
