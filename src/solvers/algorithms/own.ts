import { VARIANT_NAMES } from '../../visibility/variants';
import { defineAlgorithm } from '../algorithm';
import { interpreter, programParameter } from '../programs/interpreter';
import { OWN, WORK } from '../programs/program';

const PROGRAM = programParameter('search', 'Program');

export const own = defineAlgorithm({
  name: OWN,
  title: 'Your own',
  summary: 'A program that you write in JavaScript. Its result is the largest valid set that it ever holds.',
  variants: VARIANT_NAMES,
  tellsAll: true,
  isUnaided: true,
  effort: 'work',
  parameters: { program: PROGRAM, work: WORK },
  pseudocode: ({ program = PROGRAM.default }) =>
    String(program)
      .trimEnd()
      .split(/\r\n?|\n/),
  run: (context) => interpreter().search(context),
});
