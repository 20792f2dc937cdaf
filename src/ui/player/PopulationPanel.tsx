import { ListTree, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { members } from '../../graph/graph';
import { counted, vertexCount } from '../../graph/wording';
import type { GeneStrip, Slide } from '../../solvers/playback/frame';
import { adjust, type Playback } from '../../state/player';
import { Button } from '../controls/Button';
import { Segmented, Switch } from '../controls/fields';
import { Section } from '../controls/Section';
import { PopulationMatrix } from './PopulationMatrix';

function Strip({ strip: { title, genes, changed } }: { readonly strip: GeneStrip }): ReactElement {
  const chosen = members(genes);
  const cells = (vertices: readonly number[], top: number, height: number): string =>
    vertices.map((v) => `M${v} ${top}h.9v${height}h-.9z`).join('');
  return (
    <figure className="strip">
      <figcaption>
        <strong>{title}</strong> {vertexCount(chosen.length)}
        {changed.length > 0 && `, ${counted(changed.length, 'gene')} marked`}
      </figcaption>
      <svg viewBox={`0 0 ${genes.length} 10`} preserveAspectRatio="none" aria-hidden>
        <rect width={genes.length} height={7} />
        <path className="genes" d={cells(chosen, 0, 7)} />
        <path className="changed" d={cells(changed, 7.6, 2.4)} />
      </svg>
    </figure>
  );
}

interface Props {
  readonly playback: Playback;
  readonly slide: Slide;
  readonly moveMs: number;
  readonly shading: boolean;
  onShading(on: boolean): void;
}

/** The population of this generation or, once it is opened, its phases. */
export function PopulationPanel({
  playback: { shot, row, phase, place, outline },
  slide,
  moveMs,
  shading,
  onShading,
}: Props): ReactElement {
  const phases = phase === null ? [] : (shot?.phases ?? []);
  const lastGeneration = outline.series.at(-1)?.place ?? place;
  const toggle = (
    <Button
      icon={phase === null ? ListTree : X}
      look="link"
      disabled={!shot?.hasPhases}
      onClick={() => adjust({ phase: phase === null ? 0 : null, playing: false, row: 0 })}
    >
      {phase === null ? 'Open this generation' : 'Close the phases'}
    </Button>
  );
  return (
    <Section
      title={place > lastGeneration ? 'Last population' : 'Population'}
      className="population"
      aside={toggle}
    >
      {phases.length > 0 && (
        <Segmented
          label="Phases"
          value={String(phase)}
          options={phases.map(({ title = '' }, i) => ({ value: String(i), label: title }))}
          onChange={(value) => adjust({ phase: Number(value) })}
        />
      )}
      {slide.strips?.map((strip) => (
        <Strip key={strip.title} strip={strip} />
      ))}
      {slide.strips && (
        <p className="hint">
          A cell for each vertex, filled when chosen. Marks beneath show the genes that differ.
        </p>
      )}
      {slide.population && (
        <>
          <p className="hint optional">
            A row for each individual, fittest first; a column for each vertex. Click a row to see it.
          </p>
          <PopulationMatrix
            rows={slide.population}
            selected={row}
            moveMs={moveMs}
            onSelect={(rank) =>
              adjust({ place: Math.min(place, lastGeneration), row: rank, phase: null, playing: false })
            }
          />
          <div className="optional">
            <Switch
              label="Shade vertices by how often they are chosen"
              value={shading}
              onChange={onShading}
            />
          </div>
        </>
      )}
    </Section>
  );
}
