import type { Inset } from '../../../solvers/playback/insets';
import { ancestryPicture } from './ancestry';
import { gaugesPicture } from './gauges';
import type { Picture, Sheet } from './picture';
import { populationPicture } from './population';
import { treePicture } from './tree';

export type PopulationView = 'gallery' | 'matrix' | 'ancestors';

/** Past these, the drawings of a gallery would be too small to read. */
const MOST_IN_GALLERY = { vertices: 400, individuals: 120 };

export function pictureOf(sheet: Sheet, inset: Inset, view = usualView(inset)): Picture {
  if (inset.kind === 'tree') return treePicture(sheet, inset);
  if (inset.kind === 'gauges') return gaugesPicture(sheet, inset);
  return view === 'ancestors' && inset.ancestry
    ? ancestryPicture(sheet, inset.ancestry)
    : populationPicture(sheet, inset, view === 'matrix');
}

export function usualView(inset?: Inset): PopulationView {
  if (inset?.kind !== 'population') return 'gallery';
  const { cards } = inset;
  return cards.length > MOST_IN_GALLERY.individuals || cards[0].genes.length > MOST_IN_GALLERY.vertices
    ? 'matrix'
    : 'gallery';
}
