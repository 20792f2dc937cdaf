import { useMemo, useRef, useState } from 'react';
import type { Diagram } from '../../graph/diagram';
import { hasEdge, membership, type Pair } from '../../graph/graph';
import { variantOf, type Mission } from '../../robots/mission';
import { keyOf, slid, type Position } from '../../robots/plan';
import { VISITED, wayMarks } from '../../robots/way-marks';
import type { LegendWords } from '../../picture/legend';
import { reportError } from '../../state/app/notices';
import type { Explanation } from '../../visibility/explain';
import { explanationMarks, type Marks } from '../../visibility/marks';
import { VARIANTS } from '../../visibility/variants';
import { askChecker } from '../../workers/pool';
import type { Hit } from '../canvas/hits';
import type { Sketch } from '../canvas/Overlay';
import type { Gestures } from '../canvas/pointer';
import { useMedia } from '../controls/media';
import { useAnswer } from '../controls/use-answer';
import { useChecked, useExplanation, useMarks, type Checked } from '../verdict/analysis';
import { reasonOf } from '../verdict/verdict-words';

/** All that a canvas with robots shows and does. */
export interface Stagecraft {
  readonly marks: Marks;
  readonly words?: LegendWords;
  readonly gestures: Gestures;
  readonly sketch?: Sketch | null;
  /** The steps in the marks are to be acted out, once for each key. */
  readonly glide?: { readonly key: number; readonly ms: number };
  readonly rushed?: boolean;
  readonly caption: string;
  /** Given while the caption explains something. */
  readonly close: (() => void) | null;
}

const GLIDE_MS = 200;

/** What the last click led to. It is about one position only. */
interface Remark {
  readonly at: Position;
  readonly text?: string;
  readonly refusal?: { readonly slide: Pair; readonly why: Explanation };
  readonly pair?: Pair;
}

function isAccomplished(
  mission: Mission,
  start: Position,
  slides: readonly Pair[],
  { graph, set, review }: Checked,
  position: Position,
): boolean {
  if (mission.kind === 'patrol') return new Set([...start, ...slides.flat()]).size === graph.n;
  return mission.to ? keyOf(mission.to) === keyOf(position) : set === position && !!review?.valid;
}

