// The Robots view's work: what is being planned, and what the planner has said of the document's plan.
import { create } from 'zustand';
import type { GraphDocument } from '../documents/graph-document';
import { messageOf } from '../graph/errors';
import type { Graph } from '../graph/graph';
import { MAX_SEED } from '../graph/random';
import { valueOf, type Mission } from '../robots/mission';
import { sorted, type Plan } from '../robots/plan';
import type { Budget, Outcome } from '../robots/planner';
import {
  FIRST_SETUP,
  missionOf,
  packPlan,
  unpackPlan,
  type PackedPlan,
  type RobotSetup,
} from '../robots/setup';
import { fillNames } from '../solvers/playback/frame';
import type { Bound } from '../visibility/bound';
import { planInWorker } from '../workers/planning';
import { askPool } from '../workers/pool';
import { useSolving } from './solving';
import {
  amendSheet,
  changeRobots,
  chooseSet,
  currentDocument,
  currentSheet,
  keepSheet,
  useWorkspace,
} from './workspace';

/** What a click on the graph does, or that the plan is on show. */
export type Mode = 'start' | 'goal' | 'hand' | 'plan';

export interface Planning {
  readonly graph: Graph;
  readonly mission: Mission;
  /** Its plan is the document's, once `packed` is. */
  readonly outcome?: Outcome;
  readonly packed?: PackedPlan;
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
  readonly problem: string | null;
  /** In seconds; null leaves it to the planner. */
  readonly timeLimit: number | null;
}

export const useRobots = create<Robots>(() => ({
  mode: 'start',
  planning: null,
  opening: { step: 0 },
  explaining: false,
  scattering: false,
  problem: null,
  timeLimit: null,
}));

export const setupOf = ({ robots }: GraphDocument): RobotSetup => robots ?? FIRST_SETUP;
const missionIn = (document: GraphDocument): Mission => missionOf(document.set, setupOf(document));

export function isAbout(planning: Planning | null, document: GraphDocument): planning is Planning {
  return (
    planning?.graph === document.graph &&
    JSON.stringify(planning.mission) === JSON.stringify(missionIn(document)) &&
    (planning.running || planning.packed === document.robots?.plan)
  );
}

/** The document's plan, once it has passed the check here. */
export function checkedPlan(planning: Planning | null, document: GraphDocument): Plan | null {
  const isChecked =
    isAbout(planning, document) && planning.packed && planning.packed === document.robots?.plan;
  return (isChecked && planning.outcome?.plan) || null;
}

export function setMode(mode: Mode): void {
  useRobots.setState({ mode, explaining: false, opening: {}, problem: null });
}

export function setSlides(slides: RobotSetup['slides']): void {
  changeRobots({ ...setupOf(currentDocument()), slides });
}

/** Changes the question, which leaves no plan. Moves by hand outlast only a change of objective. */
export function ask(changes: Partial<RobotSetup>): void {
  const setup = setupOf(currentDocument());
  changeRobots({ ...setup, ...changes, plan: undefined, slides: changes.objective ? setup.slides : [] });
}

/** Asks the same of a graph that has just been generated, which does not count as work on it. */
export function carryOver(asked: Partial<RobotSetup>): void {
  const { id, document } = currentSheet();
  const robots = { ...FIRST_SETUP, ...asked };
  if (!document.robots && JSON.stringify(robots) !== JSON.stringify(FIRST_SETUP))
    amendSheet(id, (sheet) => ({ ...sheet, document: { ...sheet.document, robots } }));
}

const controls = { plan: new AbortController(), scatter: new AbortController() };

export function stopPlanning(): void {
  for (const control of Object.values(controls)) control.abort();
}

/** Calls off the earlier work of that kind. The test says whether this work is still the newest. */
function begin(kind: keyof typeof controls): [signal: AbortSignal, isNewest: () => boolean] {
  controls[kind].abort();
  const mine = (controls[kind] = new AbortController());
  useRobots.setState({ problem: null, explaining: false });
  return [mine.signal, () => controls[kind] === mine];
}

function budgetOf({ solver }: GraphDocument): Budget {
  return { seed: solver.seed, timeLimit: useRobots.getState().timeLimit ?? undefined };
}

