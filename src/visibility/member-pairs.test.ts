import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../graph/random';
import { anyGraph } from '../testing/graphs';
import { naiveIsValid } from '../testing/naive';
import { MemberPairs } from './member-pairs';

test.each(['mutual', 'general-position'])(
  'takes exactly the vertices that fit, through any changes: %s',
  (variant) => {
    fc.assert(
      fc.property(anyGraph(14, 1), fc.nat(), (graph, seed) => {
        const random = createRandom(seed);
        const set = new MemberPairs(graph, variant !== 'mutual');
        for (let move = 0; move < 40; move++) {
          const v = random.below(graph.n);
          const fits = naiveIsValid(graph, [...set.members(), v], variant);
          if (set.chosen[v]) set.remove(v);
          else expect(set.tryAdd(v)).toBe(fits);
        }
      }),
    );
  },
);
