import { useMemo, type ReactElement } from 'react';
import type { DeckScene } from '../../../documents/deck';
import type { GraphDocument } from '../../../documents/graph-document';
import type { Answer } from '../../../documents/hand-in';
import { partsOf } from '../../../graph/parameters';
import { withParts } from '../../../lessons/lesson';
import { OWN } from '../../../solvers/programs/program';
import { findAlgorithm } from '../../../solvers/registry';
import { effectsOf } from '../../controls/algorithms';
import { ChoiceField } from '../../controls/ParameterFields';
import { InsetCanvas } from '../../player/insets/InsetCanvas';
import { useLimit } from '../../player/limit';
import { useKnowledge } from '../../verdict/analysis';
import { MomentBoard } from './MomentBoard';
import { useStill } from './use-still';

interface Props {
  readonly document: GraphDocument;
  readonly answer: Answer;
  onAnswer(answer: Answer | null): void;
}

/** The parts of the genetic algorithm, of which one may be changed, over the last generation that they give. */
export function PartsBoard({ document, answer: { parts }, onAnswer }: Props): ReactElement {
  const changed = useMemo(() => withParts(document, parts), [document, parts]);
  const { algorithm } = changed.solver;
  const { parameters } = findAlgorithm(algorithm);
  const last = Number(parameters.generations.default);
  const scene = useMemo(
    (): DeckScene => ({
      ...{ id: '', title: '', caption: '', document: changed },
      // A moment that is `counted` has the fittest on the graph.
      moment: { kind: 'run', watch: algorithm, at: { counted: last } },
    }),
    [changed, algorithm, last],
  );
  const still = useStill(scene);
  const limit = useLimit(useKnowledge(undefined, document), document.variant);
  const choose = (key: string, choice: string): void =>
    onAnswer(choice === parameters[key].default ? null : { set: [], pairs: [], parts: { [key]: choice } });
  return (
    <div className="parts-board">
      <div className="fields" role="group" aria-label="The parts, of which one may be changed">
        {partsOf(parameters).map(([key, parameter]) => (
          <ChoiceField
            key={key}
            parameter={{ ...parameter, choices: parameter.choices.filter((choice) => choice !== OWN) }}
            value={parts?.[key] ?? parameter.default}
            onChange={(choice) => choose(key, choice)}
          />
        ))}
        <p>
          {effectsOf({ algorithm, parameters: parts })[0] ?? 'These are the paper’s parts.'}{' '}
          <span className="hint">One change at a time: the next puts the last back.</span>
        </p>
      </div>
      {still && <MomentBoard {...{ document, still }} />}
      <div className="inset-room">
        {still?.inset && <InsetCanvas inset={still.inset} diagram={document} limit={limit} moveMs={0} />}
      </div>
    </div>
  );
}
