import {
  complement,
  FACTORS,
  lineGraph,
  mycielskian,
  product,
  productSize,
  type FactorName,
  type ProductKind,
} from './constructions';
import {
  between,
  boundingBox,
  numberLabels,
  SPACING,
  type Diagram,
  type LabelledGraph,
  type Point,
} from './diagram';
import { LAYOUTS, naturalLayout, type LayoutName } from './drawing/layouts';
import { threeLayers } from './drawing/shapes';
import { scaled, separate } from './drawing/spacing';
import { freeSpot } from './edits';
import { InputError } from './errors';
import { degree, edgesOf, neighboursOf, verticesOf } from './graph';
import { checkSize, type Limits } from './limits';

/** A change to a whole diagram. Plain data, since it is carried out in a worker. */
export type Operation =
  | { readonly kind: 'mycielskian' | 'complement' | 'line-graph' }
  | { readonly kind: ProductKind; readonly factor: FactorName; readonly size: number }
  | { readonly kind: 'layout'; readonly layout: LayoutName };

/** Primes each repeated label until all differ. */
function distinct(labels: readonly string[]): string[] {
  const taken = new Set<string>();
  return labels.map((wanted) => {
    let label = wanted;
    while (taken.has(label)) label += '′';
    taken.add(label);
    return label;
  });
}

/** One copy of the drawing for each vertex of the factor, stacked across its shorter side. */
function productWith(
  diagram: Diagram,
  kind: ProductKind,
  name: FactorName,
  size: number,
  limits: Limits,
): Diagram {
  const factor = FACTORS[name];
  if (size < factor.least)
    throw new InputError(`A ${name} needs at least ${factor.least} vertices, not ${size}.`);
  const { n, m } = productSize(factor.size(size), diagram.graph, kind);
  checkSize(limits, Math.max(n, size), m);
  const { left, top, right, bottom } = boundingBox(diagram.positions);
  const depth = Math.min(right - left, bottom - top);
  const [along, across] = [depth > 0 ? 0.4 * SPACING : 0, depth + SPACING];
  const shift = right - left > bottom - top ? { x: along, y: across } : { x: across, y: along };
  const copies = numberLabels(size);
  return {
    graph: product(factor.build(size), diagram.graph, kind),
    labels: distinct(copies.flatMap((copy) => diagram.labels.map((label) => `${label}.${copy}`))),
    positions: copies.flatMap((_, i) =>
      diagram.positions.map(({ x, y }) => ({ x: x + i * shift.x, y: y + i * shift.y })),
    ),
  };
}

export function applyOperation(diagram: Diagram, operation: Operation, limits: Limits): Diagram {
  const { graph, labels, positions } = diagram;
  const { n, m } = graph;
  switch (operation.kind) {
    case 'layout':
      return { graph, labels, positions: LAYOUTS[operation.layout](graph) };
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
      return productWith(diagram, operation.kind, operation.factor, operation.size, limits);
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
      return `${name} ${operation.kind === 'strong' ? '⊠' : '□'} ${FACTORS[operation.factor].symbol}${operation.size}`;
    default:
      return `${{ mycielskian: 'Mycielskian', complement: 'Complement', 'line-graph': 'Line graph' }[operation.kind]} of ${name}`;
  }
}
