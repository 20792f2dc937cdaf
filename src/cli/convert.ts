import { writeGraph } from '../documents/files';
import { cautionsOf } from '../formats/cautions';
import { findFormat } from '../formats/registry';
import { InputError } from '../graph/errors';
import { documentOf, figureOf } from '../library/answers';
import { writeLp } from '../solvers/algorithms/ilp/model';
import { writeCnf } from '../solvers/proof/learning/dimacs';
import { readVariant } from '../visibility/variants';
import { answerEach, INPUT_FLAGS, readInput, readSet, type Input } from './input';
import { POSITIVE, type Command, type Options } from './options';
import { warn, write } from './output';

/** The formats that can hold one graph after another. */
const STREAMING = ['graph6', 'sparse6'];
const UNDRAWN = ['lp', 'cnf', 'edges', 'csv', 'matrix'];
const SIZE = { ...POSITIVE, min: 0 };

async function converted(input: Input, target: string, options: Options): Promise<string> {
  const set = options.has('set') ? readSet(options.required('set'), input.labels) : undefined;
  if (target === 'cnf') {
    const variant = readVariant(options.text('variant') ?? 'mutual');
    return writeCnf(input.graph, input.labels, variant, options.number('size', SIZE) ?? 0);
  }
  if (target === 'lp') return writeLp(input.graph);
  if (target !== 'svg' && target !== 'tikz') {
    const text = await writeGraph(target === 'sightline' ? documentOf(input, set) : input, target);
    for (const caution of cautionsOf(input, target, text)) warn(caution);
    return text;
  }
  return figureOf(documentOf(input, set), target);
}

export const convert: Command = {
  name: 'convert',
  operands: '[FILE|-]',
  summary:
    'write a graph in another format, as a figure (svg, tikz), an integer programme (lp) or a formula (cnf)',
  flags: [...INPUT_FLAGS, 'to', 'set', 'size', 'variant'],
  async run(options) {
    const asked = options.required('to').toLowerCase();
    const target = ['lp', 'cnf', 'svg', 'tikz'].includes(asked) ? asked : findFormat(asked).name;
    if (options.has('set') && !['svg', 'tikz', 'sightline'].includes(target))
      throw new InputError(`${target} cannot hold a set; --set goes with svg, tikz and sightline.`);
    if (target === 'cnf') options.required('size');
    else if (options.has('size') || options.has('variant'))
      throw new InputError('--size and --variant go with --to cnf.');
    if (STREAMING.includes(target)) {
      await answerEach(options, async (input) => write(await converted(input, target, options)));
      return 0;
    }
    let only: Input | undefined;
    for await (const batch of readInput(options, { drawn: !UNDRAWN.includes(target) })) {
      for (const input of batch) {
        if (only)
          throw new InputError(
            `The input holds several graphs, but ${target} holds one; graph6 and sparse6 hold many.`,
          );
        only = input;
      }
    }
    if (only) write(await converted(only, target, options));
    return 0;
  },
};
