import type { Exercise } from '../documents/deck';
import type { HandIn } from '../documents/hand-in';
import type { Key } from './answer-key';
import { markHandIn, type Mark } from './marking';

/** For each hand-in, a mark for each of the exercises. It yields the marks so far after each. */
export function* markPile(
  scenes: readonly Exercise[],
  keys: readonly Key[],
  handIns: readonly HandIn[],
): Generator<Mark[][], Mark[][]> {
  const marks: Mark[][] = [];
  for (const handIn of handIns) {
    marks.push(markHandIn({ ...handIn.deck, scenes }, keys, handIn));
    yield marks;
  }
  return marks;
}
