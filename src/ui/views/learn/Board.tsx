import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { pairOf, type DeckScene } from '../../../documents/deck';
import { toggled } from '../../../documents/edits';
import type { Answer } from '../../../documents/hand-in';
import { addEdge } from '../../../graph/edits';
import { hasEdge, type Pair } from '../../../graph/graph';
import { exerciseKind, FREE_PLAY } from '../../../lessons/exercise-kinds';
import type { Marks } from '../../../visibility/marks';
import { Camera } from '../../canvas/camera';
import { Caption } from '../../canvas/Caption';
import { GraphCanvas } from '../../canvas/GraphCanvas';
import type { Hit } from '../../canvas/hits';
import { Legend } from '../../canvas/Legend';
import { useOnStage } from '../../canvas/stage-state';
import { ViewMenu } from '../../canvas/ViewMenu';
import { Segmented, Switch } from '../../controls/fields';
import { useChecked, useExplanation, useMarks } from '../../verdict/analysis';
import { reasonOf } from '../../verdict/verdict-words';
import { VerdictView } from '../../verdict/VerdictView';

const FAMILY = [
  { value: 'a', label: 'Parent A' },
  { value: 'b', label: 'Parent B' },
  { value: 'child', label: 'Child' },
] as const;

interface Props {
  readonly scene: DeckScene;
  readonly answer: Answer;
  /** Whether the verdict is given, and whether its reasons are drawn too. */
  readonly feedback: 'none' | 'verdict' | 'full';
  onAnswer(answer: Answer): void;
}

/** The graph of a scene, for a student to work on. It has no solver. */
export function Board({ scene, answer, feedback, onAnswer }: Props): ReactElement {
  const { document, groups, parents, task } = scene;
  const { answer: form, shows } = task ? exerciseKind(task.goal) : FREE_PLAY;
  const goalPair = task && pairOf(task.goal);
  const [camera] = useState(() => new Camera());
  const [anchor, setAnchor] = useState<number | null>(null);
  const [opened, setOpened] = useState<Pair | null>(scene.pair ?? null);
  const [showAddable, setShowAddable] = useState(false);
  const [member, setMember] = useState<(typeof FAMILY)[number]['value']>('child');
  const [refusal, setRefusal] = useState('');

  const edge = form.addsEdge ? answer.pairs.at(0) : undefined;
  const diagram = useMemo(() => (edge ? addEdge(document, edge) : document), [document, edge]);
  const { graph, labels } = diagram;
  const set = !parents || member === 'child' ? answer.set : parents[member === 'a' ? 0 : 1];
  // Where the pairs are the question, nothing may give them away.
  const tells = form.namesPairs ? 'none' : feedback;
  const checked = useChecked(graph, set, document.variant);
  const why = useExplanation(checked, tells === 'full' ? (opened ?? goalPair ?? null) : null);
  const explained = useMarks(checked, why, null, showAddable);
  const marks = useMemo((): Marks => {
    const share = (i: 0 | 1): number[] =>
      member === FAMILY[1 - i].value ? [] : (parents?.[i] ?? []).filter((v) => set.includes(v));
    return {
      ...(tells === 'full' ? explained : { chosen: set, focus: goalPair ?? scene.pair ?? [] }),
      ...(form.namesPairs && { pairs: answer.pairs }),
      ...(form.onlyRemoves && { leaving: document.set.filter((v) => !set.includes(v)) }),
      ...(anchor !== null && { proposed: [anchor] }),
      ...(parents && { parents: [share(0), share(1)] }),
      groups,
      selectedEdge: edge,
    };
  }, [
    tells,
    explained,
    set,
    goalPair,
    scene.pair,
    form,
    answer.pairs,
    document.set,
    anchor,
    parents,
    member,
    groups,
    edge,
  ]);
  useOnStage(
    marks,
    useMemo(() => ({ ...document, ...diagram, set }), [document, diagram, set]),
  );

  const join = (u: number, v: number): void => {
    const pair: Pair = u < v ? [u, v] : [v, u];
    const others = answer.pairs.filter((other) => String(other) !== String(pair));
    if (others.length < answer.pairs.length) onAnswer({ ...answer, pairs: others });
    else if (form.namesPairs) onAnswer({ ...answer, pairs: [...others, pair] });
    else if (hasEdge(document.graph, u, v)) setRefusal(`${labels[u]} and ${labels[v]} are joined already.`);
    else onAnswer({ ...answer, pairs: [pair] });
  };
  const tap = ({ vertex, arc }: Hit): void => {
    setRefusal('');
    setAnchor(null);
    setOpened(vertex === null && !form.namesPairs ? arc : null);
    if (vertex === null) return void (form.namesPairs && arc && join(...arc));
    if (member !== 'child') setMember('child');
    else if (form.byPairs) {
      if (anchor === null) setAnchor(vertex);
      else if (anchor !== vertex) join(anchor, vertex);
    } else if (form.onlyRemoves && !document.set.includes(vertex))
      setRefusal('Only vertices of the given set can be removed or put back.');
    else onAnswer({ ...answer, set: toggled(set, vertex) });
  };

  let caption: ReactNode =
    form.how ??
    `Click a vertex to choose or unchoose it.${tells === 'full' ? ' Click a dashed arc to see why it is there.' : ''}`;
  if (anchor !== null) caption = `Now click a second vertex, to go with ${labels[anchor]}.`;
  else if (refusal || why) caption = refusal || (why && reasonOf(why, labels, document.variant));
  const judges = tells !== 'none' && shows.verdict;
  return (
    <div className="stage">
      <Caption onClose={why && opened && (() => setOpened(null))}>{caption}</Caption>
      <div className="stage-canvas">
        <GraphCanvas
          label={document.name}
          {...{ diagram, marks, camera }}
          gestures={{ tap }}
          everyEdge={form.addsEdge}
        />
      </div>
      <div className="stage-foot">
        {judges && <VerdictView checked={checked} />}
        <div className="grow">
          {parents && <Segmented label="Whose set" value={member} options={FAMILY} onChange={setMember} />}
          {tells === 'full' && shows.addable && !parents && (
            <Switch label="Mark vertices that can be added" value={showAddable} onChange={setShowAddable} />
          )}
          <Legend
            marks={marks}
            words={{
              leaving: 'removed',
              proposed: 'first of two',
              ...(form.namesPairs && { pairs: 'named by you' }),
            }}
          />
        </div>
        <ViewMenu camera={camera} />
      </div>
    </div>
  );
}
