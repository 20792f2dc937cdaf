import { TableProperties, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ReadChoices } from '../../../formats/reading';
import { findFormat } from '../../../formats/registry';
import { counted, vertexCount } from '../../../graph/wording';
import { closeReport, openSource, useOpening } from '../../../state/opening';
import { showDialog } from '../../../state/screen';
import { useDocument } from '../../../state/workspace';
import { Button } from '../../controls/Button';
import { NumberField, Select } from '../../controls/fields';
import { FORMAT_OPTIONS } from '../../controls/options';
import { Pager } from '../../controls/Pager';
import { ReadingNotes } from '../../controls/ReadingNotes';

/** Says how the last file was read, or why it was not, and offers the other readings. */
export function ImportNote(): ReactElement | null {
  const report = useOpening((opening) => opening.report);
  const { graph } = useDocument();
  if (!report || (report.reading && report.reading.graph !== graph)) return null;
  const { source, choices, reading, error, question } = report;
  const name = typeof source === 'string' ? 'the pasted text' : source.name;
  const reread = (next: ReadChoices): void => void openSource(source, next);
  const index = choices.index ?? 0;
  return (
    <div className={`import-note${error ? ' failed' : ''}`}>
      <div role={error ? 'alert' : 'status'} aria-label="Import">
        <p>
          {reading ? (
            <>
              Read <strong>{name}</strong> as {findFormat(reading.format).title}: {vertexCount(graph.n)},{' '}
              {counted(graph.m, 'edge')}.
            </>
          ) : question ? (
            <>
              <strong>{name}</strong> is not open yet. {question} Your graph is unchanged.
            </>
          ) : (
            <>
              Could not read <strong>{name}</strong>. {error} Your graph is unchanged.
            </>
          )}
        </p>
        {reading && <ReadingNotes reading={reading} onChoose={reread} />}
      </div>
      <div className="row">
        {reading && reading.count > 1 && (
          <>
            <NumberField
              parameter={{ kind: 'integer', label: 'Graph number', default: 1, min: 1, max: reading.count }}
              value={index + 1}
              onChange={(number) => reread({ ...choices, index: number - 1 })}
            />
            <Pager
              name="graph"
              page={index}
              size={1}
              total={reading.count}
              onChange={(page) => reread({ ...choices, index: page })}
            />
          </>
        )}
        <Button
          icon={TableProperties}
          look={question ? 'primary' : undefined}
          onClick={() => showDialog('reading')}
        >
          {question ? 'Choose how to read it' : 'Check the reading'}
        </Button>
        <Select
          label="Read as"
          hideLabel
          value={choices.format ?? ''}
          options={FORMAT_OPTIONS}
          onChange={(format) => reread({ format: format || undefined })}
        />
        <Button icon={X} look="quiet" label="Close the import note" onClick={closeReport} />
      </div>
    </div>
  );
}
