import type { CSSProperties, ReactElement } from 'react';
import { flatten } from '../../graph/diagram';
import type { Picture } from '../../picture/picture';
import type { Camera, Extent } from './camera';

interface Props {
  readonly picture: Picture;
  readonly camera: Camera;
  readonly extent: Extent;
  readonly ms: number;
}

/** Acts out once the steps that robots have just taken. Each glides along its edge, and is not at its end until then. */
export function Glide({
  picture: { vertices, lines, background, areas, traces },
  camera,
  extent,
  ms,
}: Props): ReactElement {
  const origin = camera.toPixel({ x: 0, y: 0 }, extent);
  const steps = lines.filter(({ role }) => role === 'step');
  const plain = vertices.find(({ roles }) => roles.length === 0);
  // On a map a plain vertex is a dark dot, which would be a blot at the size of a robot.
  const isMap = !!areas?.length || traces?.[0]?.role === 'street';
  return (
    <svg className="canvas-motion" style={{ '--ms': `${ms}ms` } as CSSProperties}>
      <g className="under-way" transform={`translate(${origin.x} ${origin.y}) scale(${camera.view.zoom})`}>
        {steps.map(({ v }) => {
          const { x, y, radius, border, shape } = vertices[v];
          const r = radius + border.width / 2;
          return (
            <rect
              key={v}
              {...{ x: x - r, y: y - r, width: 2 * r, height: 2 * r, rx: shape === 'circle' ? r : r / 4 }}
              fill={isMap ? background : (plain?.fill ?? 'var(--surface)')}
              stroke={plain?.border.colour ?? border.colour}
              strokeWidth={plain?.border.width}
            />
          );
        })}
        {steps.map(({ u, v, controls }) => {
          const points = flatten(vertices[u], controls, vertices[v]).map(({ x, y }) => `${x} ${y}`);
          const offsetPath = `path('M${points.join('L')}')`;
          return <circle key={v} r={vertices[v].radius + 1} fill={vertices[v].fill} style={{ offsetPath }} />;
        })}
      </g>
    </svg>
  );
}
