import { Files, FlaskConical, Folder } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { DEFAULT_PLAN, RUNS } from '../../../experiments/plan';
import type { Subject } from '../../../experiments/subject';
import { SUITES, suiteSubjects, sweepSubjects } from '../../../experiments/suites';
import { InputError, messageOf } from '../../../graph/errors';
import { FAMILIES, writeSpec } from '../../../graph/families/registry';
import { counted } from '../../../graph/wording';
import { SEED, STEP_LIMIT } from '../../../solvers/job';
import { ALGORITHMS } from '../../../solvers/registry';
import { startExperiment } from '../../../state/experiment';
import { Dot } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { Form, NumberField, ParameterFields, Problem, Select } from '../../controls/fields';
import { FilePicker } from '../../controls/FilePicker';
import { gatherFiles, type Gathered } from './gather-files';
import { Remarks } from './Remarks';
import { SweepFields, sweepOver } from './SweepFields';

const SOURCES = [
  ...SUITES.map(({ name, title, specs }) => ({ value: name, label: `${title} (${specs().length})` })),
  { value: 'sweep', label: 'A sweep of one family' },
  { value: 'files', label: 'My own files' },
];

export function Setup(): ReactElement {
  const [source, setSource] = useState('quick');
  const [sweep, setSweep] = useState(() => sweepOver(FAMILIES[0]));
  const [gathered, setGathered] = useState<Gathered>({ subjects: [], remarks: [], waiting: 0 });
  const [plan, setPlan] = useState(DEFAULT_PLAN);
  const [problem, setProblem] = useState<string>();
  const picked = useRef<readonly File[]>([]);
  const chosen = ALGORITHMS.filter(({ name }) => plan.algorithms.includes(name));

  const take = (files: readonly File[]): void => {
    picked.current = files;
    setSource('files');
    void gatherFiles(files, (progress) => {
      if (picked.current === files) setGathered(progress);
      return picked.current === files;
    });
  };

  const describe = (): [title: string, subjects: readonly Subject[]] => {
    if (source === 'sweep')
      return [
        `${sweep.family.title} sweep`,
        sweepSubjects({ ...sweep, spec: writeSpec(sweep.family, sweep.values) }),
      ];
    if (source !== 'files')
      return [SUITES.find(({ name }) => name === source)?.title ?? source, suiteSubjects(source)];
    if (gathered.subjects.length === 0) throw new InputError('Choose at least one graph file first.');
    return ['My own files', gathered.subjects];
  };

  const start = (): void => {
    try {
      if (chosen.length === 0) throw new InputError('Tick at least one algorithm.');
      const [title, subjects] = describe();
      startExperiment(title, { ...plan, algorithms: chosen.map(({ name }) => name) }, subjects);
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  };

  return (
    <Form onSubmit={start}>
      <Select label="Graphs" value={source} options={SOURCES} onChange={setSource} />
      {source === 'sweep' && <SweepFields draft={sweep} onChange={setSweep} />}
      {source === 'files' && (
        <div
          className="drop-zone"
          onDrop={(event) => {
            event.preventDefault();
            take([...event.dataTransfer.files]);
          }}
        >
          <div className="row">
            <FilePicker icon={Files} takes="many" onPick={take}>
              Files
            </FilePicker>
            <FilePicker icon={Folder} takes="folder" onPick={take}>
              A folder
            </FilePicker>
          </div>
          <p className="hint" role="status" aria-busy={gathered.waiting > 0}>
            {picked.current.length === 0
              ? 'or drop files here'
              : `${counted(gathered.subjects.length, 'graph')} ready`}
            {gathered.waiting > 0 && `, ${counted(gathered.waiting, 'file')} to go…`}
          </p>
          <Remarks title="note" lines={gathered.remarks} />
        </div>
      )}
      <fieldset className="ticks">
        <legend>Algorithms</legend>
        {ALGORITHMS.map(({ name, title, summary }) => (
          <label key={name} title={summary}>
            <input
              type="checkbox"
              checked={plan.algorithms.includes(name)}
              onChange={({ target }) =>
                setPlan({
                  ...plan,
                  algorithms: target.checked
                    ? [...plan.algorithms, name]
                    : plan.algorithms.filter((other) => other !== name),
                })
              }
            />
            <Dot algorithm={name} />
            {title}
          </label>
        ))}
      </fieldset>
      <div className="fields">
        <NumberField parameter={RUNS} value={plan.runs} onChange={(runs) => setPlan({ ...plan, runs })} />
        <NumberField parameter={SEED} value={plan.seed} onChange={(seed) => setPlan({ ...plan, seed })} />
        {chosen.some(({ defaultSeconds }) => defaultSeconds) && (
          <NumberField
            parameter={STEP_LIMIT}
            value={plan.steps}
            onChange={(steps) => setPlan({ ...plan, steps })}
          />
        )}
      </div>
      <details>
        <summary>Parameters</summary>
        {chosen
          .filter(({ parameters }) => Object.keys(parameters).length > 0)
          .map(({ name, title, parameters }) => (
            <fieldset key={name} className="fields">
              <legend>{title}</legend>
              <ParameterFields
                table={parameters}
                values={plan.parameters?.[name]}
                onChange={(values) =>
                  setPlan({ ...plan, parameters: { ...plan.parameters, [name]: values } })
                }
              />
            </fieldset>
          ))}
      </details>
      {problem && <Problem>{problem}</Problem>}
      <Button
        type="submit"
        look="primary"
        icon={FlaskConical}
        disabled={source === 'files' && gathered.waiting > 0}
      >
        Run the experiment
      </Button>
    </Form>
  );
}
