// The marks that only robots have: their goal, the slides that they are refused, and the steps that they take.
import { between, type Diagram } from '../graph/diagram';
import type { Marks } from '../visibility/marks';
import { trailColour } from './palette';
import type { PictureLine, PictureVertex } from './picture';
import { solid, type Style } from './vertex-looks';

const PACKED_PIXELS = 24;

/** A place of the goal is a square, which a robot fills. A refused vertex has a dashed border and a cross. */
export function withRobotLooks(
  { ground }: Diagram,
  vertices: PictureVertex[],
  { goal = [], barred = [], trails = [] }: Marks,
  style: Style,
): PictureVertex[] {
  const { palette, largeRadius, vertexScale, highlightScale } = style;
  const width = Math.min(largeRadius / 3, 3 * Math.max(vertexScale, highlightScale));
  // Where vertices stand so close that they cover their edges, a trail tints the vertices too. A map's are only dots.
  const isPacked = !ground && style.spacing < PACKED_PIXELS * style.pixel;
  for (const v of isPacked ? new Set(trails.flat()) : [])
    if (vertices[v].roles.length === 0)
      vertices[v] = { ...vertices[v], fill: trailColour(palette), roles: ['trail'] };
  for (const v of goal) {
    const { roles, border, shape, radius } = vertices[v];
    const isPlain = !roles.includes('addable');
    vertices[v] = {
      ...vertices[v],
      shape: isPlain ? 'square' : shape,
      radius: isPlain ? 0.94 * largeRadius : radius,
      border: roles.some((role) => ['focus', 'proposed'].includes(role))
        ? border
        : solid(palette.chosen, width),
      roles: [...roles, 'goal'],
    };
  }
  for (const v of barred) {
    const { roles, text, label } = vertices[v];
    const keepsName = text?.place === 'inside' && label.length <= 2;
    vertices[v] = {
      ...vertices[v],
      label: keepsName ? `×${label}` : '×',
      radius: 0.94 * largeRadius,
      border: { colour: palette.invisible, width, dash: 'dotted' },
      text: { colour: palette.invisible, size: largeRadius * (keepsName ? 0.72 : 1.6), place: 'inside' },
      roles: [...roles, 'barred'],
    };
  }
  return vertices;
}

/** Turns the edges that are stepped along into arrows. A straight one gets a control point, as every arrow has. */
export function withSteps(
  lines: PictureLine[],
  { positions }: Diagram,
  { steps = [] }: Marks,
): PictureLine[] {
  const next = new Map(steps);
  return lines.map((line) => {
    if (line.role !== 'step') return line;
    const { u, v } = line;
    const controls = line.controls.length > 0 ? line.controls : [between(positions[u], positions[v])];
    return next.get(u) === v
      ? { ...line, controls, arrow: true }
      : { ...line, u: v, v: u, controls: controls.toReversed(), arrow: true };
  });
}