/** Plans anew, or with `packed` checks that plan and looks for its bound. */
export async function plan(packed?: PackedPlan): Promise<void> {
  const document = currentDocument();
  const about = { graph: document.graph, mission: missionIn(document) };
  const [signal, isNewest] = begin('plan');
  const tell = (planning: Omit<Planning, keyof typeof about>): void =>
    void (isNewest() && useRobots.setState({ planning: { ...about, packed, ...planning } }));
  let given: Plan | undefined;
  // A stored plan stays as it is, even if the planner comes upon a better one.
  const ofGiven = (outcome: Outcome): Outcome =>
    given && outcome.plan
      ? { ...outcome, plan: given, optimal: valueOf(about.mission, given) === outcome.bound.value }
      : outcome;
  keepSheet();
  tell({ running: true });
  try {
    given = packed && unpackPlan(packed);
    const outcome = await planInWorker(
      about.graph,
      about.mission,
      { ...budgetOf(document), given },
      signal,
      (news) => tell({ outcome: ofGiven(news), running: true }),
    );
    if (!isNewest()) return;
    const setup = setupOf(currentDocument());
    // With nothing better to show, the plan that the document has is checked again.
    if (!isAbout(useRobots.getState().planning, currentDocument()) || (!outcome.plan && setup.plan))
      return useRobots.setState({ planning: null });
    if (packed) return tell({ outcome: ofGiven(outcome), running: false });
    const found = outcome.plan ? packPlan(outcome.plan) : undefined;
    if (found) changeRobots({ ...setup, plan: found });
    tell({ outcome, packed: found, running: false });
    useRobots.setState(found ? { mode: 'plan', opening: {} } : { explaining: !!outcome.obstacle });
  } catch (error) {
    tell({ running: false });
    if (isNewest()) useRobots.setState({ problem: fillNames(messageOf(error), document.labels) });
  }
}

/** An obstacle's own reason speaks of robots and marks that a failed scattering does not put on the graph. */
function noRoom(graph: Graph, robots: number, obstacle?: Bound): string {
  if (!obstacle) return `No position in sight was found for ${robots} robots.`;
  const lead = `There is no position in sight for ${robots} robots`;
  if (obstacle.kind === 'components') return `${lead}: they do not fit into one component.`;
  const { findings } = useSolving.getState();
  const known = findings?.graph === graph && findings.variant === 'mutual' ? findings.upper.value : Infinity;
  return `${lead}: no more than ${Math.min(obstacle.value, known)} can see each other here.`;
}

let scatterings = 0;

/** Puts the robots, or the goal, on random vertices. A goal is in sight, and so is a start that has to be. */
export async function scatter(what: 'start' | 'goal', robots: number): Promise<void> {
  const document = currentDocument();
  const { graph, labels, set, solver } = document;
  const { question, goal } = setupOf(document);
  const seed = (solver.seed + scatterings++) % (MAX_SEED + 1);
  const [signal, isNewest] = begin('scatter');
  useRobots.setState({ scattering: true });
  let problem: string | null = null;
  try {
    let from = await askPool((api) => api.scatter(graph, robots, seed, what === 'goal' ? set[0] : goal[0]));
    if (what === 'goal' || question !== 'gather') {
      const mission = { kind: 'gather', from, objective: 'distance' } as const;
      const { plan: way, obstacle } = await planInWorker(graph, mission, { seed, takesFirst: true }, signal);
      if (!way) problem = `${noRoom(graph, robots, obstacle)} Nothing was changed; try fewer.`;
      from = sorted(way?.at(-1) ?? []);
    }
    if (!problem && !signal.aborted && currentDocument().graph === graph) {
      if (what === 'goal') ask({ goal: from });
      else chooseSet(from);
      setMode(what);
    }
  } catch (error) {
    problem = messageOf(error);
  }
  if (isNewest())
    useRobots.setState({
      scattering: false,
      problem: signal.aborted ? null : problem && fillNames(problem, labels),
    });
}

/** Opens the document's plan, paused there, or without a step its robots as they were left. */
export function openRobots(step?: number): void {
  const { slides } = setupOf(currentDocument());
  const mode = step !== undefined ? 'plan' : slides.length > 0 ? 'hand' : 'start';
  useRobots.setState({ mode, opening: { step: step ?? 0 }, explaining: false, problem: null });
}

useWorkspace.subscribe(({ present: { document } }, before) => {
  if (document === before.present.document) return;
  const { planning } = useRobots.getState();
  if (planning?.running && !isAbout(planning, document)) controls.plan.abort();
  const isFresh = document.graph !== before.present.document.graph && document.set.length === 0;
  useRobots.setState({ problem: null, explaining: false, ...(isFresh && { mode: 'start' }) });
});
