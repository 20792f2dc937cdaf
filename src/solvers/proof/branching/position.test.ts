import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasBit } from '../../../graph/bits';
import { verticesOf } from '../../../graph/graph';
import { createRandom } from '../../../graph/random';
import { WorkMeter } from '../../../graph/work-meter';
import { anyVariant, anyVariedGraph } from '../../../testing/proofs';
import { addableVertices } from '../../../visibility/addable';
import { drain } from '../../algorithm';
import { tabulate } from './geodesics';
import { Position } from './position';

test('candidates and conflicts are exactly right as vertices come and go, in sets of several words', () => {
  fc.assert(
    fc.property(anyVariedGraph(30, 70), anyVariant, fc.nat(), (graph, variant, seed) => {
      const random = createRandom(seed);
      const position = new Position(drain(tabulate(graph, variant)), new WorkMeter());
      const addable = (set) => addableVertices(graph, set, variant === 'dual' ? 'mutual' : variant);
      /** For each depth, the vertices that were tried there and put back. */
      const tried = [[]];
      for (let move = 0; move < 20; move++) {
        const { depth, words, conflicts } = position;
        const candidates = verticesOf(graph).filter((v) => hasBit(position.candidates[depth], 0, v));
        expect(candidates).toEqual(addable(position.set()).filter((v) => !tried.flat().includes(v)));
        if (depth > 0 && (candidates.length === 0 || random.below(4) === 0)) {
          tried.pop();
          tried.at(-1).push(position.pop());
        } else if (candidates.length > 0) {
          const x = candidates[random.below(candidates.length)];
          const fitting = addable([...position.set(), x]);
          for (const v of candidates.filter((other) => other !== x)) {
            expect(hasBit(conflicts[depth], v * words, x)).toBe(!fitting.includes(v));
          }
          position.push(x);
          position.complete();
          tried.push([]);
        }
      }
    }),
    { numRuns: 60 },
  );
});
