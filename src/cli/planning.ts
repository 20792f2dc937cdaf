// What `move` and `patrol` share.
import { duration } from '../graph/wording';
import type { Mission } from '../robots/mission';
import { movesBetween, type Plan } from '../robots/plan';
import { Planner, type Budget, type Outcome } from '../robots/planner';
import { reportOf } from '../robots/report';
import { summaryOf } from '../robots/wording';
import { SEED, STEP_LIMIT, TIME_LIMIT } from '../solvers/job';
import { fillNames } from '../solvers/playback/frame';
import { writeSet, type Input } from './input';
import { SLICE_MS, whileInterruptible } from './interrupt';
import type { Options } from './options';
import { printable, showProgress } from './output';

export const BUDGET_FLAGS = ['seed', 'time-limit', 'steps'] as const;

export const readBudget = (options: Options): Budget => ({
  seed: options.number('seed', SEED) ?? SEED.default,
  timeLimit: options.number('time-limit', TIME_LIMIT),
  stepLimit: options.number('steps', STEP_LIMIT),
});

export async function planVisibly({ graph }: Input, mission: Mission, budget: Budget): Promise<Outcome> {
  const planner = new Planner(graph, mission, budget).advance(SLICE_MS);
  const goesOn = (): boolean => {
    const outcome = planner.advance(SLICE_MS).outcome();
    showProgress(
      outcome.done,
      `${outcome.plan ? summaryOf(mission, outcome).join('; ') : ''}  ${outcome.phase ?? ''}`,
    );
    return !planner.ended;
  };
  if (!planner.ended && (await whileInterruptible(goesOn))) planner.stop();
  return planner.outcome();
}

export const reasonOf = ({ labels }: Input, { obstacle, bound }: Outcome): string =>
  fillNames((obstacle ?? bound).reason, labels);

function planLines(plan: Plan, labels: readonly string[]): string[] {
  const rounds = plan.slice(1).map((position, t) => {
    const moves = movesBetween(plan[t], position).map(([u, v]) => `${labels[u]} → ${labels[v]}`);
    return `${t + 1}: ${moves.join(', ')}`;
  });
  return [
    `start: ${writeSet(plan[0], labels)}`,
    ...rounds,
    `end: ${writeSet(plan[plan.length - 1], labels)}`,
  ];
}

export const toJson = (input: Input, mission: Mission, outcome: Outcome, { seed }: Budget): string =>
  JSON.stringify(reportOf(input, mission, outcome, seed));

export function toText(input: Input, mission: Mission, outcome: Outcome, { seed }: Budget): string {
  const { plan, obstacle, ms } = outcome;
  return [
    `${summaryOf(mission, outcome).join('; ')} (seed ${seed}, ${duration(ms)})`,
    plan || obstacle ? reasonOf(input, outcome) : 'A longer --time-limit may find one.',
    ...(plan ? planLines(plan, input.labels) : []),
  ]
    .map(printable)
    .join('\n');
}
