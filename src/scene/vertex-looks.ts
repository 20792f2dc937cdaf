import { CHOSEN_RADIUS, VERTEX_RADIUS, type Diagram } from '../graph/diagram';
import type { Marks } from '../visibility/marks';
import { groupColour, mix, type Palette } from './palette';
import type { SceneVertex, Stroke } from './scene';

export interface Style {
  readonly palette: Palette;
  /** How much larger than life to draw vertices, and to draw highlights. */
  readonly vertexScale: number;
  readonly highlightScale: number;
}

export const solid = (colour: string, width: number): Stroke => ({ colour, width, dash: 'solid' });

/** For each vertex, the first group that holds it. */
export function groupIndex(marks: Marks): Map<number, number> {
  const groups = marks.groups ?? marks.hyperedges?.map(([, middle]) => [middle]) ?? [];
  return new Map(groups.flatMap((group, i) => group.map((v) => [v, i] as const)).reverse());
}

const ROLES = ['chosen', 'blockers', 'focus', 'hidden', 'addable', 'selected'] as const;

/** Each meaning has a shape, a size or a ring of its own as well as a colour. */
export function sceneVertices({ labels, positions }: Diagram, marks: Marks, style: Style): SceneVertex[] {
  const { palette, vertexScale, highlightScale } = style;
  const holders = ROLES.map((role) => new Set(marks[role]));
  const groupOf = groupIndex(marks);
  return positions.map(({ x, y }, v) => {
    const has = holders.map((holder) => holder.has(v));
    const [chosen, blocker, focus, hidden, addable, selected] = has;
    const group = groupOf.get(v);
    const label = marks.notes?.[v] ?? labels[v];

    let radius =
      vertexScale * (chosen ? Math.min(CHOSEN_RADIUS * Math.sqrt(highlightScale), 27) : VERTEX_RADIUS);
    if (marks.weights) radius = vertexScale * (hidden ? 8 : 11 + 16 * marks.weights[v]);

    let fill: string = palette.vertex;
    if (chosen) fill = hidden ? mix(palette.chosen, palette.hidden, 0.35) : palette.chosen;
    else if (hidden) fill = palette.hidden;
    else if (addable) fill = palette.addable;
    else if (group !== undefined) fill = mix(palette.vertex, groupColour(group), 0.45);
    else if (marks.shades) fill = mix(palette.vertex, palette.shade, marks.shades[v]);

    let border = solid(chosen ? fill : palette.outline, 1.5 * Math.sqrt(vertexScale * highlightScale));
    if (focus) border = solid(palette.ink, 3.5 * vertexScale);
    else if (hidden)
      border = { colour: chosen ? palette.ink : palette.outline, width: 2 * vertexScale, dash: 'dotted' };
    else if (addable) border = solid(palette.clear, 2.5 * vertexScale);
    else if (group !== undefined) border = solid(groupColour(group), 2.5 * vertexScale);
    else if (chosen && marks.shades)
      border = solid(mix(fill, palette.shade, marks.shades[v]), 4 * vertexScale);

    const ringColour = selected ? palette.chosen : blocker ? palette.blocker : null;
    const inside = label.length <= 3;
    const text = {
      colour: inside && chosen ? palette.onChosen : palette.ink,
      size: vertexScale * (label.length === 3 ? 11.5 : 13.5),
      place: inside ? ('inside' as const) : ('below' as const),
    };
    return {
      x,
      y,
      label,
      shape: addable ? 'diamond' : selected ? 'square' : 'circle',
      radius: addable ? 1.3 * radius : radius,
      fill,
      border,
      ring: ringColour && solid(ringColour, (selected ? 2 : 4) * Math.sqrt(highlightScale)),
      text: label === '' || radius < 10 ? null : text,
      roles: ROLES.filter((_, i) => has[i]).map((role) => (role === 'blockers' ? 'blocker' : role)),
    };
  });
}
