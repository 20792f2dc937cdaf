import { InputError } from '../graph/errors';
import { createRandom } from '../graph/random';
import { checkMission, OBJECTIVES, readChoice, scatter, type Objective } from '../robots/mission';
import type { Gather, Stay } from '../robots/mission';
import type { Position } from '../robots/plan';
import type { Budget, Outcome } from '../robots/planner';
import { isValid } from '../visibility/check';
import { answerEach, INPUT_FLAGS, readList, type Input } from './input';
import { POSITIVE, type Command, type Options } from './options';
import { warn, write } from './output';
import { BUDGET_FLAGS, planVisibly, readBudget, reasonOf, toJson, toText } from './planning';

/** Past this many robots times vertices, it would take long to say whether a given goal is in sight. */
const MOST_TO_CHECK = 20_000_000;

function readPosition(options: Options, flag: 'from' | 'to', { labels }: Input): Position | undefined {
  const text = options.text(flag);
  const position = text === undefined ? undefined : readList(text, labels, `--${flag}`);
  const seen = new Set<number>();
  const twice = position?.find((v) => seen.size === seen.add(v).size);
  if (twice !== undefined)
    throw new InputError(`--${flag} names "${labels[twice]}" twice, but two robots cannot share a vertex.`);
  return position;
}

async function answer(
  options: Options,
  input: Input,
  objective: Objective,
  budget: Budget,
): Promise<[Gather | Stay, Outcome]> {
  const { graph } = input;
  const [given, to] = [readPosition(options, 'from', input), readPosition(options, 'to', input)];
  const robots = options.number('robots', POSITIVE) ?? 0;
  let from = given ?? scatter(graph, robots, createRandom(budget.seed), to?.[0]);
  const gather: Gather = { kind: 'gather', from, to, objective };
  checkMission(graph, gather);
  if (!options.has('keep-visible')) {
    if (to && to.length * graph.n <= MOST_TO_CHECK && !isValid(graph, to))
      warn('The goal is not a mutual-visibility set, so the robots will not all see each other there.');
    return [gather, await planVisibly(input, gather, budget)];
  }
  if (!given) {
    const placing = await planVisibly(input, { ...gather, to: undefined }, { ...budget, takesFirst: true });
    if (!placing.plan) return [gather, { ...placing, bound: { ...placing.bound, value: 0 } }];
    from = placing.plan[placing.plan.length - 1];
  }
  const stay: Stay = { kind: 'stay', from, to: to ?? from };
  return [stay, await planVisibly(input, stay, budget)];
}

export const move: Command = {
  name: 'move',
  operands: '[FILE|-]',
  summary: 'plan the moves of robots into sight, or to a goal; exits 1 if there is no plan',
  flags: [...INPUT_FLAGS, 'from', 'robots', 'to', 'objective', 'keep-visible', ...BUDGET_FLAGS, 'json'],
  rewords: {
    to: ['A,B,C', 'the goal, in any order (default: any mutual-visibility position)'],
    'time-limit': ['SECONDS', 'stop each graph after this long, keeping the best plan'],
  },
  async run(options) {
    if (options.has('from') === options.has('robots'))
      throw new InputError('Give the start as either --from A,B,C or --robots K.');
    const objective = readChoice('--objective', OBJECTIVES, options.text('objective') ?? 'rounds');
    const budget = readBudget(options);
    let exitCode = 0;
    const answerOne = async (input: Input): Promise<void> => {
      const [mission, outcome] = await answer(options, input, objective, budget);
      if (!outcome.plan) process.exitCode = exitCode = 1;
      if (!options.has('json')) return write(`${toText(input, mission, outcome, budget)}\n`);
      if (outcome.obstacle) warn(reasonOf(input, outcome));
      write(`${toJson(input, mission, outcome, budget)}\n`);
    };
    await answerEach(options, answerOne);
    return exitCode;
  },
};
