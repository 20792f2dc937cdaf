import { Dices, Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { MAX_SEED } from '../../graph/random';
import { SEED, type Job } from '../../solvers/job';
import { findAlgorithm } from '../../solvers/registry';
import { currentDocument } from '../../state/workspace/current';
import { partKeys, programKeys } from '../controls/algorithms';
import { AlgorithmSelect } from '../controls/AlgorithmSelect';
import { Button } from '../controls/Button';
import { Form } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { ParameterFields } from '../controls/ParameterFields';
import { useEscape } from '../controls/use-escape';
import { rerun } from './rerun';

/** The algorithm, parameters and seed of the run on show, to change and run again. */
export function Settings({ job, onDone }: { readonly job: Job; onDone(): void }): ReactElement {
  const [draft, setDraft] = useState(job);
  const { algorithm, parameters, seed, variant } = draft;
  useEscape(onDone);
  const run = (next: Job): void => {
    onDone();
    rerun(next);
  };
  return (
    <Form className="player-settings" onSubmit={() => run(draft)}>
      <div className="fields">
        <AlgorithmSelect
          label="Algorithm"
          value={algorithm}
          variant={variant}
          onChange={(name) =>
            setDraft({ ...draft, algorithm: name, parameters: currentDocument().solver.parameters[name] })
          }
        />
        <ParameterFields
          key={algorithm}
          table={findAlgorithm(algorithm).parameters}
          values={parameters}
          omits={[...partKeys(algorithm), ...programKeys(algorithm)]}
          onChange={(values) => setDraft({ ...draft, parameters: values })}
        />
        <NumberField
          parameter={SEED}
          value={seed}
          onChange={(value) => setDraft({ ...draft, seed: value })}
        />
      </div>
      <div className="row">
        <Button type="submit" look="primary" icon={Play}>
          Run again
        </Button>
        <Button
          icon={Dices}
          onClick={({ currentTarget: { form } }) =>
            form?.reportValidity() && run({ ...draft, seed: (seed + 1) % (MAX_SEED + 1) })
          }
        >
          Next seed
        </Button>
        <Button look="quiet" onClick={onDone}>
          Cancel
        </Button>
        <p className="hint">The run on show stays on the chart, in grey.</p>
      </div>
    </Form>
  );
}
