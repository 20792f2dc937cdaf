import { VERTEX_RADIUS, type Diagram } from '../graph/diagram';
import { counted } from '../graph/wording';
import type { Marks } from '../visibility/marks';
import { groupColour, mix, PALETTES, PARENT_COLOURS, type Palette } from './palette';
import type { PictureVertex, Stroke } from './picture';

export interface Style {
  readonly palette: Palette;
  readonly snug: boolean;
  /** How much larger than life to draw vertices, and to draw highlights. */
  readonly vertexScale: number;
  readonly highlightScale: number;
  /** The rest are in drawing units: a pixel, and the usual way from a vertex to the next. */
  readonly pixel: number;
  readonly spacing: number;
  /** Of a vertex that stands out, as a chosen one does. */
  readonly largeRadius: number;
  readonly edgeWidth: number;
  readonly nameSize: number;
}

export const fitsInside = (label: string): boolean => label.length <= 3;

export const solid = (colour: string, width: number): Stroke => ({ colour, width, dash: 'solid' });

/** For each vertex, the first group that holds it. */
export function groupIndex(marks: Marks): Map<number, number> {
  const groups = marks.groups ?? marks.hyperedges?.map(([, middle]) => [middle]) ?? [];
  return new Map(groups.flatMap((group, i) => group.map((v) => [v, i] as const)).reverse());
}

const ROLES = [
  'chosen',
  'blockers',
  'focus',
  'hidden',
  'addable',
  'selected',
  'entering',
  'leaving',
  'proposed',
] as const;
/** In a graph this small every vertex shows its name, even one that has gone out or is to be `nameless`. */
const MOST_ALL_NAMED = 36;
const PARENT_NAMES = ['A', 'B'];
const NO_WEDGES: PictureVertex['wedges'] = [];

const percent = (share: number): string => `${Math.round(100 * share)}%`;

interface State {
  readonly chosen: boolean;
  readonly crossed: boolean;
  readonly parents: readonly number[];
}

/** What is written on a vertex. A number in a circle is always its name: a note that is a number stands in a square. */
function inscription(
  marks: Marks,
  v: number,
  labels: readonly string[],
  { chosen, crossed, parents }: State,
): Pick<PictureVertex, 'label' | 'meaning'> & { readonly boxed?: boolean } {
  const { counts, fractions, notes, shades } = marks;
  if (notes) return { label: notes[v] ?? '', boxed: !!shades && !chosen && /^\d+$/.test(notes[v] ?? '') };
  const meaning = fractions
    ? `${percent(fractions[v])} chosen`
    : counts && chosen
      ? `in ${counted(counts[v], 'invisible pair')}`
      : undefined;
  const isSmall = labels.length <= MOST_ALL_NAMED;
  let label = labels[v];
  if (marks.mentioned?.includes(v)) return { label, meaning };
  if (crossed) label = isSmall && fitsInside(label) ? label : '×';
  else if (marks.parents) label = parents.map((i) => PARENT_NAMES[i]).join('');
  else if (marks.nameless && !isSmall) label = '';
  return { label, meaning };
}

