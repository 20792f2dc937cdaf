import { useMemo, useState, type ReactElement } from 'react';
import { useIsViewing, useScreen } from '../../../state/app/screen';
import { useDocument, useWorkspace } from '../../../state/workspace/current';
import { focusOn, useFocus } from '../../../state/workspace/focus';
import { BOUND_WORDS } from '../../../visibility/marks';
import { Caption } from '../../canvas/Caption';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import { Legend } from '../../canvas/Legend';
import { stageCamera, useOnStage, useStage } from '../../canvas/stage-state';
import { ZoomButtons } from '../../canvas/ZoomButtons';
import { useMedia, useNarrow } from '../../controls/media';
import { useExplanation, useMarks, type Checked, type Knowledge } from '../../verdict/analysis';
import { reasonOf } from '../../verdict/verdict-words';
import { VerdictView } from '../../verdict/VerdictView';
import { Interval } from './BoundsPanel';
import { hintOf, NAMING_HINT, NAMING_HINT_FOR_TOUCH } from './hints';
import { ImportNote, ReadingButton } from './ImportNote';
import { NameField } from './NameField';
import { EditBar, Toolbar } from './Toolbar';
import { gesturesOf, NAMING, type Preview } from './tools';

const setCursor = (cursor: number | null): void => useStage.setState({ cursor });

/** The main canvas with its tools, caption and legend. */
export function Stage({
  checked,
  knowledge,
}: {
  readonly checked: Checked;
  readonly knowledge: Knowledge;
}): ReactElement {
  const { graph, labels, positions, ground, name } = useDocument();
  const drawing = useWorkspace((state) => state.drawing);
  const { tool, hovered, anchor, pair, selected, selectedEdge, exhibit, showAddable, naming } = useFocus();
  const newest = useStage((stage) => stage.newest);
  const presenting = useScreen((screen) => screen.presenting);
  const viewing = useIsViewing();
  const narrow = useNarrow();
  const folded = useScreen((screen) => screen.folded.right) && !narrow;
  const [preview, setPreview] = useState<Preview>({});
  const gestures = useMemo(() => (naming ? NAMING : gesturesOf(tool, setPreview)), [tool, naming]);
  const diagram = useMemo(
    () => ({ graph, labels, positions: preview.positions ?? positions, ground }),
    [graph, labels, positions, preview.positions, ground],
  );

  const why = useExplanation(checked, pair);
  const watcher = tool === 'sight' ? (anchor ?? hovered) : tool === 'pick' ? hovered : null;
  const setMarks = useMarks(checked, why, watcher, showAddable);
  const figure = exhibit?.marks ?? setMarks;
  const marks = useMemo(
    () => ({
      ...figure,
      selected,
      selectedEdge: selectedEdge ?? undefined,
      ...(checked.concealed && pair && { focus: pair }),
      ...(anchor !== null && { focus: [anchor] }),
    }),
    [figure, selected, selectedEdge, anchor, checked.concealed, pair],
  );
  useOnStage(figure);

  const isTouch = useMedia('(pointer: coarse)');
  let caption: ReactElement | string = presenting ? '' : hintOf(tool, checked, labels);
  if (graph.n === 0 && tool !== 'draw')
    caption =
      'The graph is empty. Choose Draw and click to add vertices, pick a family, or drop a file here.';
  if (naming) caption = isTouch ? NAMING_HINT_FOR_TOUCH : NAMING_HINT;
  else if (anchor !== null)
    caption = `Now click a second vertex to ${tool === 'draw' ? 'join to' : 'look at from'} ${labels[anchor]}.`;
  else if (why) caption = reasonOf(why, labels, checked.variant);
  else if (exhibit) {
    caption = (
      <>
        <strong>{exhibit.title}</strong> {exhibit.text}
      </>
    );
  }

  return (
    <div className={`stage tool-${tool}`}>
      {!viewing && <Toolbar folds={!narrow && !presenting} />}
      <Caption onClose={why || exhibit ? () => focusOn() : null}>{caption}</Caption>
      <div className="stage-canvas">
        <GraphCanvas
          label={name}
          camera={stageCamera}
          {...{ diagram, marks, drawing, gestures }}
          everyEdge={tool !== 'pick' && tool !== 'sight'}
          sketch={preview.sketch}
          cursorAt={newest}
          onCursor={setCursor}
        />
        {naming && <NameField vertex={selected[0]} />}
      </div>
      <ImportNote />
      <div className={folded && !presenting ? 'stage-foot summary' : 'stage-foot'}>
        {(narrow || presenting || folded || viewing) && (
          <VerdictView checked={checked} mu={knowledge.mu} asideForProofs />
        )}
        {(presenting || folded) && !viewing && <Interval knowledge={knowledge} />}
        {tool === 'move' || tool === 'draw' ? (
          <EditBar tool={tool} />
        ) : (
          <Legend marks={marks} words={exhibit ? BOUND_WORDS : {}} />
        )}
        {!presenting && !viewing && <ReadingButton />}
        <ZoomButtons camera={stageCamera} />
      </div>
    </div>
  );
}
