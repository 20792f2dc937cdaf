import { useEffect, useMemo, useState } from 'react';
import type { Diagram } from '../../../graph/diagram';
import type { Mission } from '../../../robots/mission';
import type { Plan } from '../../../robots/plan';
import { QUESTION_TITLES } from '../../../robots/setup';
import { fillNames } from '../../../solvers/playback/frame';
import { rateOf, usePlayer, watch, type Playback } from '../../../state/workspace/player';
import { useRobots } from '../../../state/workspace/robots';
import { askChecker } from '../../../workers/pool';
import { useMedia } from '../../controls/media';
import { useAnswer } from '../../controls/use-answer';
import { isRushed, marksOf, moveTime } from '../../player/still-marks';
import type { Stagecraft } from '../../robots/use-sliding';

const NO_GOAL: readonly number[] = [];

/** Puts the plan in the player for as long as it is wanted. Pointing at a robot shows what it sees. */
export function usePlayed(
  { graph, labels, ground }: Diagram,
  mission: Mission,
  plan: Plan | null,
): (Stagecraft & { readonly playback: Playback }) | null {
  const question = mission.kind;
  const goal = (mission.kind !== 'patrol' && mission.to) || NO_GOAL;
  const opening = useRobots((robots) => robots.opening);
  useEffect(() => {
    if (!plan) return;
    const journey = { plan, question, goal, title: QUESTION_TITLES[question] };
    return watch(journey, { at: opening.step === undefined ? undefined : { number: opening.step } });
  }, [plan, question, goal, opening]);
  const playback = usePlayer(({ playback: now }) =>
    now && 'plan' in now.subject && now.subject.plan === plan ? now : null,
  );
  const frame = playback?.frame;

  const [pointed, setPointed] = useState<number | null>(null);
  const position = frame?.still.marks.chosen;
  const robot = !playback?.playing && pointed !== null && position?.includes(pointed) ? pointed : null;
  const sights = useAnswer(
    useMemo(
      () =>
        robot === null || !position
          ? null
          : () => askChecker((api) => api.sightEdges(graph, position, robot)),
      [graph, position, robot],
    ),
  ).value;
  // On a map, names stand beside their vertices, where they would cover the moves.
  const isNameless = !!ground && !!playback?.playing;
  const marks = useMemo(
    () => ({
      ...(frame ? marksOf(frame.still, labels) : { chosen: plan?.[0], goal }),
      ...(isNameless && { mentioned: [] }),
      ...(sights && robot !== null && { sights, focus: [robot] }),
    }),
    [frame, labels, plan, goal, sights, robot, isNameless],
  );
  const reducedMotion = useMedia('(prefers-reduced-motion: reduce)');
  // Only a step forward is acted out.
  const [seen, setSeen] = useState({ place: 0, isNext: false });
  if (frame && frame.place !== seen.place)
    setSeen({ place: frame.place, isNext: frame.place === seen.place + 1 });
  if (!playback || !plan) return null;
  const rate = playback.playing ? rateOf(playback) : null;
  const ms = seen.isNext ? moveTime(rate, reducedMotion) : 0;
  const hint =
    !playback.playing && frame?.place === plan.length - 1
      ? ' Point at a robot to see its lines of sight.'
      : '';
  return {
    playback,
    marks,
    words: { ...frame?.still.words, ...(sights && { sights: 'its lines of sight' }) },
    gestures: { hover: setPointed, tap: ({ vertex }) => setPointed(vertex) },
    caption: frame ? `${frame.still.title}: ${fillNames(frame.still.caption, labels)}${hint}` : '',
    close: null,
    glide: ms > 0 ? { key: seen.place, ms } : undefined,
    rushed: isRushed(rate),
  };
}
