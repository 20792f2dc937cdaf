import { Files, FlaskConical, Folder } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { RUNS, type Plan } from '../../../experiments/plan';
import { setupOf } from '../../../experiments/stored';
import type { Subject } from '../../../experiments/subject';
import { SUITES, suiteSubjects, sweepSubjects } from '../../../experiments/suites';
import { InputError, messageOf } from '../../../graph/errors';
import { FAMILIES, findFamily, writeSpec } from '../../../graph/families/registry';
import { counted } from '../../../graph/wording';
import type { Algorithm } from '../../../solvers/algorithm';
import { SEED, STEP_LIMIT } from '../../../solvers/job';
import { runsProgram } from '../../../solvers/programs/program';
import { ALGORITHMS } from '../../../solvers/registry';
import { changeSetup, startExperiment, useExperiment } from '../../../state/experiment';
import { keepDropped } from '../../../state/storage/programs';
import { currentDocument } from '../../../state/workspace/current';
import { Dot } from '../../controls/algorithms';
import { ALGORITHM_GROUPS } from '../../controls/AlgorithmSelect';
import { Button } from '../../controls/Button';
import { Form, Problem, Select } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { ParameterFields } from '../../controls/ParameterFields';
import { FilePicker } from '../../controls/FilePicker';
import { gatherFiles, type Gathered } from './gather-files';
import { Remarks } from './Remarks';
import { SweepFields, sweepOver } from './SweepFields';

const SOURCES = [
  ...SUITES.map(({ name, title, specs }) => ({ value: name, label: `${title} (${specs().length})` })),
  { value: 'sweep', label: 'A sweep of one family' },
  { value: 'files', label: 'My own files' },
];

const FIRST_SWEEP = sweepOver(FAMILIES[0]);

/** Ticking it brings the program that Explore has. */
function withExploredProgram({ parameters }: Plan, algorithm: string): Plan['parameters'] {
  const own = currentDocument().solver.parameters[algorithm];
  if (!own) return parameters;
  keepDropped([{ algorithm, parameters: parameters?.[algorithm] }], [{ algorithm, parameters: own }]);
  return { ...parameters, [algorithm]: own };
}

interface TickProps {
  readonly title: string;
  readonly algorithms: readonly Algorithm[];
  readonly plan: Plan;
  onChange(plan: Plan): void;
}

function Ticks({ title, algorithms, plan, onChange }: TickProps): ReactElement {
  const tick = (name: string, isOn: boolean): void =>
    onChange({
      ...plan,
      algorithms: isOn ? [...plan.algorithms, name] : plan.algorithms.filter((other) => other !== name),
      ...(isOn && runsProgram({ algorithm: name }) && { parameters: withExploredProgram(plan, name) }),
    });
  return (
    <fieldset className="ticks">
      <legend>{title}</legend>
      {algorithms.map(({ name, title, summary }) => (
        <label key={name} title={summary}>
          <input
            type="checkbox"
            checked={plan.algorithms.includes(name)}
            onChange={({ target }) => tick(name, target.checked)}
          />
          <Dot algorithm={name} />
          {title}
        </label>
      ))}
    </fieldset>
  );
}

export function Setup(): ReactElement {
  const { source, sweep = FIRST_SWEEP, plan } = useExperiment((state) => state.setup);
  const setSource = (name: string): void => changeSetup({ source: name });
  const setPlan = (changed: Plan): void => changeSetup({ plan: changed });
  const [picking, setGathered] = useState<Gathered>();
  // Until other files are picked, those of the experiment on show are run again.
  const shown = useExperiment((state) => state.saved?.value);
  const subjects = shown && setupOf(shown).source === 'files' ? shown.subjects : [];
  const gathered = picking ?? { subjects, remarks: [], waiting: 0 };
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
    if (source === 'sweep') {
      const family = findFamily(sweep.family);
      return [`${family.title} sweep`, sweepSubjects({ ...sweep, spec: writeSpec(family, sweep.values) })];
    }
    if (source !== 'files')
      return [SUITES.find(({ name }) => name === source)?.title ?? source, suiteSubjects(source)];
    if (gathered.subjects.length === 0) throw new InputError('Choose at least one graph file first.');
    return ['My own files', gathered.subjects];
  };

  const start = (): void => {
    try {
      if (chosen.length === 0) throw new InputError('Tick at least one algorithm.');
      const [title, graphs] = describe();
      startExperiment(
        title,
        { source, sweep, plan: { ...plan, algorithms: chosen.map(({ name }) => name) } },
        graphs,
      );
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  };

  return (
    <Form onSubmit={start}>
      <Select label="Graphs" value={source} options={SOURCES} onChange={setSource} />
      {source === 'sweep' && (
        <SweepFields draft={sweep} onChange={(draft) => changeSetup({ sweep: draft })} />
      )}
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
            {!picking && subjects.length === 0
              ? 'or drop files here'
              : `${counted(gathered.subjects.length, 'graph')} ready`}
            {gathered.waiting > 0 && `, ${counted(gathered.waiting, 'file')} to go…`}
          </p>
          <Remarks title="note" lines={gathered.remarks} />
        </div>
      )}
      {ALGORITHM_GROUPS.map(({ title, algorithms }, i) => {
        const ticks = <Ticks key={title} {...{ title, algorithms, plan }} onChange={setPlan} />;
        return i < ALGORITHM_GROUPS.length - 1 ? (
          ticks
        ) : (
          <details key={title} open={algorithms.some((one) => chosen.includes(one)) || undefined}>
            <summary>Advanced algorithms</summary>
            {ticks}
          </details>
        );
      })}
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
      <details open={chosen.some(({ name }) => runsProgram({ algorithm: name })) || undefined}>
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
        once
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
