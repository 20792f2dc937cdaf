// The Robots view's work: what is being planned, and what the planner has said of the document's plan.
import type { GraphDocument } from '../../documents/graph-document';
import { messageOf } from '../../graph/errors';
import { MAX_SEED } from '../../graph/random';
import type { Mission } from '../../robots/mission';
import { bestOutcome, noRoom } from '../../robots/outcomes';
import { sorted, type Plan } from '../../robots/plan';
import type { Outcome } from '../../robots/planner';
import {
  FIRST_SETUP,
  missionOf,
  packPlan,
  reask,
  unpackPlan,
  type Attempt,
  type PackedPlan,
  type RobotSetup,
} from '../../robots/setup';
import { fillNames } from '../../solvers/playback/frame';
import { VARIANTS } from '../../visibility/variants';
import { askPool } from '../../workers/pool';
import { runTask } from '../../workers/task';
import { current, hookOf } from './current';
import { chooseSet } from './editing';
import { FINDINGS } from './findings';
import type { Part } from './workspace';

/** What a click on the graph does, or that the plan is on show. */
export type Mode = 'start' | 'goal' | 'hand' | 'plan';

/** It is always about the document as it is now, and its outcome's plan is the document's, checked here. */
export interface Planning {
  readonly mission: Mission;
  readonly packed?: PackedPlan;
  readonly outcome?: Outcome;
  readonly running: boolean;
}

interface Robots {
  readonly mode: Mode;
  readonly planning: Planning | null;
  /** The plan opens whenever this changes: paused at the step, or else playing. */
  readonly opening: { readonly step?: number };
  /** The reason for the bound is on the graph. */
  readonly explaining: boolean;
  readonly scattering: boolean;
  /** How often robots have been scattered, so that each time has a seed of its own. */
  readonly scatterings: number;
  readonly problem: string | null;
  /** In seconds; null leaves it to the planner. */
  readonly timeLimit: number | null;
}

export const setupOf = ({ robots }: GraphDocument): RobotSetup => robots ?? FIRST_SETUP;
const missionIn = (document: GraphDocument): Mission => missionOf(document.set, setupOf(document));

const fits = ({ mission, packed }: Planning, document: GraphDocument): boolean =>
  JSON.stringify(mission) === JSON.stringify(missionIn(document)) && packed === document.robots?.plan;

const QUIET = { problem: null, explaining: false };
const IDLE = { planning: null, scattering: false, scatterings: 0 };

const ROBOTS: Part<Robots> = {
  start: { ...QUIET, ...IDLE, mode: 'start', opening: { step: 0 }, timeLimit: null },
  lasting: ['timeLimit'],
  follow(workspace, before) {
    const [{ document }, { planning }] = [workspace, workspace.get(ROBOTS)];
    const isNewGraph = document.graph !== before.graph;
    if (!isNewGraph && document.set === before.set && document.robots === before.robots) return;
    workspace.set(ROBOTS, { ...QUIET, ...(isNewGraph && document.set.length === 0 && { mode: 'start' }) });
    if (isNewGraph) workspace.set(ROBOTS, { scattering: false });
    if (planning && (isNewGraph || !fits(planning, document))) workspace.set(ROBOTS, { planning: null });
  },
};
export const useRobots = hookOf(ROBOTS);

export const setMode = (mode: Mode, workspace = current()): void =>
  workspace.set(ROBOTS, { ...QUIET, mode, opening: {} });
export const explainBound = (explaining: boolean): void => current().set(ROBOTS, { explaining });
export const setTimeLimit = (timeLimit: number | null): void => current().set(ROBOTS, { timeLimit });
export const stopPlanning = (workspace = current()): void => ['plan', 'scatter'].forEach(workspace.stop);

export const setSlides = (slides: Attempt['slides'], workspace = current()): void =>
  workspace.change({ robots: { ...setupOf(workspace.document), slides } });

/** Changes the question. The work on the old one comes back with it. */
export function ask(changes: Partial<Attempt>, workspace = current()): void {
  const { document } = workspace;
  workspace.change({ robots: reask(document.set, setupOf(document), document.set, changes) });
}

/** Asks the same of a graph that has just been generated, which does not count as work on it. */
export function carryOver(asked: Partial<Attempt>): void {
  const robots = { ...FIRST_SETUP, ...asked };
  if (!current().document.robots && JSON.stringify(robots) !== JSON.stringify(FIRST_SETUP))
    current().amend((document) => ({ ...document, robots }));
}

