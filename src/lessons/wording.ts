// The usual words for scenes and tasks.
import type { DeckScene, Exercise, Goal } from '../documents/deck';
import { FIRST_SETUP, type RobotSetup } from '../robots/setup';
import { VARIANTS } from '../visibility/variants';

export const GOAL_TITLES: Readonly<Record<Goal['kind'], string>> = {
  reach: 'Reach a size',
  largest: 'Find a largest set',
  maximal: 'Find a maximal set that is not largest',
  pairs: 'Name the invisible pairs',
  remove: 'Mend the set by removing the fewest',
  edge: 'Mend the set by adding an edge',
  hide: 'Hide a pair from each other',
  beat: 'Beat an algorithm',
  robots: 'Slide the robots by hand',
};

function robotPrompt({ question, goal, objective, variant }: RobotSetup, fewest: boolean): string {
  const inSight = VARIANTS[variant].everyPath ? 'in general position' : 'in sight';
  if (question === 'patrol')
    return `Slide the robots until every vertex has been visited, keeping them ${inSight}.`;
  if (question === 'stay')
    return `Slide the robots onto the squares, keeping them in sight${fewest ? ', in the fewest slides' : ''}.`;
  const least = fewest ? `, in the fewest ${objective === 'rounds' ? 'rounds' : 'moves'}` : '';
  return `Slide the robots ${goal.length > 0 ? 'onto the squares' : 'until each sees every other'}${least}.`;
}

/** What the task asks, whatever its author's own words. */
export function usualPrompt({ task: { goal }, document: { labels, variant, robots } }: Exercise): string {
  if (goal.kind === 'robots') return robotPrompt(robots ?? FIRST_SETUP, goal.fewest);
  const rule = VARIANTS[variant].isClassic
    ? ''
    : ` The rule is ${VARIANTS[variant].title.toLowerCase()}: ${VARIANTS[variant].rule}`;
  if (goal.kind === 'reach') return `Choose ${goal.size} or more vertices that make a valid set.${rule}`;
  if (goal.kind === 'hide')
    return `Make ${goal.pair.map((v) => labels[v]).join(' and ')} invisible to each other, with at most ${goal.atMost} vertices chosen in all.${rule}`;
  const prompts = {
    largest: 'Choose a valid set that is as large as possible.',
    maximal: 'Choose a valid set to which no vertex can be added, and which is still not a largest one.',
    pairs: 'Name every invisible pair.',
    remove: 'Make the set valid by unchoosing as few vertices as possible.',
    edge: 'Make the set valid by adding one edge.',
    beat: 'Find a larger valid set than the algorithm’s.',
  };
  return prompts[goal.kind] + rule;
}

export const promptOf = (exercise: Exercise): string => exercise.task.prompt || usualPrompt(exercise);

export const titleOf = ({ title, document }: DeckScene): string => title.trim() || document.name;

/** What kind of thing the scene holds. */
export function kindOf({ moment, proof, pair, task }: DeckScene): string {
  if (task) return 'Exercise';
  if (moment?.kind === 'robots') return moment.step === undefined ? 'Robots' : 'Plan';
  if (moment)
    return moment.kind === 'race' ? 'Race' : ({ check: 'The check', proof: 'Proof' }[moment.watch] ?? 'Run');
  return proof ? 'Proof' : pair ? 'Explained pair' : 'Graph';
}