/** Each meaning has a shape, a size or a ring of its own as well as a colour. */
export function pictureVertices({ labels, positions }: Diagram, marks: Marks, style: Style): PictureVertex[] {
  const { palette, vertexScale, highlightScale, largeRadius } = style;
  const { counts, fractions } = marks;
  const holders = ROLES.map((role) => new Set(marks[role]));
  const parentSets = (marks.parents ?? []).map((set) => new Set(set));
  const groupOf = groupIndex(marks);
  // While one vertex's pairs are singled out, the rest shrink to make way for the arcs.
  const unseen = counts && marks.focus && new Set(marks.pairs?.flat());
  // Many halos would run together, so they shrink.
  const changes = (marks.entering?.length ?? 0) + (marks.leaving?.length ?? 0);
  // Nor may one reach what is written on a neighbour.
  const haloWidth = Math.min(
    (changes > 12 ? 8 : 17) * highlightScale,
    Math.max(0.3 * largeRadius, style.spacing - 1.8 * largeRadius),
  );
  const [enteringHalo, leavingHalo, proposedHalo] = [palette.clear, palette.invisible, palette.blocker].map(
    (colour) => mix(palette.background, colour, 0.6),
  );
  return positions.map(({ x, y }, v) => {
    const has = holders.map((holder) => holder.has(v));
    const [chosen, blocker, focus, hidden, addable, selected, entering, leaving, proposed] = has;
    const parents = [...parentSets.keys()].filter((i) => parentSets[i].has(v));
    const group = groupOf.get(v);
    const crossed = leaving && !chosen;

    const written = inscription(marks, v, labels, { chosen, crossed, parents });
    const { label } = written;
    const isPale = chosen && marks.unchecked;
    const isUnseen = !!unseen?.has(v) && !focus;

    // Beside parents' colours, many crosses would be the louder.
    const isMinor = crossed && !!marks.parents && changes > 12;
    const isLarge = chosen || (crossed && !isMinor) || proposed || parents.length > 0 || !!fractions;
    let radius = isLarge ? largeRadius : vertexScale * VERTEX_RADIUS;
    if (marks.weights)
      radius = Math.min(vertexScale, style.spacing / 64) * (hidden ? 7 : 10 + 20 * marks.weights[v]);
    else if (unseen && !focus) radius *= isUnseen ? 0.62 : 0.42;
    else if (label === '' && (marks.nameless ?? marks.parents) && !isLarge) radius *= 0.6;
    else if (written.boxed) radius *= 0.86;

    let fill: string = palette.vertex;
    if (parents.length > 0) fill = PARENT_COLOURS[parents[0]];
    else if (isUnseen) fill = palette.invisible;
    else if (isPale) fill = mix(palette.chosen, palette.background, 0.6);
    else if (chosen) fill = hidden ? mix(palette.chosen, palette.hidden, 0.35) : palette.chosen;
    else if (hidden) fill = palette.hidden;
    else if (addable) fill = palette.addable;
    else if (group !== undefined && !crossed) fill = mix(palette.vertex, groupColour(group), 0.45);
    else if (marks.shades && !crossed) fill = mix(palette.vertex, palette.shade, marks.shades[v] ?? 0);

    let wedges = NO_WEDGES;
    if (parents.length > 1) wedges = [{ colour: PARENT_COLOURS[1], share: 0.5 }];
    else if (fractions && !chosen && fractions[v] >= 0.005)
      wedges = [{ colour: mix(palette.vertex, palette.chosen, 0.5), share: Math.min(1, fractions[v]) }];

    const isFilled = chosen || parents.length > 0;
    let border = solid(isFilled ? fill : palette.outline, 1.5 * Math.sqrt(vertexScale * highlightScale));
    if (focus) border = solid(palette.ink, 3.5 * vertexScale);
    else if (proposed) border = { colour: palette.ink, width: 3 * vertexScale, dash: 'dashed' };
    else if (crossed) border = solid(palette.invisible, 2.5 * vertexScale);
    else if (counts?.[v] && !unseen) border = solid(palette.invisible, 2.5 * vertexScale);
    else if (parents.length > 0) border = solid(fill, border.width);
    else if (isPale) border = { colour: palette.chosen, width: 2 * vertexScale, dash: 'dashed' };
    else if (hidden)
      border = { colour: chosen ? palette.ink : palette.outline, width: 2 * vertexScale, dash: 'dotted' };
    else if (addable) border = solid(palette.clear, 2.5 * vertexScale);
    else if (group !== undefined) border = solid(groupColour(group), 2.5 * vertexScale);
    else if (chosen && marks.shades?.[v])
      border = solid(mix(fill, palette.shade, marks.shades[v]), 4 * vertexScale);

    const ringColour = selected ? palette.chosen : blocker ? palette.blocker : null;
    const haloColour = entering ? enteringHalo : leaving ? leavingHalo : proposed ? proposedHalo : null;
    const inside = fitsInside(label);
    const onFill =
      parents.length > 0 ? PALETTES.light.ink : chosen && !isPale ? palette.onChosen : palette.ink;
    const text = {
      colour: crossed ? palette.invisible : inside ? onFill : palette.ink,
      size:
        vertexScale *
        (crossed
          ? label === '×' && !isMinor
            ? 32
            : 16
          : isLarge && (marks.nameless ?? marks.parents ?? fractions) && label.length < 3
            ? 16
            : label.length === 3
              ? 11.5
              : 13.5),
      place: inside ? ('inside' as const) : ('below' as const),
    };
    return {
      x,
      y,
      label,
      ...(written.meaning && { meaning: written.meaning }),
      shape: addable ? 'diamond' : selected || written.boxed ? 'square' : 'circle',
      radius: addable ? 1.3 * radius : radius,
      fill,
      border,
      wedges,
      halo:
        haloColour === null || unseen || isMinor ? null : { colour: haloColour, radius: radius + haloWidth },
      ring: ringColour && solid(ringColour, (selected ? 2 : 4) * Math.sqrt(highlightScale)),
      text: label === '' || radius < 10 * vertexScale || (unseen && !focus) ? null : text,
      roles: [
        ...ROLES.filter((_, i) => has[i]).map((role) => (role === 'blockers' ? 'blocker' : role)),
        ...(isUnseen ? ['unseen'] : []),
        ...parents.map((i) => `parent${PARENT_NAMES[i]}`),
      ],
    };
  });
}
