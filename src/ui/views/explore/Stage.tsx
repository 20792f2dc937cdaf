import { memo, useEffect, useMemo, useState, type ReactElement } from 'react';
import { useIsViewing, useScreen } from '../../../state/app/screen';
import { useDocument, useWorkspace } from '../../../state/workspace/current';
import { focusOn, useFocus } from '../../../state/workspace/focus';
import { tryEdge, useTrial } from '../../../state/workspace/what-if';
import { BOUND_WORDS } from '../../../visibility/marks';
import { VARIANTS } from '../../../visibility/variants';
import { Caption } from '../../canvas/Caption';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import { Legend } from '../../canvas/Legend';
import { stageCamera, useOnStage, useStage } from '../../canvas/stage-state';
import { ViewMenu } from '../../canvas/ViewMenu';
import { Boundary } from '../../controls/Boundary';
import { lazyPart } from '../../controls/lazy-part';
import { useMedia, useNarrow } from '../../controls/media';
import { Menu } from '../../controls/Menu';
import { ActionButton } from '../../shell/ActionButton';
import { useExplanation, useMarks, type Checked, type Knowledge } from '../../verdict/analysis';
import { reasonOf } from '../../verdict/verdict-words';
import { VerdictView } from '../../verdict/VerdictView';
import { hintOf, MOVE_HINT_FOR_TOUCH, NAMING_HINT, NAMING_HINT_FOR_TOUCH } from './hints';
import { ImportNote, ReadingButton } from './ImportNote';
import { Mu } from './Mu';
import { ChooseBest, Reasons } from './MuPanel';
import { NameField } from './NameField';
import { Toolbar } from './Toolbar';
import { gesturesOf, NAMING, type Preview } from './tools';
import { trialMarks, trialWords, useEffects, useProvedMu } from './what-if-marks';

const EditBar = lazyPart(() => import('./EditBar'));

/** In the legend. A longer one could wrap it, and so move the graph under the pointer. */
const LONGEST_NAME = 8;

const setCursor = (cursor: number | null): void => useStage.setState({ cursor });

const StageMenu = memo(function StageMenu({ folds }: { readonly folds: boolean }): ReactElement {
  return <ViewMenu camera={stageCamera}>{folds && <ActionButton id="fold-right" />}</ViewMenu>;
});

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
  const [effects, mu, trial] = [useEffects(), useProvedMu(), useTrial((part) => part.trial)];
  const figure = useMemo(
    () => exhibit?.marks ?? (effects && !why ? { ...setMarks, effects } : setMarks),
    [exhibit, setMarks, effects, why],
  );
  // An edge that is drawn by two clicks, or by keys. One that is dragged is tried by its gesture.
  const from = tool === 'draw' ? anchor : null;
  useEffect(() => {
    if (from === null || hovered === null) return;
    tryEdge([from, hovered]);
    return () => tryEdge(null);
  }, [from, hovered]);
  const tried = useMemo(() => trial && trialMarks(checked, trial), [checked, trial]);
  const marks = useMemo(
    () => ({
      ...figure,
      selected,
      selectedEdge: selectedEdge ?? undefined,
      ...(checked.concealed && pair && { focus: pair }),
      ...(anchor !== null && { focus: [anchor] }),
      ...tried,
    }),
    [figure, selected, selectedEdge, anchor, checked.concealed, pair, tried],
  );
  useOnStage(figure);

  const { symbol } = VARIANTS[checked.variant];
  const watching = labels[setMarks.focus?.[0] ?? -1] ?? '';
  const words = useMemo(
    () =>
      exhibit
        ? BOUND_WORDS
        : {
            lowers: `deleting it lowers ${symbol}`,
            raises: `deleting it raises ${symbol}`,
            hidden: `out of sight of ${watching.length > LONGEST_NAME ? 'this one' : watching}`,
          },
    [exhibit, symbol, watching],
  );
  const isTouch = useMedia('(pointer: coarse)');
  let caption: ReactElement | string = presenting ? '' : hintOf(tool, checked, labels);
  if (isTouch && tool === 'move' && !presenting) caption = MOVE_HINT_FOR_TOUCH;
  if (graph.n === 0 && tool !== 'draw')
    caption =
      'The graph is empty. Choose Draw and click to add vertices, pick a family, or drop a file here.';
  if (naming) caption = isTouch ? NAMING_HINT_FOR_TOUCH : NAMING_HINT;
  else if (trial) {
    const [ofMu, ofSet] = trialWords(checked, trial, knowledge.isHidden ? undefined : mu);
    caption = (
      <>
        <strong>
          Joining {labels[trial.edge[0]]} and {labels[trial.edge[1]]} {ofMu}
        </strong>{' '}
        {ofSet}
      </>
    );
  } else if (anchor !== null)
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
          everyEdge={(tool !== 'pick' && tool !== 'sight') || !!effects}
          sketch={
            preview.sketch ??
            (trial && { shape: 'line', from: positions[trial.edge[0]], to: positions[trial.edge[1]] })
          }
          cursorAt={newest}
          onCursor={setCursor}
        />
        {naming && <NameField vertex={selected[0]} />}
      </div>
      <ImportNote />
      <div className={folded && !presenting ? 'stage-foot summary' : 'stage-foot'}>
        {(presenting || folded || viewing) && (
          <VerdictView checked={checked} mu={knowledge.mu} asideForProofs />
        )}
        {(presenting || folded) && !viewing && <Mu knowledge={knowledge} />}
        {tool === 'move' || tool === 'draw' ? (
          <Boundary name="The editing commands">
            <EditBar />
          </Boundary>
        ) : (
          <Legend marks={marks} words={words} />
        )}
        {presenting && !viewing && !knowledge.isHidden && (
          <div className="row about-mu">
            <Reasons knowledge={knowledge} />
            <Menu title="More" label="More: a largest set, or deleting edges">
              <ChooseBest {...{ checked, knowledge }} />
              <ActionButton id="what-if" />
              <ActionButton id="hide-mu" />
            </Menu>
          </div>
        )}
        {!presenting && !viewing && <ReadingButton />}
        <StageMenu folds={!viewing && !presenting && !narrow} />
      </div>
    </div>
  );
}
