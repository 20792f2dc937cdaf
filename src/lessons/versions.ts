// An exercise may change after it has been given out. This says how, and finds the answers to its other versions.
import { isExercise, type Deck, type DeckScene, type Exercise } from '../documents/deck';
import type { Picture } from '../documents/deck-edits';
import { askedBy, isSameQuestion, type Answer, type HandIn } from '../documents/hand-in';
import { isSameVersion } from '../documents/versions';
import { sameGraph } from '../graph/graph';
import { listed } from '../graph/wording';
import { nameOf } from '../solvers/programs/program';
import { VARIANTS } from '../visibility/variants';
import { exerciseKind } from './exercise-kinds';
import { usualPrompt } from './wording';

/** What was different in the other version, as in "the graph was different". */
export function differences(other: Exercise, exercise: Exercise): string {
  const [a, b] = [other.document, exercise.document];
  const isSameGoal = JSON.stringify(other.task.goal) === JSON.stringify(exercise.task.goal);
  const found = [
    !sameGraph(a.graph, b.graph) && 'the graph was different',
    String(a.set) !== String(b.set) && 'other vertices were chosen at the start',
    a.variant !== b.variant && `the rule was ${VARIANTS[a.variant].title.toLowerCase()}`,
    !isSameGoal && `the task was “${usualPrompt(other).replace(/\.$/, '')}”`,
  ].filter((words) => words !== false);
  return listed(found) || 'the robots had another question';
}

/** For the author, when students may have an exercise that this scene no longer is. Otherwise it is empty. */
export function changeWarning(id: string, scene: DeckScene | null, versions: readonly Exercise[]): string {
  const given = versions.filter((version) => version.id === id);
  const last = given.at(-1);
  if (!last) return '';
  if (!scene || !isExercise(scene))
    return 'Students may have this exercise. Marking will show their answers apart, without counting them.';
  if (given.some((version) => isSameVersion(version, scene))) return '';
  return `Students may have an earlier version of this exercise, in which ${differences(last, scene)}. Their answers to it will not count for this one, so send them a new link.`;
}

/** An answer in words. Without the labels of its exercise, vertices go by number. */
export function answerWords({ set, pairs, parts, program }: Answer, labels: readonly string[] = []): string {
  if (program !== undefined) return `the program “${nameOf(program)}”`;
  if (parts) return listed(Object.entries(parts).map((part) => part.join('=')));
  const name = (v: number): string => labels[v] ?? String(v);
  return (
    listed(pairs.length > 0 ? pairs.map((pair) => pair.map(name).join('–')) : set.map(name), 30) ||
    'no vertex'
  );
}

/** The known versions that the deck no longer holds, and that some hand-in answers. */
export function answeredVersions(
  deck: Deck,
  versions: readonly Exercise[],
  handIns: readonly HandIn[],
): Exercise[] {
  const present = deck.scenes.filter(isExercise);
  const isAnswered = (version: Exercise): boolean => {
    const asked = askedBy(version);
    return handIns.some(({ answers }) => answers.some((answer) => isSameQuestion(answer, asked)));
  };
  return versions.filter((one) => !present.some((own) => isSameVersion(one, own)) && isAnswered(one));
}

/** What names vertices cannot outlive a change of graph. */
export function withPicture(scene: DeckScene, picture: Picture): DeckScene {
  if (picture.document.graph.n === scene.document.graph.n) return { ...scene, ...picture };
  const task = scene.task && exerciseKind(scene.task.goal).namesVertices ? undefined : scene.task;
  return { ...scene, ...picture, groups: undefined, parents: undefined, task };
}
