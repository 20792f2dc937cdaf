import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type ReactElement,
} from 'react';
import type { Diagram } from '../../../graph/diagram';
import { PALETTES } from '../../../picture/palette';
import type { Inset } from '../../../solvers/playback/insets';
import { prepare } from '../../canvas/prepare';
import { useProjectorScale, useTheme } from '../../controls/media';
import type { Limit, Tile } from './painting';
import { paintingOf, type PopulationView } from './painting-of';
import { Transition } from './transition';

interface Props {
  readonly inset: Inset;
  readonly diagram: Diagram;
  readonly limit?: Limit;
  readonly view?: PopulationView;
  /** How long its parts take to reach their new places. */
  readonly moveMs: number;
  onPick?(pick: number): void;
}

/** Paints an inset in whatever room its parent gives it. */
export function InsetCanvas({ inset, diagram, limit, view, moveMs, onPick }: Props): ReactElement {
  const palette = PALETTES[useTheme()];
  const scale = useProjectorScale();
  const canvas = useRef<HTMLCanvasElement>(null);
  const transition = useRef<Transition>(undefined);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  const painting = useMemo(
    () =>
      width > 0 && height > 0
        ? paintingOf({ width: width / scale, height: height / scale, palette, diagram, limit }, inset, view)
        : null,
    [inset, view, width, height, scale, palette, diagram, limit],
  );
  const duration = useRef(0);
  duration.current = moveMs;

  useLayoutEffect(() => {
    if (!painting) return;
    const ms = transition.current && !painting.fixed ? duration.current : 0;
    const own = (transition.current = new Transition(painting, transition.current));
    const began = performance.now();
    let request = 0;
    const paint = (): void => {
      const progress = ms > 0 ? Math.min(1, (performance.now() - began) / ms) : 1;
      const pen = canvas.current && prepare(canvas.current, width, height);
      pen?.scale(scale, scale);
      if (pen) own.paint(pen, progress);
      if (progress < 1) request = requestAnimationFrame(paint);
    };
    request = requestAnimationFrame(paint);
    return () => cancelAnimationFrame(request);
  }, [painting, width, height, scale]);

  const pickAt = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): number | undefined => {
    const [x, y] = [offsetX / scale, offsetY / scale];
    const isUnder = ({ rect }: Tile): boolean =>
      x >= rect.x && x <= rect.x + rect.width && y >= rect.y - 1 && y <= rect.y + rect.height + 1;
    return onPick && painting?.tiles.findLast(isUnder)?.pick;
  };
  const onClick = (event: MouseEvent): void => {
    const pick = pickAt(event);
    if (pick !== undefined) onPick?.(pick);
  };
  return (
    <canvas
      ref={canvas}
      className="inset-canvas"
      aria-hidden
      onClick={onClick}
      onMouseMove={(event) =>
        (event.currentTarget.style.cursor = pickAt(event) === undefined ? '' : 'pointer')
      }
    />
  );
}
