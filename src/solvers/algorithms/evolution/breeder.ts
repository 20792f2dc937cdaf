import type { Role } from '../../../graph/parameters';
import { WorkMeter } from '../../../graph/work-meter';
import type { Context, Report, Steps } from '../../algorithm';
import type { Log } from '../../programs/halt';
import { interpreter } from '../../programs/interpreter';
import type { Operation } from '../../programs/running';
import { Filler } from './filler';
import { Genome } from './genome';
import { PairCounter } from './pair-counter';
import type { Operator, Tools } from './parts/part';
import { Individual, type Birth } from './population';
import { mends, type Recipe } from './recipe';

export type Values = Readonly<
  Record<'population' | 'generations' | 'penalty' | 'crossover' | 'mutation' | 'density' | 'flips', number> &
    Record<'crossoverProgram' | 'mutationProgram', string>
>;

/** Makes and scores the newborn of each generation, by a recipe. Links replay the order in which it draws numbers. */
export class Breeder {
  private readonly tools: Tools;
  private readonly meter = new WorkMeter();
  private counter?: PairCounter;
  private readonly log: Log = { printed: [] };
  private ids = 0;

  constructor(
    private readonly context: Context<Values>,
    private readonly recipe: Recipe,
    /** Hears of each individual that is valid from birth, and gives the report that offers its set. */
    private readonly offer: (individual: Individual) => Report,
  ) {
    const { graph, random, parameters } = context;
    const operations: Partial<Record<Role, Operation>> = {};
    const own: Tools['own'] = (role) =>
      (operations[role] ??= interpreter().operation({
        graph,
        random,
        role,
        log: this.log,
        source: parameters[`${role}Program`],
      }));
    this.tools = { graph, random, filler: new Filler(graph, random), own, ...parameters };
  }

  *founders(): Steps<Individual[]> {
    const { start } = this.recipe;
    const isValid = start.isValid || mends(this.recipe);
    const founders: Individual[] = [];
    while (founders.length < this.context.parameters.population) {
      const made = start.make(this.tools);
      const genome = made instanceof Genome ? made : yield* made;
      if (start.isValid) founders.push(yield* this.bearValid(genome, 0));
      else founders.push(isValid ? yield* this.bearMended(genome, 0) : this.bear(genome, 0));
    }
    if (!isValid) yield* this.score(founders);
    return founders;
  }

  /** The children that compete, and then the mutants. */
  *offspring(population: readonly Individual[], number: number): Steps<Individual[]> {
    const { tools, context, log } = this;
    const { graph, random, parameters, watcher } = context;
    const { select, cross, mutate, survive } = this.recipe;
    const isMended = mends(this.recipe);
    const children: Individual[] = [];
    const mutants: Individual[] = [];
    for (let i = 0; i < population.length; i++) {
      const parents = select.pick(population, random);
      const [a, b] = parents;
      const before = log.printed.length;
      const crosses = this.happens(cross, parameters.crossover)
        ? cross.cross(a.genome, b.genome, tools)
        : undefined;
      const crossing = crosses && ('crossed' in crosses ? crosses : yield* crosses);
      const crossed = crossing?.crossed ?? a.genome;
      const mutates = this.happens(mutate, parameters.mutation);
      const birth = watcher && {
        parents,
        isCopied: !crossing,
        side: crossing?.side,
        crossed,
        printed: [log.printed.slice(before)],
      };
      let child: Individual | undefined;
      if (survive.keepsChildren || !mutates) {
        child = isMended
          ? yield* this.bearMended(crossed, number, birth)
          : this.bear(crossed, number, birth, a);
        children.push(child);
      }
      if (!mutates) continue;
      const mutating = mutate.mutate(crossed, tools);
      const mutated = mutating instanceof Genome ? mutating : yield* mutating;
      if (birth) birth.printed = [...birth.printed, log.printed.slice(before)];
      const mutant = isMended
        ? yield* this.bearMended(mutated, number, birth)
        : this.bear(mutated, number, birth, child ?? a);
      mutants.push(mutant);
      if (child && mutant.birth)
        mutant.birth = { ...mutant.birth, unchanged: mutant.genome.equals(child.genome) };
      if (mutate.searches && this.meter.isFull(4 * (graph.n + graph.m))) yield {};
    }
    const newborn = children.concat(mutants);
    if (!isMended) yield* this.score(newborn);
    return newborn;
  }

  private happens({ alwaysDraws }: Operator, chance: number): boolean {
    return (chance === 1 && !alwaysDraws) || this.context.random.fraction() < chance;
  }

  /** `model` may have the very same genome, which saves scoring it again. */
  private bear(genome: Genome, born: number, begun?: Begun, model?: Individual): Individual {
    const individual = new Individual(this.ids++, born, genome, model?.genome === genome ? model : undefined);
    if (begun) individual.birth = finished(begun, genome, genome, genome);
    return individual;
  }

  private *bearMended(mutated: Genome, born: number, begun?: Begun): Steps<Individual> {
    const stages = [mutated];
    for (const { apply } of this.recipe.mend.stages)
      stages.push(yield* apply(stages[stages.length - 1], this.tools));
    const individual = yield* this.bearValid(stages[stages.length - 1], born);
    if (begun) individual.birth = finished(begun, mutated, stages[1], individual.genome);
    return individual;
  }

  /** Such a birth is slow, so its set is offered at once and not at the end of the generation. */
  private *bearValid(genome: Genome, born: number): Steps<Individual> {
    const { graph, standing } = this.context;
    const individual = this.bear(genome, born);
    if (genome.size > standing.set.length || this.tools.filler.isDue(standing.set.length * graph.m))
      yield this.offer(individual);
    return individual;
  }

  /** Twins must come after their models. */
  private *score(newborn: readonly Individual[]): Steps {
    const { graph, parameters } = this.context;
    this.counter ??= new PairCounter(graph);
    const pairs = yield* this.counter.count(newborn.filter(({ twin }) => !twin).map(({ genome }) => genome));
    let next = 0;
    for (const individual of newborn) {
      individual.pairs = individual.twin ? individual.twin.pairs : pairs[next++];
      individual.fitness = individual.size - parameters.penalty * individual.pairs;
      individual.twin = undefined; // or it would keep all its ancestors in memory
    }
  }
}

/** A birth up to its crossover. */
type Begun = Pick<Birth, 'parents' | 'isCopied' | 'side' | 'crossed' | 'printed'>;

function finished(begun: Begun, mutated: Genome, repaired: Genome, genome: Genome): Birth {
  return { ...begun, mutated, repaired, unchanged: begun.parents.some((one) => one.genome.equals(genome)) };
}
