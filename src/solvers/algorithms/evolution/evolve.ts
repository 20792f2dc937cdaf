import { PAUSE, reportEach, type Breeding, type Context, type Report, type Steps } from '../../algorithm';
import { Breeder, type Values } from './breeder';
import { generationFrames, repairFrames } from './frames';
import type { Individual } from './population';
import { mends, type Recipe } from './recipe';
import { afterDrops, repair, repaired } from './repair';

export function* evolve(context: Context<Values>, recipe: Recipe): Steps {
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
      // Links replay the steps, so this repair counts as none.
      const { length } = yield* reportEach(repaired(graph, leader), () => PAUSE);
      breeding = { ...breeding, withoutGenerations: Math.max(breeding.first, length) };
    }
    watcher?.show(() => [frameOf({ number, population, previous, newborn }, breeding.largest)]);
    yield {
      set,
      breeding,
      unrepaired: { set: leader, invisiblePairs: pairs },
      salvage: () => (pairs > 0 ? repaired(graph, leader) : leader),
      done: number / (generations + 1),
      phase: 'Evolving',
    };
  }

  if (mends(recipe)) return;
  const leader = population[0].genome.members;
  const drops = yield* repair(graph, leader);
  watcher?.show(() => repairFrames(graph, population, drops));
  yield { set: afterDrops(leader, drops) };
}