/** The document's plan is checked first, and gives way only to a better one; with `onlyChecks`, to none. */
export async function plan(onlyChecks = false): Promise<void> {
  const workspace = current();
  const [{ document }, { planning: before, timeLimit }] = [workspace, workspace.get(ROBOTS)];
  const mission = missionIn(document);
  if (!onlyChecks && mission.kind === 'stay' && mission.to.length === 0 && mission.from.length > 0) {
    const problem = 'This question needs a goal. Click a vertex for each robot, or press Random goal.';
    return workspace.set(ROBOTS, { mode: 'goal', problem });
  }
  let now: Planning = { mission, packed: document.robots?.plan, outcome: before?.outcome, running: true };
  const task = workspace.begin('plan', (changed) => changed.graph === document.graph && fits(now, changed));
  const tell = (changes: Partial<Planning>, rest?: Partial<Robots>): void =>
    task.set(ROBOTS, { ...rest, planning: (now = { ...now, ...changes }) });
  const onProgress = (news: Outcome): void => {
    const outcome = bestOutcome(mission, news, now.outcome, given, onlyChecks);
    const isNew = !!outcome.plan && outcome.plan !== (now.outcome?.plan ?? given);
    const packed = isNew && outcome.plan ? packPlan(outcome.plan) : now.packed;
    tell({ outcome, packed });
    if (isNew && task.isCurrent())
      workspace.change({ robots: { ...setupOf(workspace.document), plan: packed } }, { gesture: task });
  };
  workspace.keep();
  tell({}, QUIET);
  let given: Plan | undefined;
  try {
    // A plan that has failed the check is not held on to.
    given =
      now.packed && (before?.running !== false || before.outcome?.plan) ? unpackPlan(now.packed) : undefined;
    const budget = { seed: document.solver.seed, timeLimit: timeLimit ?? undefined, given };
    await runTask('plan', [document.graph, mission, budget], { signal: task.signal, onProgress });
    // A check that was stopped before its end is made again.
    if (given && !now.outcome?.plan) return task.set(ROBOTS, { planning: null });
    const outcome = now.outcome && { ...now.outcome, ending: now.outcome.ending ?? 'stopped' };
    const isShown = !!outcome?.plan && !onlyChecks;
    tell(
      { outcome, running: false },
      isShown ? { mode: 'plan', opening: {} } : { explaining: !!outcome?.obstacle },
    );
  } catch (error) {
    tell(
      { running: false, outcome: now.outcome?.plan ? now.outcome : undefined },
      { problem: fillNames(messageOf(error), document.labels) },
    );
  }
}

/** Puts the robots, or the goal, on random vertices. A goal is in sight, and so is a start that has to be. */
export async function scatter(what: 'start' | 'goal', robots: number): Promise<void> {
  const workspace = current();
  const { graph, labels, set, solver, robots: { question, goal } = FIRST_SETUP } = workspace.document;
  const { scatterings } = workspace.get(ROBOTS);
  const seed = (solver.seed + scatterings) % (MAX_SEED + 1);
  const { signal, set: tell } = workspace.begin('scatter', (now) => now.graph === graph);
  workspace.set(ROBOTS, { ...QUIET, scattering: true, scatterings: scatterings + 1 });
  let problem: string | null = null;
  try {
    let from = await askPool((api) => api.scatter(graph, robots, seed, what === 'goal' ? set[0] : goal[0]));
    if (what === 'goal' || question !== 'gather') {
      const mission = { kind: 'gather', from, objective: 'distance' } as const;
      const { plan: way, obstacle } =
        (await runTask('plan', [graph, mission, { seed, takesFirst: true }], { signal })) ?? {};
      const { findings } = workspace.get(FINDINGS);
      const most = findings && VARIANTS[findings.variant].isClassic ? findings.upper.value : Infinity;
      if (!way) problem = `${noRoom(robots, most, obstacle)} Nothing was changed; try fewer.`;
      from = sorted(way?.at(-1) ?? []);
    }
    if (!problem && !signal.aborted) {
      if (what === 'goal') ask({ goal: from }, workspace);
      else chooseSet(from, workspace);
      setMode(what, workspace);
    }
  } catch (error) {
    problem = messageOf(error);
  }
  tell(ROBOTS, { scattering: false, problem: signal.aborted ? null : problem && fillNames(problem, labels) });
}

/** Opens the document's plan, paused there, or without a step its robots as they were left. */
export function openRobots(step?: number, workspace = current()): void {
  const { slides } = setupOf(workspace.document);
  const mode = step !== undefined ? 'plan' : slides.length > 0 ? 'hand' : 'start';
  workspace.set(ROBOTS, { ...QUIET, mode, opening: { step: step ?? 0 } });
}
