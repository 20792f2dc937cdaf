import type { CSSProperties, ReactElement } from 'react';
import { boundingBox, between } from '../../graph/diagram';
import { PARENT_COLOURS } from '../../picture/palette';
import type { Picture } from '../../picture/picture';
import type { Camera, Extent } from './camera';

/** More ripples than this are only noise. */
const MOST_RIPPLES = 12;

interface Props {
  readonly picture: Picture;
  readonly camera: Camera;
  readonly extent: Extent;
  readonly ms: number;
}

/** Acts out once what the picture marks as new, and fades: a moved vertex glides, and the second parent slides over the first. */
export function Motion({ picture: { vertices, lines }, camera, extent, ms }: Props): ReactElement {
  const origin = camera.toPixel({ x: 0, y: 0 }, extent);
  const changed = vertices.filter(({ halo }) => halo);
  const { left, right } = boundingBox(vertices);
  const overlaid = vertices.filter(({ roles }) => roles.includes('parentB'));
  return (
    <svg className="canvas-motion" style={{ '--ms': `${ms}ms` } as CSSProperties}>
      <g transform={`translate(${origin.x} ${origin.y}) scale(${camera.view.zoom})`}>
        {changed.length <= MOST_RIPPLES &&
          changed.map(({ x, y, halo }, i) => (
            <circle key={i} className="ripple" cx={x} cy={y} r={halo?.radius} stroke={halo?.colour} />
          ))}
        {lines
          .filter(({ arrow }) => arrow)
          .map(({ u, v, controls }) => {
            const [from, to] = [vertices[u], vertices[v]];
            const via = controls[0] ?? between(from, to);
            const offsetPath = `path('M${from.x} ${from.y}Q${via.x} ${via.y} ${to.x} ${to.y}')`;
            return (
              <circle key={u} className="glide" r={1.2 * to.radius} fill={to.fill} style={{ offsetPath }} />
            );
          })}
        {overlaid.length > 0 && (
          <g
            className="slide-over"
            fill={PARENT_COLOURS[1]}
            style={{ '--from': `${0.6 * (right - left)}px` } as CSSProperties}
          >
            {overlaid.map(({ x, y, radius }, i) => (
              <circle key={i} cx={x} cy={y} r={radius} />
            ))}
          </g>
        )}
      </g>
    </svg>
  );
}
