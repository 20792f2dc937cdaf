import { useEffect, useReducer, type ReactElement } from 'react';
import { boundingBox, type Point } from '../../graph/diagram';
import type { PictureVertex } from '../../picture/picture';
import type { Camera, Extent } from './camera';

/** A shape that follows the pointer during a drag. */
export interface Sketch {
  readonly shape: 'line' | 'box';
  readonly from: Point;
  readonly to: Point;
}

interface Props {
  readonly camera: Camera;
  readonly extent: Extent;
  readonly sketch?: Sketch | null;
  readonly cursor?: PictureVertex;
}

/** The keyboard cursor and the sketch, over the canvas. */
export function Overlay({ camera, extent, sketch, cursor }: Props): ReactElement {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => camera.attach(redraw), [camera]);
  const [from, to] = sketch ? [sketch.from, sketch.to].map((point) => camera.toPixel(point, extent)) : [];
  const box = boundingBox(sketch ? [from, to] : []);
  const centre = cursor && camera.toPixel(cursor, extent);
  return (
    <svg className="canvas-overlay" aria-hidden>
      {sketch?.shape === 'line' && <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />}
      {sketch?.shape === 'box' && (
        <rect x={box.left} y={box.top} width={box.right - box.left} height={box.bottom - box.top} />
      )}
      {centre && <circle cx={centre.x} cy={centre.y} r={(cursor.radius + 7) * camera.view.zoom + 5} />}
    </svg>
  );
}
