import { grouped } from '../graph/wording';
import { counting } from '../library/work';
import { TIME_LIMIT } from '../solvers/job';
import { readVariant } from '../visibility/variants';
import { answerEach, INPUT_FLAGS } from './input';
import { interruption, isPauseDue, pause } from './interrupt';
import type { Command } from './options';
import { showProgress, warn, write } from './output';

export const count: Command = {
  name: 'count',
  operands: '[FILE|-]',
  summary: 'count the valid sets of each size',
  flags: [...INPUT_FLAGS, 'variant', 'time-limit', 'json'],
  async run(options) {
    const variant = readVariant(options.text('variant') ?? 'mutual');
    const timeLimit = options.number('time-limit', TIME_LIMIT);
    await answerEach(options, async (input) => {
      const onProgress = (_: unknown, done: number): void => {
        showProgress(done, 'counting');
        // The answers before this one must not wait for it.
        if (isPauseDue()) void pause();
      };
      const answer = await counting(input, { variant, timeLimit, signal: interruption, onProgress });
      const { counts, total, complete } = answer;
      if (!complete) warn('The count was cut short: these figures are lower bounds.');
      const lines = options.has('json')
        ? [JSON.stringify(answer)]
        : [...counts.map((sets, size) => `size ${size}: ${grouped(sets)}`), `total: ${grouped(total)}`];
      write(`${lines.join('\n')}\n`);
    });
    return 0;
  },
};
