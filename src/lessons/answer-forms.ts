import type { Answer } from '../documents/hand-in';
import { counted } from '../graph/wording';

/** What a student gives, and how. */
export interface AnswerForm {
  /** The answer is its pairs, and the scene's own set stays. Otherwise it is its set. */
  readonly byPairs: boolean;
  /** The set may hold only vertices of the scene's own. */
  readonly onlyRemoves: boolean;
  /** The pairs are those said to be invisible, so nothing may show the true ones. */
  readonly namesPairs: boolean;
  /** The one pair is an edge to add to the graph. */
  readonly addsEdge: boolean;
  /** The pairs are slides of robots, in order. */
  readonly slidesRobots: boolean;
  /** The answer is no set and no pairs, but its `parts`. */
  readonly changesParts: boolean;
  /** The answer is its `program`. */
  readonly writesProgram: boolean;
  /** How to work the board, where a click does not just choose or unchoose a vertex. */
  readonly how?: string;
  /** How much has been given, as in "3 chosen". */
  tally(answer: Answer): string;
}

export const A_SET: AnswerForm = {
  byPairs: false,
  onlyRemoves: false,
  namesPairs: false,
  addsEdge: false,
  slidesRobots: false,
  changesParts: false,
  writesProgram: false,
  tally: ({ set }) => `${set.length} chosen`,
};
export const A_SUBSET: AnswerForm = {
  ...A_SET,
  onlyRemoves: true,
  how: 'Click a chosen vertex to remove it, and again to put it back.',
};
export const NAMED_PAIRS: AnswerForm = {
  ...A_SET,
  byPairs: true,
  namesPairs: true,
  how: 'Click two vertices to name them as a pair. Do so again to take it back.',
  tally: ({ pairs }) => `${counted(pairs.length, 'pair')} named`,
};
export const AN_EDGE: AnswerForm = {
  ...A_SET,
  byPairs: true,
  addsEdge: true,
  how: 'Click two vertices to join them. A new edge replaces the last.',
  tally: ({ pairs }) => `${counted(pairs.length, 'edge')} added`,
};
export const SLIDES: AnswerForm = {
  ...A_SET,
  byPairs: true,
  slidesRobots: true,
  tally: ({ pairs }) => `${counted(pairs.length, 'slide')} made`,
};

export const A_PART: AnswerForm = {
  ...A_SET,
  changesParts: true,
  tally: ({ parts = {} }) => `${counted(Object.keys(parts).length, 'part')} changed`,
};

export const A_PROGRAM: AnswerForm = {
  ...A_SET,
  writesProgram: true,
  tally: ({ program = '' }) => `${counted(program.trimEnd().split('\n').length, 'line')} written`,
};
