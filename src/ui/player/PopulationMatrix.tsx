import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactElement } from 'react';
import { counted, vertexCount } from '../../graph/wording';
import { PALETTES } from '../../scene/palette';
import type { PopulationRow } from '../../solvers/playback/frame';
import { prepare } from '../canvas/prepare';
import { useTheme } from '../controls/media';
import { geneImage, ORIGIN_COLOURS, paintMatrix } from './matrix-painter';

interface Props {
  readonly rows: readonly PopulationRow[];
  readonly selected: number;
  /** How long rows take to reach their new ranks. */
  readonly moveMs: number;
  onSelect(rank: number): void;
}

/** The whole population: a row for each individual, fittest first, and a column for each vertex. */
export function PopulationMatrix({ rows, selected, moveMs, onSelect }: Props): ReactElement {
  const palette = PALETTES[useTheme()];
  const canvas = useRef<HTMLCanvasElement>(null);
  const rankOf = useRef(new Map<number, number>());
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (canvas.current) observer.observe(canvas.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const image = geneImage(rows, palette);
    // Survivors start from their old ranks, and newcomers rise from below.
    const starts = rows.map(
      ({ id }, rank) => rankOf.current.get(id) ?? (rankOf.current.size > 0 ? rows.length + rank / 4 : rank),
    );
    rankOf.current = new Map(rows.map(({ id }, rank) => [id, rank]));
    const began = performance.now();
    let request = 0;
    const paint = (): void => {
      const share = moveMs > 0 ? Math.min(1, (performance.now() - began) / moveMs) : 1;
      const ranks = starts.map((start, rank) => rank + (start - rank) * (1 - share) ** 3);
      const context = canvas.current && prepare(canvas.current, width, height);
      if (context) paintMatrix(context, width, height, { rows, image, ranks, selected }, palette);
      if (share < 1) request = requestAnimationFrame(paint);
    };
    paint();
    return () => cancelAnimationFrame(request);
  }, [rows, selected, moveMs, palette, width, height]);

  const choose = (rank: number): void => onSelect(Math.max(0, Math.min(rows.length - 1, rank)));
  const onClick = ({ nativeEvent }: MouseEvent): void =>
    choose(Math.floor((nativeEvent.offsetY / height) * rows.length));
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    choose(selected + (event.key === 'ArrowUp' ? -1 : 1));
  };
  const { size, pairs, origin } = rows[selected] ?? rows[0];

  return (
    <>
      <div
        className="matrix"
        role="slider"
        tabIndex={0}
        aria-label="Individual shown on the graph"
        aria-orientation="vertical"
        aria-valuemin={1}
        aria-valuemax={rows.length}
        aria-valuenow={selected + 1}
        aria-valuetext={`Number ${selected + 1}, ${origin}, ${vertexCount(size)}, ${counted(pairs, 'invisible pair')}`}
        onKeyDown={onKeyDown}
        onClick={onClick}
      >
        <canvas ref={canvas} />
      </div>
      <ul className="legend" aria-label="Kinds of row">
        {[
          ['survivor', <path key="mark" d="M1 6h10" stroke={palette.outline} />],
          ['offspring', <circle key="mark" cx={6} cy={6} r={4} fill={ORIGIN_COLOURS.offspring} />],
          ['mutant', <path key="mark" d="M2 2l9 4-9 4z" fill={ORIGIN_COLOURS.mutant} />],
          ['valid', <path key="mark" d="M1 6l3 3 7-7" fill="none" stroke={palette.clear} strokeWidth={2} />],
        ].map(([word, mark]) => (
          <li key={String(word)}>
            <svg width={12} height={12} aria-hidden>
              {mark}
            </svg>
            {word}
          </li>
        ))}
      </ul>
    </>
  );
}