/** Robots that the user slides: pick one, then one of the vertices that are marked; or drag it there. */
export function useSliding(
  { graph, labels, positions }: Diagram,
  mission: Mission,
  start: Position,
  slides: readonly Pair[],
  onSlides: (slides: readonly Pair[]) => void,
): Stagecraft {
  const position = useMemo(() => slides.reduce(slid, start), [start, slides]);
  const variant = variantOf(mission);
  const checked = useChecked(graph, position, variant);
  /** Robots keep their place in the position, so the one in hand stays in hand as it slides. */
  const [held, setHeld] = useState<{ start: Position; index: number } | null>(null);
  const [lastRemark, setRemark] = useState<Remark | null>(null);
  const remark = lastRemark?.at === position ? lastRemark : null;
  const isDone = slides.length > 0 && isAccomplished(mission, start, slides, checked, position);
  // The last slide lets go of the robot, until one is clicked again.
  const robot = held?.start === start && (remark || !isDone) ? position[held.index] : undefined;
  const still = useMedia('(prefers-reduced-motion: reduce)');
  /** The slides as they were after the last one made here, which is the one to act out. */
  const [made, setMade] = useState<readonly Pair[]>();
  const [sketch, setSketch] = useState<Sketch | null>(null);

  const outlook = useAnswer(
    useMemo(
      () =>
        robot === undefined ? null : () => askChecker((api) => api.outlook(graph, mission, position, robot)),
      [graph, mission, position, robot],
    ),
  ).value;
  const why = useExplanation(checked, remark?.pair ?? null);
  const verdict = useMarks(checked, why, null, false);
  const marks = useMemo((): Marks => {
    const goal = mission.kind === 'patrol' ? undefined : mission.to;
    if (remark?.refusal) {
      const { slide, why: reason } = remark.refusal;
      const { pairs, ...rest } = explanationMarks(position, reason);
      return { ...rest, focus: [slide[0]], threats: pairs, barred: [slide[1]], steps: [slide], goal };
    }
    if (why) return verdict;
    const isPatrol = mission.kind === 'patrol';
    const visited = isPatrol ? membership(graph.n, [...start, ...slides.map(([, to]) => to)]) : undefined;
    return {
      ...(checked.set === position ? verdict : { chosen: position }),
      ...wayMarks(
        slides.map((slide) => [slide]),
        isPatrol,
      ),
      shades: visited && Array.from(visited, (flag) => flag * VISITED),
      focus: robot === undefined ? [] : [robot],
      addable: outlook?.legal,
      barred: outlook?.refused,
      goal,
    };
  }, [mission, remark, why, verdict, graph, start, slides, checked.set, position, robot, outlook]);

  // Clicks may come faster than the worker's answers, so each waits for the one before.
  const latest = useRef({ slides, position, robot });
  latest.current = { slides, position, robot };
  const turn = useRef(Promise.resolve());
  const inTurn = (act: () => Promise<void> | void): void =>
    void (turn.current = turn.current.then(act).catch(reportError));

  const startsHidden = mission.kind !== 'gather' && checked.set === start && checked.review?.valid === false;
  const act = async (vertex: number | null, arc: Pair | null = null): Promise<void> => {
    const { slides: before, position: at, robot: from } = latest.current;
    if (startsHidden && vertex !== null) return;
    const say = (rest: Omit<Remark, 'at'>): void => setRemark({ at, ...rest });
    if (vertex === null || at.includes(vertex)) {
      latest.current.robot = vertex ?? undefined;
      setHeld(vertex === null ? null : { start, index: at.indexOf(vertex) });
      return say({ pair: (vertex === null && arc) || undefined });
    }
    if (from === undefined)
      return say({ text: `No robot stands on ${labels[vertex]}. Click a robot first.` });
    if (!hasEdge(graph, from, vertex))
      return say({
        text: `A robot crosses one edge at a time, and none leads from ${labels[from]} to ${labels[vertex]}.`,
      });
    const slide: Pair = [from, vertex];
    const objection = await askChecker((api) => api.objection(graph, mission, at, slide));
    if (latest.current.slides !== before) return;
    if (objection) return setRemark({ at: latest.current.position, refusal: { slide, why: objection } });
    latest.current = { slides: [...before, slide], position: slid(at, slide), robot: vertex };
    setMade(latest.current.slides);
    onSlides(latest.current.slides);
  };
  const gestures: Gestures = {
    tap: ({ vertex, arc }: Hit) => inTurn(() => act(vertex, arc)),
    drag({ vertex }) {
      if (vertex === null || !position.includes(vertex)) return null;
      inTurn(() => act(vertex));
      return {
        move: (to) => setSketch({ shape: 'line', from: positions[vertex], to }),
        end(hit) {
          setSketch(null);
          if (hit && hit.vertex !== null) inTurn(() => act(hit.vertex));
        },
      };
    },
  };

  let caption = 'Click a robot to see where it can slide, or drag it along an edge.';
  if (start.length === 0) caption = 'There are no robots to slide yet.';
  else if (startsHidden && !why)
    caption =
      'For this question the robots must start in sight. Place them so that no pair is invisible, or press Scatter.';
  else if (remark?.refusal) {
    const { slide, why: reason } = remark.refusal;
    caption = `The slide from ${labels[slide[0]]} to ${labels[slide[1]]} is refused. ${VARIANTS[variant].everyPath ? '' : 'With the robot there, '}${reasonOf(reason, labels, variant)}`;
  } else if (why || remark?.text) caption = why ? reasonOf(why, labels, variant) : (remark?.text ?? '');
  else if (isDone && robot === undefined)
    caption = `${mission.kind === 'patrol' ? 'Every vertex has been visited' : mission.to ? 'Every robot is on the goal' : 'Every robot sees every other'}. To try another way, press Take back.`;
  else if (robot !== undefined && outlook)
    caption =
      (outlook.legal.length > 0
        ? `Click a diamond to slide the robot on ${labels[robot]} there.`
        : `The robot on ${labels[robot]} cannot slide now. Click another.`) +
      (outlook.refused.length > 0 ? ' Click a crossed vertex to see why it is refused.' : '');
  return {
    ...{ marks, gestures, sketch, caption },
    words: remark?.refusal && { steps: 'refused slide' },
    close: why || remark?.refusal ? () => setRemark(null) : null,
    glide: !still && made === slides && !remark?.refusal ? { key: slides.length, ms: GLIDE_MS } : undefined,
  };
}
