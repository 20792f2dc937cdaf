import { expect, test } from 'vitest';
import { CHOSEN_RADIUS, flatten, gap, SPACING, VERTEX_RADIUS } from '../graph/diagram';
import { moveBow } from './move-bow';

test('no move on a 3 × 3 board runs over a third vertex', () => {
  const positions = Array.from({ length: 9 }, (_, v) => ({
    x: (v % 3) * SPACING,
    y: Math.floor(v / 3) * SPACING,
  }));
  for (const [u, a] of positions.entries())
    for (const [v, b] of positions.entries()) {
      if (u === v) continue;
      const path = flatten(a, [moveBow(positions, [u, v], CHOSEN_RADIUS)], b, 100);
      const others = positions.filter((point) => point !== a && point !== b);
      const least = Math.min(...others.flatMap((point) => path.map((spot) => gap(point, spot))));
      expect(least, `${u} to ${v}`).toBeGreaterThan(VERTEX_RADIUS);
    }
});
