import { Square, Zap } from 'lucide-react';
import { memo, useEffect, useState, type ReactElement } from 'react';
import { DEFAULT_SOLVER } from '../../../documents/graph-document';
import { programsOf, type GivenValues } from '../../../graph/parameters';
import { sizeRefusal } from '../../../solvers/algorithm';
import { SEED, STEP_LIMIT, TIME_LIMIT } from '../../../solvers/job';
import { ALGORITHMS, findAlgorithm } from '../../../solvers/registry';
import { useDocument, useWorkspace } from '../../../state/workspace/current';
import { changeSolver, chooseSet } from '../../../state/workspace/editing';
import { changeParameters, programValues } from '../../../state/workspace/programs';
import { stopSolving, useSolving } from '../../../state/workspace/solving';
import { VARIANTS } from '../../../visibility/variants';
import { algorithmTitle, Dot, programKeys, summaryOf } from '../../controls/algorithms';
import { AlgorithmSelect } from '../../controls/AlgorithmSelect';
import { Button } from '../../controls/Button';
import { Form, Problem } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { ParameterFields } from '../../controls/ParameterFields';
import { Steady } from '../../controls/Steady';
import { useReveal } from '../../controls/use-reveal';
import { Output } from '../../programs/Output';
import { Program } from '../../programs/Program';
import { ActionButton } from '../../shell/ActionButton';
import { ACTIONS } from '../../shell/actions';
import type { Knowledge } from '../../verdict/analysis';
import { ResultView } from '../../verdict/ResultView';

function Progress(): ReactElement {
  const done = useSolving(({ solving }) => solving?.result?.done);
  return <progress className="run-progress" aria-label="Solving" value={done} />;
}

// It asks for no more than it shows, so that a click on a vertex does not draw it again.
const AlgorithmForm = memo(function AlgorithmForm(): ReactElement {
  const solver = useWorkspace(({ history }) => history.present.solver);
  const variant = useWorkspace(({ history }) => history.present.variant);
  const graph = useWorkspace(({ history }) => history.present.graph);
  const running = useSolving(({ solving }) => solving?.running);
  const [open, setOpen] = useState(false);
  const algorithm = ALGORITHMS.find(({ name }) => name === solver.algorithm) ?? findAlgorithm('auto');
  // A document from a later version may name an algorithm that this one lacks.
  useEffect(() => {
    if (algorithm.name !== solver.algorithm) changeSolver({ algorithm: algorithm.name });
  }, [algorithm, solver.algorithm]);
  const values = solver.parameters[algorithm.name];
  const setParameters = (changed: GivenValues): void => changeParameters(algorithm.name, changed);
  const [ran, halt] = [
    useSolving(({ solving }) => solving?.job),
    useSolving(({ solving }) => solving?.result?.halt),
  ];
  const programs = programsOf(algorithm.parameters, values);
  // A part is chosen further down, and its editor would appear out of sight.
  const top = useReveal(programs.map(([key]) => key).join());
  const { defaultSeconds } = algorithm;
  const refusal = sizeRefusal(algorithm, graph);

  return (
    <Form onSubmit={ACTIONS.solve.run}>
      <div ref={top} className="form-top" />
      <AlgorithmSelect
        label="Algorithm"
        hideLabel
        value={algorithm.name}
        onChange={(name) => changeSolver({ algorithm: name })}
      />
      <div className="row even">
        <Button
          once
          type="submit"
          icon={running ? Square : Zap}
          onClick={(event) => {
            if (!running) return;
            event.preventDefault();
            stopSolving();
          }}
        >
          {running ? 'Stop' : 'Run'}
        </Button>
        <ActionButton id="watch" look="primary" checksForm />
      </div>
      {running && <Progress />}
      <p className="hint">{summaryOf({ algorithm: algorithm.name, parameters: values })}</p>
      {programs.map(([key, { label, role }, source]) => (
        <Program
          key={`${algorithm.name} ${key}`}
          {...{ label, role, source }}
          halt={
            ran?.algorithm === algorithm.name && ran.parameters?.[key] === values?.[key] ? halt : undefined
          }
          onChange={(text) => setParameters({ ...values, [key]: text })}
          onRun={() => ACTIONS.watch.run()}
        />
      ))}
      <details
        open={open}
        onToggle={(event) => setOpen(event.currentTarget.open)}
        onInvalid={() => setOpen(true)}
      >
        <summary>Parameters and seed</summary>
        <div className="fields" key={algorithm.name}>
          <ParameterFields
            table={algorithm.parameters}
            values={values}
            omits={programKeys(algorithm.name)}
            onChange={setParameters}
          />
          <NumberField parameter={SEED} value={solver.seed} onChange={(seed) => changeSolver({ seed })} />
          <NumberField
            parameter={TIME_LIMIT}
            value={solver.timeLimit}
            onChange={(timeLimit) => changeSolver({ timeLimit })}
            empty={{
              placeholder: String((solver.stepLimit === undefined && defaultSeconds) || 'none'),
              onEmpty: () => changeSolver({ timeLimit: null }),
            }}
          />
          <NumberField
            parameter={STEP_LIMIT}
            value={solver.stepLimit ?? null}
            onChange={(stepLimit) => changeSolver({ stepLimit })}
            empty={{ placeholder: 'none', onEmpty: () => changeSolver({ stepLimit: undefined }) }}
          />
          <Button
            type="reset"
            look="quiet"
            onClick={() =>
              changeSolver({
                ...DEFAULT_SOLVER,
                stepLimit: undefined,
                algorithm: algorithm.name,
                parameters: { ...solver.parameters, [algorithm.name]: programValues(algorithm.name, values) },
              })
            }
          >
            Reset
          </Button>
        </div>
      </details>
      {!algorithm.variants.includes(variant) && (
        <Problem>
          {algorithm.title} does not support {VARIANTS[variant].title.toLowerCase()}. Choose Branch and bound.
        </Problem>
      )}
      {refusal && (
        <Problem>
          {refusal}{' '}
          <Button look="link" onClick={() => changeSolver({ algorithm: 'auto' })}>
            Choose Auto
          </Button>
        </Problem>
      )}
    </Form>
  );
});

export default function AlgorithmPanel({ knowledge }: { readonly knowledge: Knowledge }): ReactElement {
  const { set } = useDocument();
  const solving = useSolving((state) => state.solving);
  const { running, result } = solving ?? {};
  // Scrolling to it during the run would take Stop from under the pointer.
  const card = useReveal(running ? undefined : result);
  return (
    <>
      <AlgorithmForm />
      {solving && (
        <Steady held={!result}>
          <div ref={card} className="card stack" role="status" aria-label="Result" aria-busy={running}>
            <h3>
              <Dot algorithm={solving.job.algorithm} />
              {algorithmTitle(solving.job.algorithm)}, seed {solving.job.seed}
            </h3>
            {result && (
              <ResultView
                result={result}
                knowledge={knowledge}
                showsUnrepaired={String(set) === String(result.unrepaired?.set)}
                onShowUnrepaired={(shown) => chooseSet((shown && result.unrepaired?.set) || result.set)}
              />
            )}
            {!!result?.printed?.length && <Output printed={result.printed} />}
          </div>
        </Steady>
      )}
    </>
  );
}
