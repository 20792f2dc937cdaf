import type { Diagram } from '../graph/diagram';
import type { GivenValues } from '../graph/parameters';
import type { RobotSetup } from '../robots/setup';
import type { Job } from '../solvers/job';
import { runsProgram } from '../solvers/programs/program';
import type { Variant } from '../visibility/variants';

export interface SolverSettings {
  readonly algorithm: string;
  readonly seed: number;
  /** In seconds; null leaves it to the algorithm. */
  readonly timeLimit: number | null;
  readonly stepLimit?: number;
  /** By algorithm name: the values that the user changed. */
  readonly parameters: Readonly<Record<string, GivenValues>>;
}

export const DEFAULT_SOLVER: SolverSettings = {
  algorithm: 'genetic',
  seed: 1,
  timeLimit: null,
  parameters: {},
};

/** What a document says was proved of its graph. Anyone can write one, so it is never shown as a proof by itself. */
export interface Claim {
  readonly variant: Variant;
  /** The largest set found. */
  readonly set: readonly number[];
  readonly atMost: number;
}

/** One piece of a user's work, as held in memory. */
export interface GraphDocument extends Diagram {
  readonly name: string;
  /** The family spec, such as "grid:5,5", for as long as the graph is exactly that member. */
  readonly family: string | null;
  /** The chosen vertices, in ascending order. */
  readonly set: readonly number[];
  readonly variant: Variant;
  readonly solver: SolverSettings;
  /** At most one for each variant. */
  readonly claims?: readonly Claim[];
  /** Absent until something is asked in the Robots view. */
  readonly robots?: RobotSetup;
}

/** Every parameter that holds a program has such a key. */
const PROGRAM_KEY = /program$/i;

/** A lecturer's own solution must not travel with a link or a scene that does not run it. */
function withoutIdlePrograms(solver: SolverSettings): SolverSettings {
  const entries = Object.entries(solver.parameters).map(([algorithm, parameters]) => {
    const isRun = algorithm === solver.algorithm && runsProgram({ algorithm, parameters });
    const kept = Object.entries(parameters).filter(([key]) => isRun || !PROGRAM_KEY.test(key));
    return [algorithm, Object.fromEntries(kept)] as const;
  });
  return { ...solver, parameters: Object.fromEntries(entries) };
}

/** For a link or a scene, which holds what is on screen: without the robots' earlier questions, or programs not in use. */
export const onScreen = (document: GraphDocument): GraphDocument => ({
  ...document,
  solver: withoutIdlePrograms(document.solver),
  ...(document.robots?.earlier && { robots: { ...document.robots, earlier: undefined } }),
});

export function createDocument(name: string, diagram: Diagram, family: string | null = null): GraphDocument {
  const { graph, labels, positions, ground } = diagram;
  return {
    name,
    graph,
    labels,
    positions,
    ...(ground && { ground }),
    family,
    set: [],
    variant: 'mutual',
    solver: DEFAULT_SOLVER,
  };
}

/** The settings under which Solve makes this job. */
export function settingsOf({
  algorithm,
  seed,
  timeLimit,
  stepLimit,
  parameters = {},
}: Omit<Job, 'variant'>): SolverSettings {
  return {
    algorithm,
    seed,
    timeLimit: timeLimit ?? null,
    stepLimit,
    parameters: { [algorithm]: parameters },
  };
}

export function jobOf({ solver, variant }: GraphDocument, algorithm = solver.algorithm): Job {
  const { seed, timeLimit, stepLimit, parameters } = solver;
  return {
    algorithm,
    variant,
    seed,
    stepLimit,
    parameters: parameters[algorithm],
    timeLimit: timeLimit ?? undefined,
  };
}
