// Running the job of the player again, changed.
import { asWatched, withoutEndlessEffort } from '../../solvers/implied';
import type { Job } from '../../solvers/job';
import { findAlgorithm } from '../../solvers/registry';
import { navigate } from '../../state/app/route';
import { replaceLanes, setTerms } from '../../state/workspace/comparison';
import { currentDocument } from '../../state/workspace/current';
import { changeSolver } from '../../state/workspace/editing';
import { pause, watchInstead } from '../../state/workspace/player';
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
  changeSolver({
    ...{ algorithm, seed, stepLimit: undefined },
    parameters: { ...solver.parameters, [algorithm]: Object.fromEntries(own) },
  });
  const timeLimit = solver.timeLimit ?? undefined;
  void watchInstead(asWatched({ ...job, parameters, stepLimit: undefined, timeLimit }), staysPut);
}

/** Puts the algorithm as it comes and the job side by side in Compare. The player waits in Explore. */
export function raceAgainstOriginal(job: Job): void {
  const { algorithm, seed, parameters = {} } = withoutEndlessEffort(job);
  pause();
  replaceLanes([{}, parameters].map((values) => ({ algorithm, parameters: values })));
  setTerms({ seed, budget: null });
  void runRace();
  navigate('compare');
}
