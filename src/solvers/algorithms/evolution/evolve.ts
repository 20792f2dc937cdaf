import { PAUSE, type Breeding, type Context, type Report, type Steps } from '../../algorithm';
import { Breeder, type Numbers } from './breeder';
import { generationFrames, repairFrames } from './frames';
import type { Individual } from './population';
import type { Recipe } from './recipe';
import { afterDrops, repair, repaired } from './repair';

/** Does the work without counting a step for it. */
function* aside<Return>(work: Steps<Return>): Steps<Return> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    yield PAUSE;
  }
}

export function* evolve(context: Context<Numbers>, recipe: Recipe): Steps {
  const { graph, parameters, standing, watcher } = context;
  if (graph.n === 0) return;
  const { population: count, generations, penalty } = parameters;
  let breeding: Breeding = { first: 0, largest: 0, withoutGenerations: 0 };
  const offer = ({ size, born, genome }: Individual): Report => {
    if (size > breeding.largest)
      breeding =
        born > 0 ? { ...breeding, largest: size } : { first: size, largest: size, withoutGenerations: size };
    return { set: genome.members, breeding };
  };
  const breeder = new Breeder(context, recipe, offer);
  const frameOf = generationFrames({ graph, recipe, penalty });

  let population: Individual[] = [];
  for (let number = 0; number <= generations; number++) {
    const previous = population;
    const newborn = yield* number === 0 ? breeder.founders() : breeder.offspring(previous, number);
    population = recipe.survive.survivors(previous, newborn, count);

    let valid: Individual | undefined;
    for (const one of newborn)
      if (one.pairs === 0 && one.size > (valid?.size ?? standing.set.length)) valid = one;
    const set = valid && offer(valid).set;
    const { pairs } = population[0];
    const leader = population[0].genome.members;
    if (number === 0 && pairs > 0) {
      const { length } = yield* aside(repaired(graph, leader));
      breeding = { ...breeding, withoutGenerations: Math.max(breeding.first, length) };
    }
    watcher?.show(() => [frameOf({ number, population, previous, newborn })]);
    yield {
      set,
      breeding,
      unrepaired: { set: leader, invisiblePairs: pairs },
      salvage: () => (pairs > 0 ? repaired(graph, leader) : leader),
      done: number / (generations + 1),
      phase: 'Evolving',
    };
  }

  if (recipe.mend.stages.length > 0) return;
  const leader = population[0].genome.members;
  const drops = yield* repair(graph, leader);
  watcher?.show(() => repairFrames(graph, population, drops));
  yield { set: afterDrops(leader, drops) };
}
