import { PATROL_VARIANTS, readChoice, type Patrol } from '../robots/mission';
import { answerEach, INPUT_FLAGS } from './input';
import type { Command } from './options';
import { write } from './output';
import { BUDGET_FLAGS, planVisibly, readBudget, toJson, toText } from './planning';

export const patrol: Command = {
  name: 'patrol',
  operands: '[FILE|-]',
  summary: 'find the most robots that can visit every vertex while always in sight, and their tour',
  flags: [...INPUT_FLAGS, 'variant', ...BUDGET_FLAGS, 'json'],
  rewords: {
    variant: ['NAME', 'mutual (the default) or general-position'],
    'time-limit': ['SECONDS', 'stop each graph after this long, keeping the best tour (default 10)'],
  },
  async run(options) {
    const variant = readChoice(
      'The variant of a patrol',
      PATROL_VARIANTS,
      options.text('variant') ?? 'mutual',
    );
    const mission: Patrol = { kind: 'patrol', variant };
    const budget = readBudget(options);
    const show = options.has('json') ? toJson : toText;
    await answerEach(options, async (input) => {
      write(`${show(input, mission, await planVisibly(input, mission, budget), budget)}\n`);
    });
    return 0;
  },
};
