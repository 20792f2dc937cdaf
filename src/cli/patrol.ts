import { PATROL_VARIANTS, readChoice, type Patrol } from '../robots/mission';
import type { Budget, Outcome } from '../robots/planner';
import { answerEach, INPUT_FLAGS, type Input } from './input';
import type { Command } from './options';
import { write } from './output';
import { BUDGET_FLAGS, planVisibly, readBudget, sharedFields, toText } from './planning';

function toJson(input: Input, { variant }: Patrol, outcome: Outcome, budget: Budget): string {
  const { plan, bound, optimal, obstacle } = outcome;
  return JSON.stringify({
    n: input.graph.n,
    m: input.graph.m,
    variant,
    size: plan?.[0].length ?? 0,
    upperBound: (obstacle ?? bound).value,
    optimal: optimal || obstacle !== undefined,
    ...sharedFields(input, outcome, budget),
  });
}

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
