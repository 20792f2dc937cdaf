// A student's name and answers. It holds no marks: whoever reads it works those out.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { edgesOf } from '../graph/graph';
import { FIRST_SETUP, missionOf } from '../robots/setup';
import { checksum } from './checksum';
import { ID, isAboutRobots, isExercise, PAIR, TITLE, VERTICES, type Deck, type Exercise } from './deck';
import { unwrap } from './envelope';
import type { GraphDocument } from './graph-document';

/** Version 2 adds `parts`, and 3 `program`. A hand-in is written in the first version that holds it. */
export const HAND_IN_FORMAT = { format: 'sightline-hand-in', version: 3 };

const ANSWER = z.object({
  scene: ID,
  /** The `questionOf` the exercise as the student had it. */
  question: z.string(),
  set: VERTICES,
  /** The pairs that are named, the one edge that is added, or the slides of robots in order. */
  pairs: z.readonly(z.array(PAIR)),
  /** The parts of the genetic algorithm that are changed, as its parameters. */
  parts: z.optional(z.readonly(z.record(ID, ID))),
  program: z.optional(z.string()),
});
export const HAND_IN = z.object({
  deck: z.object({ id: ID, title: TITLE }),
  name: TITLE,
  answers: z.readonly(z.array(ANSWER)),
});

export type Answer = Pick<z.infer<typeof ANSWER>, 'set' | 'pairs' | 'parts' | 'program'>;
export type Parts = NonNullable<Answer['parts']>;
type Asked = Pick<z.infer<typeof ANSWER>, 'scene' | 'question'>;
export type HandIn = z.infer<typeof HAND_IN>;

const questions = new WeakMap<GraphDocument, Map<string, string>>();

/** Changes whenever the graph, its set, the variant or the goal does, but not with the words or the drawing. */
export function questionOf({ document, task: { goal } }: Exercise): string {
  const { graph, set, variant, robots } = document;
  const mission = isAboutRobots(goal) ? [missionOf(set, robots ?? FIRST_SETUP)] : [];
  // Samples are only for practice.
  const terms = [
    Object.entries(goal)
      .filter(([key]) => key !== 'samples')
      .sort(),
    ...mission,
  ];
  const known = questions.get(document) ?? new Map<string, string>();
  const question =
    known.get(JSON.stringify(terms)) ??
    checksum(JSON.stringify([graph.n, edgesOf(graph), set, variant, ...terms]));
  questions.set(document, known.set(JSON.stringify(terms), question));
  return question;
}

/** Whether two answers are to the same version of one exercise. */
export const isSameQuestion = (a: Asked, b: Asked): boolean =>
  a.scene === b.scene && a.question === b.question;
export const askedBy = (exercise: Exercise): Asked => ({
  scene: exercise.id,
  question: questionOf(exercise),
});

export const answerTo = ({ answers }: HandIn, exercise: Exercise): Answer | undefined =>
  answers.find((answer) => isSameQuestion(answer, askedBy(exercise)));

/**
 * What a student hands in of all their answers, which are in the order of writing. It has one for each exercise: that
 * to the version in this deck, or else the last to another.
 */
export function handInOf({ id, title, scenes }: Deck, { name, answers }: HandIn): HandIn {
  const asked = scenes.filter(isExercise).map(askedBy);
  const fitting = answers.filter((answer) => asked.some((one) => isSameQuestion(one, answer)));
  const byScene = new Map([...answers, ...fitting].map((answer) => [answer.scene, answer]));
  return { deck: { id, title }, name: name.trim(), answers: [...byScene.values()] };
}

export const versionOf = ({ answers }: HandIn): number =>
  answers.some(({ program }) => program !== undefined) ? 3 : answers.some(({ parts }) => parts) ? 2 : 1;

export const storedHandIn = (handIn: HandIn): object => ({
  ...HAND_IN_FORMAT,
  version: versionOf(handIn),
  ...handIn,
});
export const restoreHandIn = (value: unknown): HandIn => unwrap(value, 'hand-in', HAND_IN_FORMAT, HAND_IN);
export const serialiseHandIn = (handIn: HandIn): string => `${JSON.stringify(storedHandIn(handIn))}\n`;
export const parseHandIn = (text: string): HandIn =>
  restoreHandIn(parseJson(text.replace(/^\ufeff/, ''), 'The hand-in is damaged'));
