import { useCallback, useState, type ReactElement } from 'react';
import type { Doubt, Offer, ReadChoices } from '../../../formats/reading';
import { counted, vertexCount } from '../../../graph/wording';
import { showDialog } from '../../../state/app/screen';
import { ADDED, openSource, useImport, type ImportReport } from '../../../state/workspace/opening';
import { askPool } from '../../../workers/pool';
import { Button } from '../../controls/Button';
import { Problem, Select } from '../../controls/fields';
import { useTheme } from '../../controls/media';
import { formatOptions } from '../../controls/options';
import { ReadingNotes } from '../../controls/ReadingNotes';
import { useAnswer } from '../../controls/use-answer';
import { FileExcerpt } from './FileExcerpt';
import { TableChoices } from './TableChoices';

/** Whether the choices are those of the offer, or go on from them. */
function takes(choices: ReadChoices, { choices: { format, columns, readings = [] } }: Offer): boolean {
  return (
    format === choices.format &&
    (String(columns) === String(choices.columns) || (!columns && !format)) &&
    readings.every((name) => choices.readings?.includes(name))
  );
}

function Reading({ source, choices: first, openedAs }: ImportReport): ReactElement {
  // `asked` are the questions that the user has answered, which stay so that the answers can be changed.
  const [{ wanted, asked }, setState] = useState({ wanted: first, asked: [] as readonly Doubt[] });
  const theme = useTheme();
  const answer = useAnswer(
    useCallback(() => askPool((api) => api.inspect(source, wanted, theme)), [source, wanted, theme]),
  );
  const shown = answer.value ?? answer.last;
  if (answer.error) return <Problem>{answer.error}</Problem>;
  if (!shown)
    return (
      <p className="loading" role="status">
        Reading the file…
      </p>
    );

  const { reading, excerpt, picture, error } = shown;
  const choices = answer.value?.choices ?? wanted;
  const doubts = [
    ...asked,
    ...shown.doubts.filter(({ question }) => !asked.some((old) => old.question === question)),
  ];
  const choose = (next: ReadChoices, kept = doubts): void => setState({ wanted: next, asked: kept });
  const size = reading && `${vertexCount(reading.graph.n)}, ${counted(reading.graph.m, 'edge')}`;
  const open = (): void => {
    showDialog(null);
    void openSource(source, choices, openedAs);
  };
  return (
    <>
      {doubts.map(({ question, offers }, i) => (
        <fieldset key={question} className="doubt">
          <legend>{question}</legend>
          {offers.map((offer) => (
            <label key={offer.label}>
              <input
                type="radio"
                name={`doubt-${i}`}
                checked={takes(choices, offer)}
                onChange={() => choose(offer.choices, doubts.slice(0, i + 1))}
              />
              {offer.label}
            </label>
          ))}
        </fieldset>
      ))}
      <div className="row reading-choices">
        <Select
          label="Format"
          value={choices.format ?? ''}
          options={formatOptions(choices.format ? undefined : reading?.format)}
          onChange={(format) => choose({ format: format || undefined }, [])}
        />
        <TableChoices {...{ excerpt, choices }} onChange={choose} />
      </div>
      <div className="reading-sides" aria-busy={!answer.value}>
        <section className="stack">
          <h3>
            {typeof source === 'string' ? 'The pasted text' : source.name}
            {excerpt.sheet && `, sheet “${excerpt.sheet}”`}
          </h3>
          <FileExcerpt excerpt={excerpt} />
        </section>
        <section className="stack">
          <h3>The graph that it gives</h3>
          {error && <Problem>{error}</Problem>}
          {picture && (
            <div className="figure-preview">
              <img
                src={`data:image/svg+xml,${encodeURIComponent(picture)}`}
                alt={`A drawing of the graph: ${size}`}
              />
            </div>
          )}
          {reading && (
            <div className="reading-notes" role="status" aria-label="Reading">
              <ReadingNotes reading={reading} onChoose={choose} />
            </div>
          )}
        </section>
      </div>
      <div className="row reading-end">
        <strong role="status">{size}</strong>
        <Button onClick={() => showDialog(null)}>Cancel</Button>
        <Button look="primary" disabled={!answer.value?.reading} onClick={open}>
          {openedAs === ADDED ? 'Add this graph' : 'Open this graph'}
        </Button>
      </div>
    </>
  );
}

/** A file beside the graph that it would give. Nothing is replaced until the user says so. */
export function ReadingDialog(): ReactElement | null {
  const report = useImport();
  return report ? <Reading {...report} /> : null;
}
