import { useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Diagram } from '../../graph/diagram';
import { counted, signed, vertexCount } from '../../graph/wording';
import { fillNames } from '../../solvers/playback/frame';
import type { Inset, PopulationInset, Term } from '../../solvers/playback/insets';
import { goTo, pickIndividual, stopTracing } from '../../state/workspace/player';
import { Select } from '../controls/fields';
import { Section } from '../controls/Section';
import { InsetCanvas } from './insets/InsetCanvas';
import type { Limit } from './insets/painting';
import { usualView, type PopulationView } from './insets/painting-of';

interface Props<Shown> {
  readonly inset: Shown;
  readonly diagram: Diagram;
  readonly limit?: Limit;
  readonly moveMs: number;
}

const VIEWS = [
  { value: 'gallery', label: 'Gallery' },
  { value: 'matrix', label: 'Matrix' },
  { value: 'ancestors', label: 'Ancestors' },
] as const;

function Population({ inset, diagram, limit, moveMs }: Props<PopulationInset>): ReactElement {
  const [chosen, setView] = useState<PopulationView>();
  const view = chosen ?? usualView(inset);
  const ancestry = view === 'ancestors' ? inset.ancestry : undefined;
  const cards = ancestry ? ancestry.levels.flat() : inset.cards;
  const at = Math.max(
    0,
    cards.findIndex(({ id }) => id === inset.shown?.id),
  );
  const { size, pairs, fitness, born } = cards[at];
  const change = (next: PopulationView): void => {
    setView(next);
    if (next === 'ancestors') pickIndividual(inset.shown?.id ?? null, true);
    else stopTracing();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    pickIndividual(
      cards[Math.max(0, Math.min(cards.length - 1, at + (event.key === 'ArrowUp' ? -1 : 1)))].id,
    );
  };
  return (
    <Section
      title={ancestry ? 'Family tree' : 'Population'}
      className="inset"
      aside={
        <Select hideLabel label="View of the population" value={view} options={VIEWS} onChange={change} />
      }
    >
      <div
        className="inset-room"
        role="slider"
        tabIndex={0}
        aria-label="Individual shown on the graph"
        aria-orientation="vertical"
        aria-valuemin={1}
        aria-valuemax={cards.length}
        aria-valuenow={at + 1}
        aria-valuetext={`Number ${at + 1}, born in generation ${born}, ${vertexCount(size)}, ${counted(pairs, 'invisible pair')}, fitness ${signed(fitness)}`}
        onKeyDown={onKeyDown}
      >
        <InsetCanvas {...{ inset, diagram, limit, view, moveMs }} onPick={(id) => pickIndividual(id)} />
      </div>
      <p className="hint optional">
        {ancestry
          ? 'Parents stand above their child, and two that are the same set are drawn once. Click one to go further back.'
          : view === 'matrix'
            ? 'A row for each, fittest first; a column for each vertex. Newcomers are tinted.'
            : 'Fittest first, with its size: ✓ valid, ✗ not. Filled: just born. ×3: three copies.'}
      </p>
    </Section>
  );
}

const TITLES = { tree: 'Tree of cases', clauses: 'Guesses and clauses', gauges: 'This step' };

/** What the picture shows, for those who cannot see it. */
function summaryOf(inset: Exclude<Inset, PopulationInset>): string[] {
  const gauges = (inset.kind === 'gauges' ? inset.gauges : [inset.gauge ?? []].flat()).map(
    ({ label, text, marker }) => `${label}: ${text}${marker ? `, ${marker.label}` : ''}`,
  );
  if (inset.kind === 'gauges') return gauges;
  if (inset.kind === 'tree') return [`A tree of ${counted(inset.total, 'case')} so far`, ...gauges];
  const spelt = (terms: readonly Term[]): string => terms.map(({ text }) => text).join(', ') || 'none';
  const clauses = inset.clauses.map((terms, i) => `Clause ${inset.total - i} forbids: ${spelt(terms)}`);
  return [...gauges, `Guesses: ${spelt(inset.guesses)}`, ...clauses];
}

/** What stands beside the graph: the population, the tree of cases, the clauses, or the numbers of a decision. */
export function InsetPanel({ inset, diagram, limit, moveMs }: Props<Inset>): ReactElement {
  if (inset.kind === 'population') return <Population {...{ inset, diagram, limit, moveMs }} />;
  const summary = fillNames(summaryOf(inset).join('. '), diagram.labels);
  return (
    <Section title={TITLES[inset.kind]} className="inset">
      <div className="inset-room" role="img" aria-label={summary}>
        <InsetCanvas {...{ inset, diagram, moveMs }} onPick={(number) => goTo({ number })} />
      </div>
      {inset.kind === 'tree' && (
        <p className="hint optional">
          Each circle chooses that vertex, or with “no” leaves it out. Click one to go there.
        </p>
      )}
      {inset.kind === 'clauses' && (
        <p className="hint optional">
          A name alone means that the vertex is chosen, “no” that it is left out, and “≥ 2 of” that two or
          more of those are chosen.
        </p>
      )}
    </Section>
  );
}
