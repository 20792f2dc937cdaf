import { useMemo, type ReactElement } from 'react';
import {
  isExercise,
  LONGEST,
  type DeckScene,
  type Exercise,
  type Goal,
  type Instructions,
} from '../../documents/deck';
import { GOAL_TITLES, usualPrompt } from '../../lessons/wording';
import { ALGORITHMS } from '../../solvers/registry';
import { askChecker } from '../../workers/pool';
import { Button } from '../controls/Button';
import { NumberField, Select, Switch, TextField } from '../controls/fields';
import { useAnswer } from '../controls/use-answer';
import { useKey } from './use-key';

const FEEDBACK = [
  { value: 'full', label: 'Right or not, and why' },
  { value: 'verdict', label: 'Only right or not' },
  { value: 'none', label: 'None' },
] as const;

const RIVALS = ALGORITHMS.filter(({ load }) => !load).map(({ name, title }) => ({
  value: name,
  label: title,
}));

function goalOf(kind: Goal['kind'], { document, pair = [0, 1] }: DeckScene): Goal {
  if (kind === 'reach') return { kind, size: document.set.length + 1 };
  if (kind === 'robots') return { kind, fewest: true };
  if (kind === 'hide') return { kind, pair, atMost: 4 };
  return kind === 'beat' ? { kind, algorithm: 'random' } : { kind };
}

interface Props<Scene> {
  readonly scene: Scene;
  onChange(changes: Partial<DeckScene>, gesture?: string): void;
}

/** Whether the task can be done, and whether the scene gives its answer away. */
function Outlook({ scene, onChange }: Props<Exercise>): ReactElement {
  const key = useKey(scene, true);
  const { document } = scene;
  const start = useAnswer(
    useMemo(
      () =>
        key
          ? () => askChecker((api) => api.markAnswer(scene, { set: scene.document.set, pairs: [] }, key))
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
        ) : (
          'Working out whether it can be done…'
        )}
      </p>
      {key && start?.outcome === 'right' && scene.task.goal.kind !== 'robots' && (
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

/** Makes a scene an exercise, and sets its task. */
export function ExerciseFields({ scene, onChange }: Props<DeckScene>): ReactElement {
  const { task, document } = scene;
  // A pair can be hidden only if the scene has one, and a scene of robots asks only about them.
  const fits = (kind: string): boolean =>
    (kind === 'robots') === (scene.moment?.kind === 'robots') && (kind !== 'hide' || !!scene.pair);
  const kinds = Object.entries(GOAL_TITLES).filter(([kind]) => fits(kind) || task?.goal.kind === kind);
  const choose = (kind: string): void =>
    onChange({
      task: kind
        ? { feedback: 'full', ...task, prompt: undefined, goal: goalOf(kind as Goal['kind'], scene) }
        : undefined,
    });
  const change = (changes: Partial<Instructions>, gesture?: string): void =>
    onChange({ task: task && { ...task, ...changes } }, gesture);
  const count = (label: string, min: number) =>
    ({ kind: 'integer', label, default: min, min, max: Math.max(min, document.graph.n) }) as const;
  const goal = task?.goal;
  return (
    <div className="stack">
      <div className="task-fields">
        <Select
          label="Exercise"
          value={goal?.kind ?? ''}
          options={[
            { value: '', label: 'None: only show it' },
            ...kinds.map(([value, label]) => ({ value, label })),
          ]}
          onChange={choose}
        />
        {goal?.kind === 'reach' && (
          <NumberField
            parameter={count('Size', 1)}
            value={goal.size}
            onChange={(size) => change({ goal: { ...goal, size } }, 'size')}
          />
        )}
        {goal?.kind === 'hide' && (
          <NumberField
            parameter={count('Chosen at most', 2)}
            value={goal.atMost}
            onChange={(atMost) => change({ goal: { ...goal, atMost } }, 'size')}
          />
        )}
        {goal?.kind === 'beat' && (
          <Select
            label="Rival"
            value={goal.algorithm}
            options={RIVALS}
            onChange={(algorithm) => change({ goal: { ...goal, algorithm } })}
          />
        )}
        {goal?.kind === 'robots' && document.robots?.question !== 'patrol' && (
          <Switch
            label="Only a shortest plan counts"
            value={goal.fewest}
            onChange={(fewest) => change({ goal: { ...goal, fewest } })}
          />
        )}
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
          <Outlook scene={scene} onChange={onChange} />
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
