import { useId, useMemo, type ReactElement } from 'react';
import { curvePieces, type Diagram, type Point } from '../../graph/diagram';
import { neighboursOf } from '../../graph/graph';
import { edgesAt } from '../../picture/routes';
import type { Picture } from '../../picture/picture';
import { useView, type Camera, type Extent } from './camera';

/** In pixels: smaller text than this is hard to read. */
const READABLE = 10;
/** More names than this would hide each other. */
const MOST_NAMED = 16;

interface Props {
  readonly diagram: Diagram;
  readonly picture: Picture;
  readonly vertex: number;
  readonly camera: Camera;
  readonly extent: Extent;
}

/** Brings out the edges, the neighbours and the name of the vertex that is pointed at. */
export function Pointing({ diagram, picture, vertex, camera, extent }: Props): ReactElement {
  const id = useId();
  const { zoom } = useView(camera);
  const { vertices } = picture;
  const edges = useMemo(() => edgesAt(diagram, picture, vertex), [diagram, picture, vertex]);
  const around = [...neighboursOf(diagram.graph, vertex)];
  const at = (point: Point): string => Object.values(camera.toPixel(point, extent)).join(' ');
  const disc = (v: number): { cx: number; cy: number; r: number } => {
    const { x, y } = camera.toPixel(vertices[v], extent);
    return { cx: x, cy: y, r: vertices[v].radius * zoom };
  };
  const isReadable = (v: number): boolean => {
    const { text } = vertices[v];
    return !!text && text.size * zoom >= READABLE;
  };
  const path = edges.map(({ u, v, controls }) => {
    const curve = curvePieces(vertices[u], controls, vertices[v]).map(
      ([, via, end]) => `Q${at(via)} ${at(end)}`,
    );
    return `M${at(vertices[u])}${curve.join('')}L${at(vertices[v])}`;
  });
  const unnamed =
    around.length > MOST_NAMED || diagram.ground
      ? []
      : around.filter((v) => !vertices[v].text && vertices[v].label === diagram.labels[v]);
  const { cx, cy, r } = disc(vertex);
  const { label, meaning } = vertices[vertex];
  // Beside the vertex, the tag would hide what its neighbours show.
  if (meaning || label !== diagram.labels[vertex])
    return (
      <p className={cy < 50 ? 'name-tag docked low' : 'name-tag docked'}>
        Vertex {diagram.labels[vertex]}
        {meaning && `: ${meaning}`}
      </p>
    );
  return (
    <>
      <svg className="canvas-pointing">
        <mask id={id} maskUnits="userSpaceOnUse">
          <rect width="100%" height="100%" fill="white" />
          {[vertex, ...around].map((v) => (
            <circle key={v} {...disc(v)} fill="black" />
          ))}
        </mask>
        <path d={path.join('')} mask={`url(#${id})`} />
        <g>
          {around
            .filter((v) => vertices[v].shape === 'circle' && vertices[v].border.dash === 'solid')
            .map((v) => (
              <circle key={v} {...disc(v)} />
            ))}
        </g>
        {unnamed.map((v) => (
          <text key={v} x={disc(v).cx} y={disc(v).cy + disc(v).r + 12}>
            {diagram.labels[v]}
          </text>
        ))}
      </svg>
      {!(isReadable(vertex) && vertices[vertex].text?.place === 'inside') && (
        <p
          className="name-tag"
          style={{
            left: cx,
            top: cy < 50 ? cy + r + 6 : cy - r - 6,
            translate: `${Math.max(-100, Math.min(0, (-100 * cx) / extent.width))}% ${cy < 50 ? 0 : -100}%`,
          }}
        >
          {diagram.labels[vertex]}
        </p>
      )}
    </>
  );
}
