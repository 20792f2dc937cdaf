// Running the job of the player again, changed.
import { asWatched, withoutEndlessEffort } from '../../solvers/implied';
import type { Job } from '../../solvers/job';
import { findAlgorithm } from '../../solvers/registry';
import { navigate } from '../../state/app/route';
import { droppingLanes, replaceLanes, setTerms } from '../../state/workspace/comparison';
import { currentDocument } from '../../state/workspace/current';
import { changeSolver } from '../../state/workspace/editing';
import { pause, watchInstead } from '../../state/workspace/player';
import { programValues } from '../../state/workspace/programs';
import { runRace } from '../../state/workspace/race';

/** Runs the job in the player, and makes it what Run would run. A step limit only retraced the old run, so it goes. */
export function rerun(job: Job, staysPut = false): void {
  const { solver } = currentDocument();
  const { algorithm, seed, parameters = {} } = solver.timeLimit === null ? withoutEndlessEffort(job) : job;
  // What only Watch has set is nothing for Run.
  const { whenWatched = {} } = findAlgorithm(algorithm);
  const own = Object.entries(parameters).filter(
    ([key, value]) => value !== whenWatched[key] || key in (solver.parameters[algorithm] ?? {}),
  );
  // The document's programs may have been edited since the job was made.
  const programs = programValues(algorithm, solver.parameters[algorithm]);
  changeSolver({
    ...{ algorithm, seed, stepLimit: undefined },
    parameters: { ...solver.parameters, [algorithm]: { ...Object.fromEntries(own), ...programs } },
  });
  const timeLimit = solver.timeLimit ?? undefined;
  void watchInstead(
    asWatched({ ...job, parameters: { ...parameters, ...programs }, stepLimit: undefined, timeLimit }),
    staysPut,
  );
}

/** Puts the job in Compare, beside the algorithm as it comes or else the paper's three. The player waits in Explore. */
export function race(job: Job, rivals: readonly string[] = [job.algorithm]): void {
  const { algorithm, seed, parameters = {} } = withoutEndlessEffort(job);
  pause();
  droppingLanes(() =>
    replaceLanes([...rivals.map((name) => ({ algorithm: name, parameters: {} })), { algorithm, parameters }]),
  );
  setTerms({ seed, budget: null });
  void runRace();
  navigate('compare');
}
