import { useMemo, useState } from 'react';
import { toggled } from '../../../documents/edits';
import type { GraphDocument } from '../../../documents/graph-document';
import type { Pair } from '../../../graph/graph';
import { counted } from '../../../graph/wording';
import { variantOf, type Mission } from '../../../robots/mission';
import { currentDocument } from '../../../state/workspace/current';
import { chooseSet } from '../../../state/workspace/editing';
import { ask, setupOf } from '../../../state/workspace/robots';
import type { Hit } from '../../canvas/hits';
import type { Sketch } from '../../canvas/Overlay';
import type { Drag } from '../../canvas/pointer';
import type { Stagecraft } from '../../robots/use-sliding';
import { useChecked, useExplanation, useMarks } from '../../verdict/analysis';
import { reasonOf } from '../../verdict/verdict-words';

function hintOf(mission: Mission, robots: number, isGoal: boolean, isValid = true): string {
  const wanted = mission.kind === 'patrol' ? 0 : (mission.to?.length ?? 0);
  const mustSee = mission.kind !== 'gather' && !isValid;
  if (isGoal) {
    const free =
      mission.kind === 'gather' && wanted === 0 ? ' With no goal, the planner picks one in sight.' : '';
    const count = `${wanted} of ${counted(robots, 'place')} marked`;
    return `Click vertices to mark the goal: ${count}.${free}${isValid ? '' : ' On this goal some pairs would not see each other.'}`;
  }
  const how = 'Click a vertex to add or remove a robot';
  if (robots === 0 && mission.kind !== 'patrol') return `${how}, or press Scatter.`;
  if (mission.kind === 'patrol')
    return `The planner picks its own robots. To try a patrol by hand, click vertices to place yours${mustSee ? ', so that no pair is invisible' : ''}.`;
  if (mustSee) return `${how}. For this question they must start in sight, with no invisible pair.`;
  if (mission.kind === 'stay' && wanted === 0) return `${how}. Then choose Set the goal.`;
  return `${how}. Then press Plan the moves, or try it yourself with Slide by hand.`;
}

/** Placing the robots, or the goal, with the verdict on whichever is being placed. */
export function usePlacing(document: GraphDocument, mission: Mission, isGoal: boolean): Stagecraft {
  const { graph, labels, positions, set } = document;
  const goal = mission.kind === 'patrol' ? undefined : setupOf(document).goal;
  const checked = useChecked(graph, (isGoal && goal) || set, variantOf(mission));
  const [opened, setOpened] = useState<{ set: readonly number[]; pair: Pair } | null>(null);
  const why = useExplanation(checked, opened?.set === checked.set ? opened.pair : null);
  const verdict = useMarks(checked, why, null, false);
  const marks = useMemo(
    () => (isGoal && !why ? { chosen: set, threats: verdict.pairs, goal } : { ...verdict, goal }),
    [isGoal, why, set, verdict, goal],
  );
  const [sketch, setSketch] = useState<Sketch | null>(null);
  const placed = (): readonly number[] => (isGoal ? setupOf(currentDocument()).goal : currentDocument().set);
  const place = (vertices: number[]): void => (isGoal ? ask({ goal: vertices }) : chooseSet(vertices));
  const drag = ({ vertex }: Hit): Drag | null =>
    vertex === null || !placed().includes(vertex)
      ? null
      : {
          move: (to) => setSketch({ shape: 'line', from: positions[vertex], to }),
          end(hit) {
            setSketch(null);
            const target = hit?.vertex ?? vertex;
            if (!placed().includes(target)) place(toggled(toggled(placed(), vertex), target));
          },
        };
  const tap = ({ vertex, arc }: Hit): void => {
    setOpened(vertex === null && arc ? { set: checked.set, pair: arc } : null);
    if (vertex !== null) place(toggled(placed(), vertex));
  };
  return {
    marks,
    sketch,
    gestures: { tap, drag },
    caption: why
      ? reasonOf(why, labels, checked.variant)
      : hintOf(mission, set.length, isGoal, checked.review?.valid),
    close: why ? () => setOpened(null) : null,
  };
}
