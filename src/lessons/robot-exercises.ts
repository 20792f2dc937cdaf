// The key and the marking of an exercise in which robots are slid by hand.
import type { GoalOf } from '../documents/deck';
import type { GraphDocument } from '../documents/graph-document';
import type { Pair } from '../graph/graph';
import { messageOf } from '../graph/errors';
import { WorkMeter } from '../graph/work-meter';
import { reviewSlides, slidesOf } from '../robots/by-hand';
import { amountOf, checkMission, valueOf, type Mission } from '../robots/mission';
import { fullTour } from '../robots/patrol/mobile-sets';
import { Planner } from '../robots/planner';
import { FIRST_SETUP, missionOf } from '../robots/setup';
import { Sight } from '../robots/sight';
import { fillNames } from '../solvers/playback/frame';
import { isValid } from '../visibility/check';
import { impossible, MOST_STEPS, possible, unknown, within, type Finding, type Key, type Work } from './key';

const missionIn = ({ set, robots }: GraphDocument): Mission => missionOf(set, robots ?? FIRST_SETUP);

/** A patrol is asked for with the robots that are given, so there is nothing to count. */
export const wantsFewest = (goal: GoalOf<'robots'>, document: GraphDocument): boolean =>
  goal.fewest && document.robots?.question !== 'patrol';

export function* robotKey(goal: GoalOf<'robots'>, document: GraphDocument): Work<Key> {
  const { graph, labels, set } = document;
  const mission = missionIn(document);
  if (mission.kind === 'patrol') {
    if (!isValid(graph, set, mission.variant)) return impossible('The robots do not start in sight.');
    const tour = yield* within(fullTour(new Sight(graph, new WorkMeter(), mission.variant), set, new Set()));
    if (tour === 'stuck') return impossible('From where they stand, these robots cannot visit every vertex.');
    return tour
      ? possible(`A tour of ${tour.slides.length} slides does it.`, set, tour.slides)
      : unknown('find a tour');
  }
  try {
    checkMission(graph, mission);
  } catch (error) {
    return impossible(messageOf(error));
  }
  const planner = new Planner(graph, mission, {
    seed: 1,
    stepLimit: MOST_STEPS,
    takesFirst: !wantsFewest(goal, document),
  });
  while (!planner.advance(0).ended) yield;
  const { plan, optimal, obstacle } = planner.outcome();
  if (obstacle) return impossible(fillNames(obstacle.reason, labels));
  if (!plan || (wantsFewest(goal, document) && !optimal))
    return unknown(plan ? 'prove a plan the shortest' : 'find a plan');
  const target = valueOf(mission, plan);
  return {
    ...possible(
      `${optimal ? 'It takes' : 'It can be done in'} ${amountOf(mission, target)}.`,
      set,
      slidesOf(plan),
    ),
    target,
  };
}

export function markSlides(
  goal: GoalOf<'robots'>,
  document: GraphDocument,
  slides: readonly Pair[],
  target: number,
): Finding {
  const { graph, labels, set } = document;
  const mission = missionIn(document);
  const { state, note: words, value = 0 } = reviewSlides(graph, mission, set, slides);
  const note = fillNames(words, labels);
  if (state !== 'done') return { outcome: state === 'void' ? 'void' : 'wrong', note };
  if (!wantsFewest(goal, document) || value <= target) return { outcome: 'right', note };
  return { outcome: 'wrong', note: `${note}, but ${amountOf(mission, target)} will do` };
}
