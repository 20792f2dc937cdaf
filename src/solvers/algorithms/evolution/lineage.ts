// Who came from whom, in a watched run.
import { changeMarks } from '../../../visibility/marks';
import type { Ancestry, Card } from '../../playback/insets';
import { originalsOf, type Individual } from './population';

/** The births of the survivors are remembered within about this much memory, the oldest going first. */
const BYTE_BUDGET = 24_000_000;
const MOST_LEVELS = 4;

/** Takes each generation's survivors, and cuts the oldest links once the ancestors take too much room. */
export function createForgetter(n: number): (newcomers: readonly Individual[]) => void {
  const remembered = new Set<Individual>();
  return (newcomers) => {
    for (const individual of newcomers) remembered.add(individual);
    for (const oldest of remembered) {
      if (remembered.size * (2 * n + 600) <= BYTE_BUDGET) break;
      oldest.birth = undefined;
      remembered.delete(oldest);
    }
  };
}

/** The parent that it is most like. */
export function closestParent({ genome, birth }: Individual): Individual | undefined {
  const apart = (parent: Individual): number => genome.differences(parent.genome).length;
  return birth?.parents.reduce((a, b) => (apart(b) < apart(a) ? b : a));
}

/** An exact copy adds nothing to a family tree, so its original stands for it. */
function originalOf(individual: Individual): Individual {
  for (let own = individual; ;) {
    const parent = closestParent(own);
    if (!parent || !parent.genome.equals(own.genome)) return own;
    own = parent;
  }
}

const parentsOf = (individual: Individual): Individual[] => [
  ...new Set(originalOf(individual).birth?.parents.map(originalOf)),
];

/** With `isNew`, the card tells how it differs from its closest parent. */
export function cardOf(individual: Individual, isNew = false): Card {
  const { id, born, genome, size, pairs, fitness } = individual;
  const parent = isNew ? closestParent(individual) : undefined;
  const { entering = [], leaving = [] } = parent ? changeMarks(parent.genome.members, genome.members) : {};
  const news = parent && { gained: entering, lost: leaving };
  const copy = isNew && individual.birth?.unchanged;
  return { id, born, genes: genome.genes, size, pairs, fitness, news, copy };
}

/** Those born in the generation of that number are new. */
export function cardsOf(population: readonly Individual[], number?: number): Card[] {
  const originals = originalsOf(population);
  return population.map((individual, i) => ({
    ...cardOf(individual, individual.born === number && number > 0),
    stack: originals[i].id,
  }));
}

/** The one with that id among these individuals and their ancestors. */
export function findKin(individuals: readonly Individual[], id: number): Individual | undefined {
  const kin = new Set(individuals);
  for (const individual of kin) {
    if (individual.id === id) return individual;
    // Parents are older, so their ids are lower.
    if (individual.id > id) for (const parent of individual.birth?.parents ?? []) kin.add(parent);
  }
  return undefined;
}

export function ancestryOf(individual: Individual): Ancestry {
  // Each stands above all its children, so the youngest are placed first.
  const depths = new Map([[individual, 0]]);
  const levels: Individual[][] = [];
  const links: [number, number][] = [];
  for (const waiting = [individual]; waiting.length > 0; waiting.sort((a, b) => b.id - a.id)) {
    const [child] = waiting.splice(0, 1);
    const depth = depths.get(child) ?? 0;
    if (depth === MOST_LEVELS) continue;
    (levels[depth] ??= []).push(child);
    for (const parent of parentsOf(child)) {
      if (!depths.has(parent)) waiting.push(parent);
      depths.set(parent, Math.max(depth + 1, depths.get(parent) ?? 0));
      links.push([child.id, parent.id]);
    }
  }
  const line = [individual];
  for (let parent; (parent = closestParent(originalOf(line[line.length - 1])));)
    line.push(originalOf(parent));
  return {
    levels: levels.map((level) => level.map((member) => cardOf(member, true))),
    links,
    line: line.map(({ size, pairs }) => [size, pairs]),
    oldest: cardOf(originalOf(line[line.length - 1])),
  };
}
