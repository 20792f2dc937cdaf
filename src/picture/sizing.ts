// How large things are drawn: large enough to be seen at this zoom, as far as the drawing has room.
import { boundingBox, CHOSEN_RADIUS, SPACING, VERTEX_RADIUS, type Diagram } from '../graph/diagram';
import { PALETTES, type Theme } from './palette';
import { routesOf } from './routes';
import { fitsInside, type Style } from './vertex-looks';

export interface Viewing {
  readonly theme: Theme;
  /** For a projector. */
  readonly large?: boolean;
  /** It is fitted with little margin, so its arcs swing inwards. */
  readonly snug?: boolean;
  /** How many pixels a drawing unit will take. Without it, sizes are as for a drawing seen whole. */
  readonly zoom?: number;
  /** In pixels, in place of what suits a screen; 0 for no labels. */
  readonly labelSize?: number;
}

const LABEL_PIXELS = { usual: 12, large: 18 };
/** The most of the way to the next vertex that a plain vertex and a chosen one may take. */
const ROOM = { plain: 0.31, large: 0.44 };

/** In pixels. */
const LEAST_ON_MAP = { floor: 4, streets: 5 };

export function styleOf(
  diagram: Diagram,
  { theme, large = false, zoom, labelSize, snug = false }: Viewing,
): Style {
  const { graph, labels, positions, ground } = diagram;
  const { spacing, clearance, crowded } = routesOf(diagram);
  const { left, top, right, bottom } = boundingBox(positions);
  const pixel = zoom ? 1 / zoom : Math.max(1, Math.max(right - left, bottom - top) / 640);
  const labelPixels = labelSize ?? (large ? LABEL_PIXELS.large : LABEL_PIXELS.usual);

  // A vertex with its name inside needs more room than one with its name beside it.
  const holdsNames = labelPixels > 0 && 2 * labels.filter(fitsInside).length >= graph.n;
  const wanted = pixel * (holdsNames ? 1.1 * labelPixels : large ? 10 : 7);
  const room = Math.min(ROOM.plain * spacing, Math.max(CHOSEN_RADIUS, clearance - 4));
  const least = large && holdsNames ? Math.max(1.3, Math.min(2.4, spacing / (1.2 * SPACING))) : 1;
  const vertexScale = Math.max(least, Math.min(wanted, room) / VERTEX_RADIUS);
  // A big drawing is seen from afar, so its highlights grow with it.
  const highlightScale = Math.max(least, Math.min(Math.max(3.5, 0.6 * pixel), (large ? 1.1 : 0.8) * pixel));
  // On a map seen from afar, a chosen vertex must be found even if it then covers its neighbours.
  const leastChosen = pixel * (ground ? LEAST_ON_MAP[ground.kind] : 0);
  const chosenRadius = vertexScale * CHOSEN_RADIUS;
  return {
    ...{ vertexScale, highlightScale, pixel, spacing, snug },
    palette: PALETTES[theme],
    largeRadius: Math.max(
      chosenRadius,
      Math.min(Math.max(ROOM.large * spacing, leastChosen), (large ? 11 : 8) * pixel),
    ),
    edgeWidth: Math.min(
      Math.max(spacing / 9, ground ? 0.7 * pixel : 0),
      Math.max(crowded ? 1.2 : 1.8, (crowded ? 1 : 1.5) * pixel) * (large ? 1.4 : 1),
    ),
    nameSize: pixel * (labelSize ?? Math.max(labelPixels - 1, Math.min(labelPixels + 4, 13.5 / pixel))),
  };
}
