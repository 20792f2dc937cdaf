// A student's name and answers. It holds no marks: whoever reads it works those out.
import * as z from 'zod/mini';
import { parseJson } from '../formats/parsing/json-text';
import { edgesOf } from '../graph/graph';
import { FIRST_SETUP, missionOf } from '../robots/setup';
import { checksum } from './checksum';
import { ID, PAIR, TITLE, VERTICES, type Exercise } from './deck';
import { unwrap } from './envelope';

export const HAND_IN_FORMAT = { format: 'sightline-hand-in', version: 1 };

const ANSWER = z.object({
  scene: ID,
  /** The `questionOf` the exercise as the student had it. */
  question: z.string(),
  set: VERTICES,
  /** The pairs that are named, the one edge that is added, or the slides of robots in order. */
  pairs: z.readonly(z.array(PAIR)),
});
const HAND_IN = z.object({
  deck: z.object({ id: ID, title: TITLE }),
  name: TITLE,
  answers: z.readonly(z.array(ANSWER)),
});

export type Answer = Pick<z.infer<typeof ANSWER>, 'set' | 'pairs'>;
export type HandIn = z.infer<typeof HAND_IN>;

/** Changes whenever the graph, its set, the variant or the goal does, but not with the words or the drawing. */
export function questionOf({ document: { graph, set, variant, robots }, task: { goal } }: Exercise): string {
  const mission = goal.kind === 'robots' ? [missionOf(set, robots ?? FIRST_SETUP)] : [];
  return checksum(
    JSON.stringify([graph.n, edgesOf(graph), set, variant, Object.entries(goal).sort(), ...mission]),
  );
}

export const storedHandIn = (handIn: HandIn): object => ({ ...HAND_IN_FORMAT, ...handIn });
export const restoreHandIn = (value: unknown): HandIn => unwrap(value, 'hand-in', HAND_IN_FORMAT, HAND_IN);
export const serialiseHandIn = (handIn: HandIn): string => `${JSON.stringify(storedHandIn(handIn))}\n`;
export const parseHandIn = (text: string): HandIn =>
  restoreHandIn(parseJson(text.replace(/^\ufeff/, ''), 'The hand-in is damaged'));
