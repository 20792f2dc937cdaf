import type { Inset } from '../../../solvers/playback/insets';
import { ancestryPainting } from './ancestry';
import { clausesPainting } from './clauses';
import { gaugesPainting } from './gauges';
import type { Painting, Surface } from './painting';
import { populationPainting } from './population';
import { treePainting } from './tree';

export type PopulationView = 'gallery' | 'matrix' | 'ancestors';

/** Past this many vertices, the drawings of a gallery would be too small to read. */
const MOST_IN_GALLERY = 900;

export function paintingOf(surface: Surface, inset: Inset, view = usualView(inset)): Painting {
  if (inset.kind === 'tree') return treePainting(surface, inset);
  if (inset.kind === 'clauses') return clausesPainting(surface, inset);
  if (inset.kind === 'gauges') return gaugesPainting(surface, inset.gauges);
  return view === 'ancestors' && inset.ancestry
    ? ancestryPainting(surface, inset.ancestry)
    : populationPainting(surface, inset, view === 'matrix');
}

export function usualView(inset?: Inset): PopulationView {
  return inset?.kind === 'population' && inset.cards[0].genes.length > MOST_IN_GALLERY ? 'matrix' : 'gallery';
}
