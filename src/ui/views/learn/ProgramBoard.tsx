import { ListChecks, Play, Square } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { GraphDocument } from '../../../documents/graph-document';
import { causeOf, PAPER_ENTRANTS, type ProgramExercise } from '../../../lessons/programs';
import { haltWords } from '../../../solvers/programs/halt';
import { Camera } from '../../canvas/camera';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import { algorithmTitle } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { DataTable } from '../../controls/DataTable';
import { Problem } from '../../controls/fields';
import { Player } from '../../player/lazy-player';
import { Program } from '../../programs/Program';
import type { Trial } from './use-trial';

interface Props {
  readonly exercise: ProgramExercise;
  readonly program: string;
  readonly trial?: Trial;
  onChange(program: string): void;
  onTry(): void;
  onStop(): void;
  onWatch(document: GraphDocument): void;
}

/** The editor beside the graph, over how the program does against the paper's three. */
export function ProgramBoard({
  exercise,
  program,
  trial,
  onChange,
  onTry,
  onStop,
  onWatch,
}: Props): ReactElement {
  const [camera] = useState(() => new Camera());
  useEffect(() => Player.preload(), []);
  const isFresh = trial?.program === program;
  const own = isFresh ? trial.rows.at(0)?.[0] : undefined;
  const marks = useMemo(() => ({ chosen: own?.set ?? [] }), [own]);
  const { document } = exercise;
  const watch = (): void => onWatch(document);
  return (
    <div className="program-board">
      <div className="stack">
        <Program
          label="Your program"
          role="search"
          source={program}
          halt={own && causeOf(own)}
          {...{ onChange }}
          onRun={watch}
        >
          <div className="row">
            <Button once icon={Play} look="primary" onClick={watch}>
              Watch
            </Button>
            <Button
              once
              icon={trial?.isRunning ? Square : ListChecks}
              onClick={trial?.isRunning ? onStop : onTry}
            >
              {trial?.isRunning ? 'Stop' : 'Check it'}
            </Button>
            {trial?.isRunning && (
              <progress
                className="grow"
                aria-label="Trying"
                value={trial.rows.length / trial.documents.length}
              />
            )}
          </div>
          <div className="trial stack" aria-busy={trial?.isRunning}>
            {trial?.error && <Problem>{trial.error}</Problem>}
            {trial && trial.rows.length > 0 && (
              <DataTable
                label="Sizes on the samples"
                header={[
                  'Sizes with seed 1',
                  isFresh ? 'Yours' : 'Yours, before',
                  ...PAPER_ENTRANTS.map(({ algorithm }) => algorithmTitle(algorithm)),
                ]}
                items={trial.rows.map((row, i) => ({ row, sample: trial.documents[i] }))}
                cells={({ row, sample }) => [
                  <Button
                    look="link"
                    title="Watch your program on this graph"
                    onClick={() => onWatch(sample)}
                  >
                    {sample.name}
                  </Button>,
                  ...row.map((one) => {
                    const cause = causeOf(one);
                    if (cause)
                      return (
                        <span className="bad" title={haltWords(cause)}>
                          {one.size}, failed
                        </span>
                      );
                    return row.every(({ size }) => size <= one.size) ? <strong>{one.size}</strong> : one.size;
                  }),
                ]}
              />
            )}
          </div>
        </Program>
      </div>
      <div className="stage-canvas">
        <GraphCanvas label={document.name} diagram={document} {...{ marks, camera }} />
      </div>
    </div>
  );
}
