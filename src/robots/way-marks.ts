import type { Pair } from '../graph/graph';
import type { Marks } from '../visibility/marks';

/** A patrol goes everywhere, so only its last slides leave a trail. */
const PATROL_TRAIL = 6;
const LONGEST_TRAIL = 400;
/** The shade of a vertex that a patrol has visited. */
export const VISITED = 0.6;

/** What the legend calls the marks, where there are robots. */
export const ROBOT_WORDS = {
  chosen: 'robot',
  shades: 'visited',
  addable: 'can slide here',
};

/** The way that robots have come, from their moves in each round. */
export function wayMarks(rounds: readonly (readonly Pair[])[], isPatrol: boolean): Marks {
  return {
    trails: rounds.slice(-(isPatrol ? PATROL_TRAIL : LONGEST_TRAIL), -1).flat(),
    steps: rounds.at(-1),
  };
}
