// A population from the top down: its sizes, the birth that is being followed, and its individuals.
import type { PopulationInset } from '../../../solvers/playback/insets';
import { benchPainting } from './bench';
import { galleryPainting } from './gallery';
import { matrixPainting } from './matrix';
import type { Painting, Surface } from './painting';
import { sizesPainting } from './sizes';

/** With less room than this, the sizes and the individuals do without the birth. */
const LEAST_WITH_BENCH = { width: 280, height: 300 };

export function populationPainting(surface: Surface, inset: PopulationInset, asMatrix: boolean): Painting {
  const { width, height } = surface;
  const { bench, births } = inset;
  const isRoomy = width >= LEAST_WITH_BENCH.width && height >= LEAST_WITH_BENCH.height;
  // In a strip, the birth that the words tell of matters more than the rest.
  if (bench && !births && !isRoomy && width > 2 * height) return benchPainting(surface, bench, 0, 0.6);
  const sizes = sizesPainting(surface, inset);
  const birth = bench && isRoomy ? benchPainting(surface, bench, sizes.height, 0.17) : undefined;
  const y = sizes.height + (birth?.height ?? 0);
  const area = { x: 0, y, width, height: height - y };
  const rest = asMatrix
    ? matrixPainting(surface, inset, area)
    : galleryPainting(surface, inset, area, birth?.cradle);
  return {
    paint: (pen) => [sizes, birth, rest].forEach((part) => part?.paint(pen)),
    tiles: [...rest.tiles, ...(birth?.tiles ?? [])],
  };
}
