import { useState, type ReactElement } from 'react';
import { isAbout } from '../../../documents/claims';
import type { GraphDocument } from '../../../documents/graph-document';
import { FORMATS, type FormatRecord } from '../../../formats/registry';
import { messageOf } from '../../../graph/errors';
import { currentDocument, useDocument } from '../../../state/workspace/current';
import { useRobots } from '../../../state/workspace/robots';
import { useSolving } from '../../../state/workspace/solving';
import { askPool } from '../../../workers/pool';
import { useStage } from '../../canvas/stage-state';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { download } from '../../controls/files';
import { useChecked, useKnowledge, useMarks, type Checked, type Knowledge } from '../../verdict/analysis';
import { FigureExport } from './FigureExport';
import { PlanButtons } from './PlanButtons';
import { FormulaExport } from './FormulaExport';

/** The chosen set with its verdict, and the interval with the evidence for both ends. */
function resultJson(
  { name, graph, labels }: GraphDocument,
  { set, variant, review }: Checked,
  { bounds }: Knowledge,
): string {
  const names = (vertices: readonly number[] = []): string[] => vertices.map((v) => labels[v]);
  const run = isAbout(currentDocument(), { graph, variant }) ? useSolving.now().solving?.result : null;
  const result = {
    name,
    n: graph.n,
    m: graph.m,
    variant,
    size: set.length,
    set: names(set),
    valid: review?.valid,
    optimal: !!review?.valid && set.length === bounds?.upper.value,
    lowerBound: bounds?.lower.value,
    lowerBoundSet: names(bounds?.lower.set),
    upperBound: bounds?.upper.value,
    upperBoundReason: bounds?.upper.reason,
    upperBoundParts: bounds?.upper.parts?.map(({ vertices, value }) => ({
      atMost: value,
      vertices: names(vertices),
    })),
    ...(run?.ending &&
      !run.partnered &&
      String(run.set) === String(set) && { ...run.job, ms: run.ms, steps: run.steps }),
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}

const USUAL_FORMATS = ['sightline', 'graphml', 'edges'];

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

export function ExportDialog(): ReactElement {
  const current = useDocument();
  const [{ figure: onStage, words }] = useState(useStage.getState);
  const document = onStage?.document ?? current;
  const { name, graph, set, variant } = document;
  const checked = useChecked(graph, set, variant);
  const knowledge = useKnowledge(checked, document);
  const plainMarks = useMarks(checked, undefined, null, false);
  const marks = onStage?.marks ?? plainMarks;
  const planning = useRobots((robots) => robots.planning);
  const [problem, setProblem] = useState<string>();
  const [saved, setSaved] = useState<{ title: string; cautions: readonly string[] }>();
  const saveAs = (format: FormatRecord) => (): void => {
    setProblem(undefined);
    askPool((api) => api.write(document, format.name)).then(
      ({ text, cautions }) => {
        setSaved({ title: format.title, cautions });
        download(name, format.extensions[0], text);
      },
      (error: unknown) => setProblem(messageOf(error)),
    );
  };

  const formatButtons = (areUsual: boolean): ReactElement[] =>
    FORMATS.filter(({ writable, name }) => writable && USUAL_FORMATS.includes(name) === areUsual).map(
      (format) => (
        <Button key={format.name} onClick={saveAs(format)}>
          {format.title}
        </Button>
      ),
    );
  return (
    <>
      <h3>{name}: the figure, with its highlights</h3>
      <FigureExport {...{ document, marks }} words={onStage && words} />
      <h3>The graph</h3>
      <p className="hint">For igraph or NetworkX, choose GraphML: it keeps every label.</p>
      <div className="row">{formatButtons(true)}</div>
      <details>
        <summary>Other formats</summary>
        <div className="row">{formatButtons(false)}</div>
      </details>
      {saved && (
        <div key={saved.title} ref={reveal}>
          {saved.cautions.length > 0 ? (
            <Problem>
              Saved as {saved.title}. {saved.cautions.join(' ')}
            </Problem>
          ) : (
            <p role="status">Saved as {saved.title}.</p>
          )}
        </div>
      )}
      <p className="hint">
        Only the Sightline document also keeps the chosen set, the settings and the robots’ plan.
      </p>
      <h3>The result</h3>
      <div className="row">
        <Button
          disabled={!checked.review || !knowledge.bounds}
          onClick={() => download(name, 'result.json', resultJson(document, checked, knowledge))}
        >
          Set and bounds as JSON
        </Button>
        {planning && document === current && <PlanButtons {...{ document, planning }} />}
      </div>
      {problem && <Problem>{problem}</Problem>}
      <FormulaExport document={document} best={knowledge.bounds?.lower.value ?? 0} />
    </>
  );
}
