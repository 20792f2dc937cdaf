// The ground of a map as it is stored. A street is a list of x and y in tenths: its start, and then each step.
import * as z from 'zod/mini';
import { FARTHEST, type Ground, type Point } from '../graph/diagram';
import { MOST_CELLS } from '../graph/maps/floor';
import { LONGEST_CREDIT } from '../graph/maps/streets';

const whole = (min: number, max: number): z.ZodMiniInt => z.int().check(z.gte(min), z.lte(max));
const [START, LENGTH] = [whole(-MOST_CELLS, MOST_CELLS), whole(0, MOST_CELLS)];
const COURSE = z.array(whole(-20 * FARTHEST, 20 * FARTHEST)).check(
  z.minLength(4),
  z.refine(({ length }) => length % 2 === 0),
);

export const GROUND = z.union([
  z
    .object({ kind: z.literal('floor'), left: START, top: START, columns: LENGTH, rows: LENGTH })
    .check(z.refine(({ columns, rows }) => columns * rows <= MOST_CELLS)),
  z.object({
    kind: z.literal('streets'),
    credit: z.string().check(z.maxLength(LONGEST_CREDIT)),
    courses: z.array(COURSE),
  }),
]);

type Stored = z.infer<typeof GROUND>;

export function storedGround(ground: Ground): Stored {
  if (ground.kind === 'floor') return ground;
  const courses = ground.courses.map((course) =>
    course
      .flatMap(({ x, y }) => [Math.round(10 * x), Math.round(10 * y)])
      .map((value, i, all) => value - (all[i - 2] ?? 0)),
  );
  return { ...ground, courses };
}

export function restoreGround(stored: Stored): Ground {
  if (stored.kind === 'floor') return stored;
  const courses = stored.courses.map((steps) => {
    let [x, y] = [0, 0];
    return Array.from({ length: steps.length / 2 }, (_, i): Point => ({
      x: (x += steps[2 * i]) / 10,
      y: (y += steps[2 * i + 1]) / 10,
    }));
  });
  return { ...stored, courses };
}
