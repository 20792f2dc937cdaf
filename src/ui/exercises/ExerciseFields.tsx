import { useMemo, useState, type ReactElement } from 'react';
import {
  isExercise,
  LONGEST,
  type DeckScene,
  type Exercise,
  type Goal,
  type Instructions,
} from '../../documents/deck';
import { EXERCISE_KINDS, exerciseKind, type GoalField } from '../../lessons/exercise-kinds';
import { asksForProgram, starterOf, withProgram } from '../../lessons/programs';
import { usualPrompt } from '../../lessons/wording';
import { nameOf, OWN } from '../../solvers/programs/program';
import { STARTERS } from '../../solvers/programs/starters';
import { ALGORITHMS } from '../../solvers/registry';
import { askChecker } from '../../workers/pool';
import { Button } from '../controls/Button';
import { FamilyLines } from '../controls/FamilyLines';
import { Select, Switch, TextField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useAnswer } from '../controls/use-answer';
import { Program } from '../programs/Program';
import { useKey } from './use-key';

const FEEDBACK = [
  { value: 'full', label: 'Right or not, and why' },
  { value: 'verdict', label: 'Only right or not' },
  { value: 'none', label: 'None' },
] as const;

const RIVALS = ALGORITHMS.filter(({ name, load }) => !load && name !== OWN).map(({ name, title }) => ({
  value: name,
  label: title,
}));

interface ControlProps {
  readonly field: GoalField;
  readonly vertices: number;
  onChange(goal: Goal, gesture?: string): void;
  onInvalid(isInvalid: boolean): void;
}

function GoalControl({ field, vertices, onChange, onInvalid }: ControlProps): ReactElement {
  const { label } = field;
  switch (field.control) {
    case 'count': {
      const { min, max = Math.max(min, vertices) } = field;
      return (
        <NumberField
          parameter={{ kind: 'integer', label, default: min, min, max }}
          value={field.value}
          onChange={(count) => onChange(field.goalWith(count), label)}
          onInvalid={onInvalid}
        />
      );
    }
    case 'lines':
      return (
        <FamilyLines
          label={label}
          lines={3}
          maxLength={LONGEST.caption}
          value={field.value}
          onChange={(text) => onChange(field.goalWith(text), label)}
        />
      );
    case 'algorithm':
      return (
        <Select
          label={label}
          value={field.value}
          options={RIVALS}
          onChange={(name) => onChange(field.goalWith(name))}
        />
      );
    case 'switch':
      return <Switch label={label} value={field.value} onChange={(on) => onChange(field.goalWith(on))} />;
  }
}

interface Props<Scene> {
  readonly scene: Scene;
  onChange(changes: Partial<DeckScene>, gesture?: string): void;
}

/** Whether the task can be done, and whether the scene gives its answer away. It says neither while a field is invalid. */
function Outlook({
  scene,
  onChange,
  isInvalid,
}: Props<Exercise> & { readonly isInvalid: boolean }): ReactElement {
  const storedKey = useKey(scene, true);
  const key = isInvalid ? undefined : storedKey;
  const { document } = scene;
  const start = useAnswer(
    useMemo(
      () =>
        key
          ? async () => ({
              key,
              mark: await askChecker((api) =>
                api.markAnswer(scene, { set: scene.document.set, pairs: [] }, key),
              ),
            })
          : null,
      [scene, key],
    ),
  ).last;
  const lead = {
    possible: 'It can be done.',
    impossible: 'It cannot be done.',
    unknown: 'It may not be possible to do or to mark.',
  };
  return (
    <div role="status" aria-label="Can it be done" className="stack">
      <p className={!key ? 'hint' : key.status === 'possible' ? 'hint good' : 'problem'}>
        {key ? (
          <>
            <strong>{lead[key.status]}</strong> {key.reason}
          </>
        ) : isInvalid ? (
          'Correct the number to see whether it can be done.'
        ) : (
          'Working out whether it can be done…'
        )}
      </p>
      {start &&
        start.key === key &&
        start.mark.outcome === 'right' &&
        !exerciseKind(scene.task.goal).answer.byPairs && (
          <p className="problem">
            The scene’s own set is an answer already, and students start from it.{' '}
            <Button look="link" onClick={() => onChange({ document: { ...document, set: [] } })}>
              Start them with nothing chosen
            </Button>
          </p>
        )}
    </div>
  );
}

/** Its name is always in view, since a scene that was caught with the lecturer's own solution would give that away. */
function Starter({ scene: { document }, onChange }: Props<DeckScene>): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const source = starterOf(document);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        Students start from the program “{nameOf(source)}”
        {!STARTERS.search.includes(source) && (
          <strong className="bad">, which is yours: is it meant for them?</strong>
        )}
      </summary>
      {isOpen && (
        <Program
          label="Starting program"
          role="search"
          source={source}
          onChange={(text) => onChange({ document: withProgram(document, text) }, 'starter')}
        />
      )}
    </details>
  );
}

/** Makes a scene an exercise, and sets its task. */
export function ExerciseFields({ scene, onChange }: Props<DeckScene>): ReactElement {
  const { task, document } = scene;
  const goal = task?.goal;
  const [isInvalid, setInvalid] = useState(false);
  const kinds = Object.entries(EXERCISE_KINDS).filter(
    ([name, kind]) => kind.fits(scene) || goal?.kind === name,
  );
  const choose = (chosen: string): void => {
    const kind = kinds.find(([name]) => name === chosen)?.[1];
    onChange({ task: kind && { feedback: 'full', ...task, prompt: undefined, goal: kind.firstGoal(scene) } });
  };
  const fields = goal ? exerciseKind(goal).fields(goal, document) : [];
  const change = (changes: Partial<Instructions>, gesture?: string): void =>
    onChange({ task: task && { ...task, ...changes } }, gesture);
  return (
    <div className="stack">
      <div className="task-fields">
        <Select
          label="Exercise"
          value={goal?.kind ?? ''}
          options={[
            { value: '', label: 'None: only show it' },
            ...kinds.map(([value, { title }]) => ({ value, label: title })),
          ]}
          onChange={choose}
        />
        {fields.map((field) => (
          <GoalControl
            key={field.label}
            field={field}
            vertices={document.graph.n}
            onInvalid={setInvalid}
            onChange={(next, gesture) => change({ goal: next }, gesture)}
          />
        ))}
        {task && (
          <Select
            label="Feedback for students"
            value={task.feedback}
            options={FEEDBACK}
            onChange={(feedback) => change({ feedback })}
          />
        )}
      </div>
      {isExercise(scene) && (
        <>
          <Outlook {...{ scene, onChange, isInvalid }} />
          {asksForProgram(scene) && <Starter {...{ scene, onChange }} />}
          <details>
            <summary>Your own wording, hint and closing words</summary>
            <div className="stack">
              {(
                [
                  ['prompt', 'Task', usualPrompt(scene)],
                  ['hint', 'Hint', ''],
                  ['moral', 'Once it is solved', ''],
                ] as const
              ).map(([field, label, placeholder]) => (
                <TextField
                  key={field}
                  {...{ label, placeholder }}
                  lines={2}
                  maxLength={LONGEST.caption}
                  value={scene.task[field] ?? ''}
                  onChange={(text) => change({ [field]: text || undefined }, field)}
                />
              ))}
            </div>
          </details>
        </>
      )}
    </div>
  );
}
