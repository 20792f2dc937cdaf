// Which street belongs to which edge. That follows from where the vertices stand, so edits need not keep it up.
import { between, gap, type Diagram, type Point, type Streets } from '../diagram';
import type { Pair } from '../graph';

export const LONGEST_CREDIT = 200;

type Course = readonly Point[];

/** To the precision of a link. */
const placeOf = ({ x, y }: Point): string => `${Math.round(10 * x)} ${Math.round(10 * y)}`;

const lengthOf = (course: Course): number =>
  course.reduce((sum, point, i) => sum + gap(point, course[Math.max(0, i - 1)]), 0);

/** For each edge, the streets between its ends, each from the first end and the shortest first; and the loops. */
export function matchStreets(
  { courses }: Streets,
  positions: readonly Point[],
  edges: readonly Pair[],
): { along: Course[][]; loops: Course[] } {
  const byEnds = new Map<string, Course[]>();
  for (const course of courses) {
    const ends = `${placeOf(course[0])} ${placeOf(course[course.length - 1])}`;
    if (!byEnds.get(ends)?.push(course)) byEnds.set(ends, [course]);
  }
  const places = positions.map(placeOf);
  const from = (u: number, v: number): Course[] => byEnds.get(`${places[u]} ${places[v]}`) ?? [];
  return {
    along: edges.map(([u, v]) =>
      [...from(u, v), ...from(v, u).map((course) => course.toReversed())].sort(
        (a, b) => lengthOf(a) - lengthOf(b),
      ),
    ),
    loops: places.flatMap((_, v) => from(v, v)),
  };
}

/** The streets after their junctions have moved: each point follows the two ends, the nearer one more. */
export function movedStreets(
  streets: Streets,
  before: Diagram['positions'],
  after: Diagram['positions'],
): Streets {
  const moves = new Map(
    before.flatMap((point, v) => (point === after[v] ? [] : [[placeOf(point), after[v]] as const])),
  );
  const courses = streets.courses.map((course) => {
    const ends = [course[0], course[course.length - 1]];
    const targets = ends.map((end) => moves.get(placeOf(end)) ?? end);
    if (targets[0] === ends[0] && targets[1] === ends[1]) return course;
    const [first, last] = ends.map(({ x, y }, i) => ({ x: targets[i].x - x, y: targets[i].y - y }));
    return course.map(({ x, y }, i) => {
      if (i === 0 || i === course.length - 1) return targets[Math.sign(i)];
      const shift = between(first, last, i / (course.length - 1));
      return { x: x + shift.x, y: y + shift.y };
    });
  });
  return { ...streets, courses };
}
