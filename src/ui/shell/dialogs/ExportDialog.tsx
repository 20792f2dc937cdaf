import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { GraphDocument } from '../../../documents/graph-document';
import { FORMATS, type FormatRecord } from '../../../formats/registry';
import { messageOf } from '../../../graph/errors';
import { useSolving, isAbout } from '../../../state/solving';
import { useDocument } from '../../../state/workspace';
import { askPool } from '../../../workers/pool';
import { useStage } from '../../canvas/stage-state';
import { Button } from '../../controls/Button';
import { copyImage } from '../../controls/clipboard';
import { Problem, Switch } from '../../controls/fields';
import { download, svgToPng } from '../../controls/files';
import { useAnswer } from '../../controls/use-answer';
import { useChecked, useKnowledge, useMarks, type Checked, type Knowledge } from '../../verdict/analysis';

/** The chosen set with its verdict, and the interval with the evidence for both ends. */
function resultJson(
  { name, graph, labels }: GraphDocument,
  { set, variant, review }: Checked,
  { bounds }: Knowledge,
): string {
  const names = (vertices: readonly number[] = []): string[] => vertices.map((v) => labels[v]);
  const { solving } = useSolving.getState();
  const run = isAbout(solving, { graph, variant }) ? solving?.result : null;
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
    ...(run &&
      !run.partnered &&
      String(run.set) === String(set) && { ...run.job, ms: run.ms, steps: run.steps }),
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}

const PREVIEW_EDGES = 3000;

export function ExportDialog(): ReactElement {
  const current = useDocument();
  const [onStage] = useState(() => useStage.getState().figure);
  const document = onStage?.document ?? current;
  const { name, graph, set, variant } = document;
  const checked = useChecked(graph, set, variant);
  const knowledge = useKnowledge(checked, document);
  const plainMarks = useMarks(checked, undefined, null, false);
  const marks = onStage?.marks ?? plainMarks;
  const [dark, setDark] = useState(false);
  const [problem, setProblem] = useState<string>();
  const theme = dark ? 'dark' : 'light';

  const figure = (kind: 'svg' | 'tikz'): Promise<string> =>
    askPool((api) => api.drawFigure(document, marks, { theme }, kind));
  const svg = useAnswer(
    useMemo(
      () => () =>
        askPool((api) => api.drawFigure(document, marks, { theme, mostEdges: PREVIEW_EDGES }, 'svg')),
      [document, marks, theme],
    ),
  ).last;
  const [preview, setPreview] = useState<string>();
  useEffect(() => {
    if (!svg) return;
    const address = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    setPreview(address);
    return () => URL.revokeObjectURL(address);
  }, [svg]);

  const attempt = (task: () => Promise<void>) => (): void => {
    setProblem(undefined);
    task().catch((error: unknown) => setProblem(messageOf(error)));
  };
  const png = async (): Promise<Blob> => svgToPng(await figure('svg'));
  const saveAs = (format: FormatRecord): (() => void) =>
    attempt(async () =>
      download(name, format.extensions[0], await askPool((api) => api.write(document, format.name))),
    );
  const [copied, setCopied] = useState(false);
  const copy = attempt(async () => {
    await copyImage(png);
    setCopied(true);
  });

  return (
    <>
      <div className="row spread">
        <h3 className="grow">{name}: the figure, with its highlights</h3>
        <Switch label="Dark" value={dark} onChange={setDark} />
      </div>
      <div className="figure-preview">
        {preview && <img src={preview} alt="The figure as it will be exported" />}
      </div>
      <div className="row even">
        <Button onClick={attempt(async () => download(name, 'png', await png()))}>PNG</Button>
        <Button onClick={attempt(async () => download(name, 'svg', await figure('svg')))}>SVG</Button>
        <Button onClick={attempt(async () => download(name, 'tex', await figure('tikz')))}>TikZ</Button>
        <Button onClick={copy}>{copied ? 'Copied' : 'Copy the image'}</Button>
      </div>
      <h3>The graph</h3>
      <div className="row">
        {FORMATS.filter(({ writable }) => writable).map((format) => (
          <Button key={format.name} onClick={saveAs(format)}>
            {format.title}
          </Button>
        ))}
      </div>
      <p className="hint">Only the Sightline document also keeps the chosen set and the settings.</p>
      <h3>The result</h3>
      <div className="row">
        <Button
          disabled={!checked.review || !knowledge.bounds}
          onClick={() => download(name, 'result.json', resultJson(document, checked, knowledge))}
        >
          Set and bounds as JSON
        </Button>
      </div>
      {problem && <Problem>{problem}</Problem>}
    </>
  );
}
