// The usual words for scenes and tasks.
import type { DeckScene, Exercise } from '../documents/deck';
import { exerciseKind } from './exercise-kinds';

/** What the task asks, whatever its author's own words. */
export const usualPrompt = ({ task: { goal }, document }: Exercise): string =>
  exerciseKind(goal).prompt(goal, document);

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
