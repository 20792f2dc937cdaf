import {
  complement,
  lineGraph,
  mycielskian,
  pathGraph,
  product,
  productSize,
  type ProductKind,
} from './constructions';
import {
  between,
  boundingBox,
  pieceOf,
  shifted,
  SPACING,
  type Diagram,
  type LabelledGraph,
  type Point,
} from './diagram';
import { centredOn } from './drawing/arranging';
import { LAYOUTS, naturalLayout, type LayoutName } from './drawing/layouts';
import { threeLayers } from './drawing/shapes';
import { scaled, separate, typicalGap } from './drawing/spacing';
import { distinct, freeSpot, placeVertices } from './edits';
import { InputError } from './errors';
import { degree, edgesOf, neighboursOf, sameGraph, verticesOf } from './graph';
import { checkSize, type Limits } from './limits';

export interface Factor extends Diagram {
  readonly name: string;
}

/** A change to a whole diagram. Plain data, since it is carried out in a worker. */
export type Operation =
  | { readonly kind: 'mycielskian' | 'complement' | 'line-graph' }
  | { readonly kind: ProductKind; readonly factor: Factor }
  /** Of these vertices, in this order, or else of all. */
  | { readonly kind: 'layout'; readonly layout: LayoutName; readonly vertices?: readonly number[] };

const isPath = ({ graph }: Diagram): boolean => sameGraph(graph, pathGraph(graph.n));

/** Where each copy of the drawing goes: stacked across its shorter side for a path, and otherwise as the factor is drawn. */
function placesOfCopies({ positions }: Diagram, factor: Diagram): Point[] {
  const { left, top, right, bottom } = boundingBox(positions);
  const [width, height] = [right - left, bottom - top];
  if (!isPath(factor)) {
    const nearest = typicalGap(factor.positions) || SPACING;
    return scaled(factor.positions, (Math.hypot(width, height) + SPACING) / nearest);
  }
  const depth = Math.min(width, height);
  const [along, across] = [depth > 0 ? 0.4 * SPACING : 0, depth + SPACING];
  const [x, y] = width > height ? [along, across] : [across, along];
  return factor.positions.map((_, i) => ({ x: i * x, y: i * y }));
}

/** One copy of the drawing for each vertex of the factor. */
function productWith(diagram: Diagram, kind: ProductKind, factor: Factor, limits: Limits): Diagram {
  if (factor.graph.n === 0)
    throw new InputError(`“${factor.name}” has no vertices, so the product would be empty.`);
  const { n, m } = productSize(factor.graph, diagram.graph, kind);
  checkSize(limits, n, m);
  // Copies of a path would lie along each other, so then it is the factor that is stacked.
  const [own, places] =
    isPath(diagram) && !isPath(factor)
      ? [placesOfCopies(factor, diagram), factor.positions]
      : [diagram.positions, placesOfCopies(diagram, factor)];
  return {
    graph: product(factor.graph, diagram.graph, kind),
    labels: distinct(factor.labels.flatMap((copy) => diagram.labels.map((label) => `${label}.${copy}`))),
    positions: places.flatMap((place) => shifted(own, place)),
  };
}

function layOut(diagram: Diagram, layout: LayoutName, vertices?: readonly number[]): Diagram {
  if (!vertices) return { ...diagram, positions: LAYOUTS[layout](diagram.graph), ground: undefined };
  const { graph, positions } = pieceOf(diagram, vertices);
  return placeVertices(diagram, vertices, centredOn(LAYOUTS[layout](graph), positions));
}

export function applyOperation(diagram: Diagram, operation: Operation, limits: Limits): Diagram {
  const { graph, labels, positions } = diagram;
  const { n, m } = graph;
  switch (operation.kind) {
    case 'layout':
      return layOut(diagram, operation.layout, operation.vertices);
    case 'complement':
      checkSize(limits, n, (n * (n - 1)) / 2 - m);
      return { graph: complement(graph), labels, positions };
    case 'mycielskian': {
      checkSize(limits, 2 * n + 1, 3 * m + n);
      const names = distinct([...labels, ...labels.map((label) => `${label}′`), 'w']);
      return { graph: mycielskian(graph), labels: names, positions: threeLayers(n) };
    }
    case 'line-graph': {
      checkSize(
        limits,
        m,
        verticesOf(graph).reduce((sum, v) => sum + (degree(graph, v) * (degree(graph, v) - 1)) / 2, 0),
      );
      const edges = edgesOf(graph);
      return {
        graph: lineGraph(graph),
        labels: distinct(edges.map(([u, v]) => `${labels[u]}-${labels[v]}`)),
        positions: separate(
          scaled(
            edges.map(([u, v]) => between(positions[u], positions[v])),
            1.5,
          ),
        ),
      };
    }
    default:
      return productWith(diagram, operation.kind, operation.factor, limits);
  }
}

/** Draws a retyped graph: vertices that keep their label keep their place, and new ones go near a neighbour. */
export function keepPositions(before: Pick<Diagram, 'labels' | 'positions'>, after: LabelledGraph): Diagram {
  const { graph, labels } = after;
  const placeOf = new Map(before.labels.map((label, v) => [label, before.positions[v]]));
  const kept = labels.map((label) => placeOf.get(label));
  const strangers = verticesOf(graph).filter((v) => !kept[v]);
  if (strangers.length > 8 && strangers.length > graph.n / 2)
    return { graph, labels, positions: naturalLayout(graph) };
  // While a label is being retyped, the vertex stays where it was.
  const remaining = new Set(labels);
  const placed = kept.filter((point) => point !== undefined);
  const taken = new Set(placed.map(({ x, y }) => `${x} ${y}`));
  const vacated = before.positions.filter(
    ({ x, y }, v) => !remaining.has(before.labels[v]) && !taken.has(`${x} ${y}`) && taken.add(`${x} ${y}`),
  );
  for (const v of strangers) {
    const anchor = [...neighboursOf(graph, v)].map((w) => kept[w]).find((point) => point);
    const point = vacated.shift() ?? freeSpot(placed, anchor ?? placed.at(-1) ?? { x: 0, y: 0 });
    placed.push((kept[v] = point));
  }
  return { graph, labels, positions: kept as Point[] };
}

/** What a graph is called after the operation. */
export function nameAfter(name: string, operation: Operation): string {
  switch (operation.kind) {
    case 'layout':
      return name;
    case 'cartesian':
    case 'strong':
      return `${name} ${operation.kind === 'strong' ? '⊠' : '□'} ${operation.factor.name}`;
    default:
      return `${{ mycielskian: 'Mycielskian', complement: 'Complement', 'line-graph': 'Line graph' }[operation.kind]} of ${name}`;
  }
}
