import { grouped } from '../graph/wording';
import { countSets } from '../solvers/counting/count';
import { TIME_LIMIT } from '../solvers/job';
import { readVariant } from '../visibility/variants';
import { answerEach, INPUT_FLAGS } from './input';
import { whileInterruptible } from './interrupt';
import type { Command } from './options';
import { showProgress, warn, write } from './output';

export const count: Command = {
  name: 'count',
  operands: '[FILE|-]',
  summary: 'count the valid sets of each size',
  flags: [...INPUT_FLAGS, 'variant', 'time-limit', 'json'],
  async run(options) {
    const variant = readVariant(options.text('variant') ?? 'mutual');
    const msLimit = 1000 * (options.number('time-limit', TIME_LIMIT) ?? Infinity);
    await answerEach(options, async ({ graph }) => {
      const deadline = performance.now() + msLimit;
      const counter = countSets(graph, variant, 0);
      let next = counter.next();
      await whileInterruptible(() => {
        if (next.done || performance.now() > deadline) return false;
        showProgress(next.value.done, 'counting');
        next = counter.next();
        return true;
      });
      const { counts } = next.value;
      const complete = next.done === true;
      const total = counts.reduce((sum, sets) => sum + sets, 0);
      if (!complete) warn('The count was cut short: these figures are lower bounds.');
      const lines = options.has('json')
        ? [JSON.stringify({ n: graph.n, m: graph.m, variant, counts, total, complete })]
        : [...counts.map((sets, size) => `size ${size}: ${grouped(sets)}`), `total: ${grouped(total)}`];
      write(`${lines.join('\n')}\n`);
    });
    return 0;
  },
};
