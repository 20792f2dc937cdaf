import type { Inset } from '../../../solvers/playback/insets';
import { ancestryPainting } from './ancestry';
import { gaugesPainting } from './gauges';
import type { Painting, Surface } from './painting';
import { populationPainting } from './population';
import { treePainting } from './tree';

export type PopulationView = 'gallery' | 'matrix' | 'ancestors';

/** Past these, the drawings of a gallery would be too small to read. */
const MOST_IN_GALLERY = { vertices: 400, individuals: 120 };

export function paintingOf(surface: Surface, inset: Inset, view = usualView(inset)): Painting {
  if (inset.kind === 'tree') return treePainting(surface, inset);
  if (inset.kind === 'gauges') return gaugesPainting(surface, inset);
  return view === 'ancestors' && inset.ancestry
    ? ancestryPainting(surface, inset.ancestry)
    : populationPainting(surface, inset, view === 'matrix');
}

export function usualView(inset?: Inset): PopulationView {
  if (inset?.kind !== 'population') return 'gallery';
  const { cards } = inset;
  return cards.length > MOST_IN_GALLERY.individuals || cards[0].genes.length > MOST_IN_GALLERY.vertices
    ? 'matrix'
    : 'gallery';
}
