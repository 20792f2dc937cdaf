import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import type { GraphDocument } from '../../../documents/graph-document';
import { messageOf } from '../../../graph/errors';
import type { NumberParameter } from '../../../graph/parameters';
import { counted } from '../../../graph/wording';
import type { Preview } from '../../../picture/figure';
import type { LegendWords } from '../../../picture/legend';
import { routesOf } from '../../../picture/routes';
import { losesCharacters } from '../../../picture/tex-text';
import type { Marks } from '../../../visibility/marks';
import { askPool } from '../../../workers/pool';
import { Button } from '../../controls/Button';
import { copyImage } from '../../controls/clipboard';
import { Problem, Select, Switch } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { download } from '../../controls/files';
import { useAnswer } from '../../controls/use-answer';
import { svgToPng } from './png';

const PREVIEW_EDGES = 3000;
const LONGEST_CAPTION = 500;
const WIDTH: NumberParameter = { kind: 'real', label: 'Width (cm)', default: 12, min: 4, max: 60 };
const LABEL_SIZES = [0, 6, 7, 8, 9, 10, 11, 12, 14, 18, 24].map((points) => ({
  value: String(points),
  label: points ? `${points} pt` : 'No labels',
}));
const SIZES = [
  { value: 'column', label: 'A column', width: 8, labelSize: 8 },
  { value: 'page', label: 'A page', width: 12, labelSize: 9 },
  { value: 'slide', label: 'A slide', width: 24, labelSize: 18 },
];

/** They outlive the dialog, so that the figures of one paper come out alike. */
const useChoices = create(() => ({
  ...{ width: WIDTH.default, labelSize: 9, legend: true, dark: false, everyEdge: false },
  /** By the name of the graph. */
  captions: new Map<string, string>(),
}));
const choose = useChoices.setState;

function remarkOn({ height, unlabelled, smallestLabel }: Preview, width: number, labelSize: number): string {
  const shortfalls = [
    ...(unlabelled > 0 ? [`There is no room for ${counted(unlabelled, 'name')}.`] : []),
    ...(smallestLabel < 0.8 * labelSize
      ? [`Labels shrink to ${smallestLabel.toFixed(1)} pt to fit their vertices.`]
      : []),
  ];
  const advice = shortfalls.length > 0 ? ['A wider figure has more room.'] : [];
  return [`${width} × ${height.toFixed(1)} cm.`, ...shortfalls, ...advice].join(' ');
}

interface Props {
  readonly document: GraphDocument;
  readonly marks: Marks;
  readonly words?: LegendWords;
}

export function FigureExport({ document, marks, words }: Props): ReactElement {
  const { name } = document;
  const { width, labelSize, legend, dark, everyEdge, captions } = useChoices();
  const caption = captions.get(name) ?? '';
  const { bands, wraps } = routesOf(document).shorthand;
  const options = useMemo(
    () => ({
      theme: dark ? ('dark' as const) : ('light' as const),
      abridged: !everyEdge,
      setting: { width, labelSize, caption, legend: legend ? (words ?? {}) : null },
    }),
    [dark, everyEdge, width, labelSize, caption, legend, words],
  );
  const { last: preview, error } = useAnswer(
    useMemo(
      () => () =>
        askPool((api) =>
          api.previewFigure(document, marks, { ...options, mostEdges: PREVIEW_EDGES }, options.setting),
        ),
      [document, marks, options],
    ),
  );
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    if (!preview) return;
    const own = URL.createObjectURL(new Blob([preview.svg], { type: 'image/svg+xml' }));
    setAddress(own);
    return () => void setTimeout(() => URL.revokeObjectURL(own), 10_000);
  }, [preview]);

  const form = useRef<HTMLFormElement>(null);
  const [problem, setProblem] = useState<string>();
  const [copied, setCopied] = useState<typeof options>();
  const attempt = (task: () => Promise<void>) => (): void => {
    setProblem(undefined);
    if (form.current?.reportValidity()) task().catch((cause: unknown) => setProblem(messageOf(cause)));
  };
  const figure = (kind: 'svg' | 'tikz'): Promise<string> =>
    askPool((api) => api.drawFigure(document, marks, options, kind));
  const png = async (): Promise<Blob> => svgToPng(await figure('svg'));
  const size = SIZES.find((one) => one.width === width && one.labelSize === labelSize);

  return (
    <div className="figure-export">
      <div className="stack">
        <div className="figure-preview">
          {address && <img src={address} alt="The figure as it will be exported" />}
        </div>
        <p className="hint" role="status" aria-label="Figure">
          {preview && remarkOn(preview, width, labelSize)}
        </p>
      </div>
      <form ref={form} className="stack" onSubmit={(event) => event.preventDefault()}>
        <Select
          label="Size for"
          value={size?.value ?? ''}
          options={size ? SIZES : [...SIZES, { value: '', label: 'My own' }]}
          onChange={(value) => {
            const chosen = SIZES.find((one) => one.value === value);
            if (chosen) choose({ width: chosen.width, labelSize: chosen.labelSize });
          }}
        />
        <div className="fields">
          <NumberField parameter={WIDTH} value={width} onChange={(next) => choose({ width: next })} />
          <Select
            label="Label size"
            value={String(labelSize)}
            options={LABEL_SIZES}
            onChange={(points) => choose({ labelSize: Number(points) })}
          />
        </div>
        <label className="field">
          <span>Caption</span>
          <input
            maxLength={LONGEST_CAPTION}
            placeholder="none"
            value={caption}
            onChange={(event) => choose({ captions: new Map(captions).set(name, event.target.value) })}
          />
        </label>
        {losesCharacters(caption) && (
          <p className="hint">LaTeX lacks some of these characters, so TikZ shows “?” for them.</p>
        )}
        <div className="row spread">
          <Switch label="Legend" value={legend} onChange={(on) => choose({ legend: on })} />
          <Switch label="Dark" value={dark} onChange={(on) => choose({ dark: on })} />
          {bands.length + wraps.length > 0 && (
            <Switch
              label="Every edge in full"
              value={everyEdge}
              onChange={(on) => choose({ everyEdge: on })}
            />
          )}
        </div>
        <div className="row even">
          <Button onClick={attempt(async () => download(name, 'png', await png()))}>PNG</Button>
          <Button onClick={attempt(async () => download(name, 'svg', await figure('svg')))}>SVG</Button>
          <Button onClick={attempt(async () => download(name, 'tex', await figure('tikz')))}>TikZ</Button>
        </div>
        <Button onClick={attempt(() => copyImage(png).then(() => setCopied(options)))}>
          {copied === options ? 'Copied' : 'Copy the image'}
        </Button>
        {(problem ?? error) && <Problem>{problem ?? error}</Problem>}
      </form>
    </div>
  );
}
