// A whole generation: its population beside the graph, and one individual on it.
import { counted, grouped, signed, vertexCount } from '../../../graph/wording';
import { changeMarks } from '../../../visibility/marks';
import type { Pick, Still } from '../../playback/frame';
import type { Births } from '../../playback/insets';
import { benchOf, scoredMarks, type Setting } from './birth-stills';
import { ancestryOf, cardOf, cardsOf, closestParent, findKin } from './lineage';
import type { Told } from './parts/part';
import { frequencies, type Individual } from './population';
import { LINES, mends, neverShrinks } from './recipe';

export interface Generation {
  readonly number: number;
  /** Fittest first. */
  readonly population: readonly Individual[];
  readonly previous: readonly Individual[];
  readonly newborn: readonly Individual[];
}

/** What a frame keeps of a generation. */
export interface Kept extends Omit<Generation, 'newborn'> {
  /** The largest size in any population so far. */
  readonly span: number;
  readonly births?: Births;
  /** The birth that is followed phase by phase. */
  readonly example?: Individual;
}

/** What is new in an individual: the work of its mending if it had any, or else how it differs from a parent. */
function newsOf({ recipe }: Setting, individual: Individual): Told {
  const { birth, genome } = individual;
  if (birth && mends(recipe)) {
    const [leaving, entering] = [birth.mutated, genome].map((other) => other.differences(birth.repaired));
    const filled = recipe.mend.stages.length > 1 ? `, and filling added ${entering.length}` : '';
    return {
      caption: ` Repair dropped ${leaving.length}${filled}.`,
      marks: { leaving, entering },
      words: { leaving: 'dropped by repair', entering: 'added by filling' },
    };
  }
  const parent = closestParent(individual);
  const marks = parent ? changeMarks(parent.genome.members, genome.members) : {};
  return { caption: '', marks, words: { entering: 'gained', leaving: 'lost' } };
}

export function generationStill(setting: Setting, kept: Kept, pick?: Pick): Still {
  const { graph, recipe } = setting;
  const { number, population, births, example, span } = kept;
  const isNew = ({ born }: Individual): boolean => born === number && number > 0;
  const newcomer = population.find((individual) => isNew(individual) && !individual.birth?.unchanged);
  const asked = pick?.id ?? null;
  const picked = asked === null ? undefined : findKin([...population, ...(example ? [example] : [])], asked);
  // Where no newcomer survives, the graph shows one that did not, so that it never stands still.
  const shown = picked ?? (pick?.traced ? undefined : (newcomer ?? example)) ?? population[0];
  const rank = population.indexOf(shown) + 1;
  const isCulled = rank === 0 && shown === example;
  const outsider = isCulled ? 'a culled child' : `an ancestor from generation ${grouped(shown.born)}`;
  const subject =
    rank === 0 ? outsider : rank === 1 ? 'the fittest' : picked ? `number ${rank}` : 'a newcomer';
  const news = isNew(shown) || pick?.traced ? newsOf(setting, shown) : undefined;

  const lost = new Set(news?.marks.leaving);

  const tally = births
    ? `${births.survived} of ${counted(births.count, 'birth')} survived`
    : `${population.length} ${recipe.start.sets}${mends(recipe) && !recipe.start.isValid ? ', each mended' : ''}`;
  const { size, pairs, fitness } = shown;
  const isStuck = neverShrinks(recipe) && number > 0 && population.every((one) => one.pairs > 0);
  const least = Math.min(...population.map((one) => one.size));
  const outlook = isStuck ? ` No child can shrink below ${least}.` : '';
  const cards = cardsOf(population, number);
  const mended = mends(recipe) ? (isNew(shown) ? shown : example) : undefined;
  const story = `${tally}. Shown is ${subject}, with ${vertexCount(size)} and ${counted(pairs, 'invisible pair')}: fitness ${signed(fitness)}.${news?.caption ?? ''}${outlook}`;
  return {
    line: number === 0 ? LINES.start : LINES.survive,
    title: `Generation ${grouped(number)}: ${subject}`,
    caption: `Generation ${grouped(number)}: ${story}`,
    brief: { title: `Gen. ${grouped(number)}: ${subject}`, caption: story },
    marks: {
      ...news?.marks,
      ...scoredMarks(graph, shown.genome.members),
      shades: frequencies(population).map((share, v) => (shown.genome.gene(v) || lost.has(v) ? 0 : share)),
      unchecked: isCulled,
      nameless: true,
    },
    words: { ...news?.words, shades: 'chosen by others', unchecked: 'a culled child' },
    inset: {
      ...{ kind: 'population', cards, span, births, isStuck },
      shown: cards[rank - 1] ?? cardOf(shown),
      bench: mended?.birth && {
        ...benchOf(recipe, mended.birth, mended),
        isCulled: !population.includes(mended),
      },
      ancestry: pick?.traced ? ancestryOf(shown) : undefined,
    },
  };
}
