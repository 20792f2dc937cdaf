import { useEffect, useRef, type ReactElement } from 'react';
import type { Diagram } from '../../graph/diagram';
import { buildPicture } from '../../picture/build-picture';
import type { Marks } from '../../visibility/marks';
import { useTheme } from '../controls/media';
import { fittedView } from './camera';
import { paintGround, paintPicture } from './paint-picture';
import { prepare } from './prepare';

const MOST_EDGES = 1500;

interface Props {
  readonly diagram: Diagram;
  readonly marks: Marks;
  readonly width: number;
  readonly height: number;
  /** Without it, the picture is only an ornament. */
  readonly label?: string;
}

/** A small picture of a graph that takes no input, for lists. */
export function MiniGraph({ diagram, marks, width, height, label }: Props): ReactElement {
  const theme = useTheme();
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const pen = canvas.current && prepare(canvas.current, width, height);
    const options = { theme, mostEdges: MOST_EDGES };
    const { x, y, zoom } = fittedView(buildPicture(diagram, {}, options), { width, height }, 1);
    if (!pen) return;
    pen.transform(zoom, 0, 0, zoom, width / 2 - x * zoom, height / 2 - y * zoom);
    const picture = buildPicture(diagram, marks, { ...options, zoom });
    paintGround(pen, picture);
    paintPicture(pen, picture);
  }, [diagram, marks, width, height, theme]);
  return (
    <canvas
      ref={canvas}
      className="mini-graph"
      style={{ width, height }}
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
    />
  );
}
