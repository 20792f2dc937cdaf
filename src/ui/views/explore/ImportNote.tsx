import { Crop, Pencil, TableProperties, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ReadChoices } from '../../../formats/reading';
import { findFormat } from '../../../formats/registry';
import { counted, vertexCount } from '../../../graph/wording';
import { showDialog } from '../../../state/app/screen';
import { useDocument } from '../../../state/workspace/current';
import {
  closeReport,
  openInstead,
  openSource,
  useImport,
  useOpening,
  type ImportReport,
} from '../../../state/workspace/opening';
import { Button } from '../../controls/Button';
import { NumberField } from '../../controls/NumberField';
import { useNarrow } from '../../controls/media';
import { Pager } from '../../controls/Pager';
import { ReadingNotes } from '../../controls/ReadingNotes';
import { useEscape } from '../../controls/use-escape';

function useNoted(): ImportReport | null {
  const report = useOpening((opening) => opening.report);
  const { graph } = useDocument();
  return report?.reading && report.reading.graph !== graph ? null : report;
}

/** The way back to the reading, once the note has gone. */
export function ReadingButton(): ReactElement | null {
  const [origin, noted, narrow] = [useImport(), useNoted(), useNarrow()];
  if (!origin || noted) return null;
  const { outline } = origin;
  const label = outline ? 'Choose another part' : 'Check the reading';
  return (
    <Button
      icon={outline ? Crop : TableProperties}
      look="quiet"
      label={label}
      onClick={() => showDialog(outline ? 'crop' : 'reading')}
    >
      {narrow ? (outline ? 'Part' : 'Reading') : label}
    </Button>
  );
}

/** Says how the last file was read, or why it was not, and offers the other readings. */
export function ImportNote(): ReactElement | null {
  const report = useNoted();
  useEscape(report && closeReport);
  if (!report) return null;
  const { source, choices, openedAs, reading, error, question, outline, added } = report;
  const name = typeof source === 'string' ? 'the pasted text' : source.name;
  const reread = (next: ReadChoices): void => void openSource(source, next, openedAs);
  const index = choices.index ?? 0;
  return (
    <div className={`import-note${error ? ' failed' : ''}`}>
      <div role={error ? 'alert' : 'status'} aria-label="Import">
        <p>
          {reading ? (
            <>
              {added ? 'Added' : 'Read'} {outline && 'a part of '}
              <strong>{name}</strong>
              {reading.sheet && `, sheet “${reading.sheet}”,`} as {findFormat(reading.format).title}:{' '}
              {vertexCount((added ?? reading.graph).n)}, {counted((added ?? reading.graph).m, 'edge')}.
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
        {reading && <ReadingNotes brief reading={reading} onChoose={reread} />}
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
        {outline && (
          <Button icon={Crop} look={question ? 'primary' : undefined} onClick={() => showDialog('crop')}>
            {question ? 'Choose a part' : 'Choose another part'}
          </Button>
        )}
        {error && typeof source === 'string' && (
          <Button icon={Pencil} onClick={() => showDialog('open')}>
            Correct the text
          </Button>
        )}
        {!(outline && question) && (
          <Button
            icon={TableProperties}
            look={question ? 'primary' : undefined}
            onClick={() => showDialog('reading')}
          >
            {question ? 'Choose how to read it' : 'Check the reading'}
          </Button>
        )}
        {added && (
          <Button once onClick={() => openInstead(report)}>
            Open it as a new graph instead
          </Button>
        )}
      </div>
      <Button icon={X} look="quiet" className="close" label="Close the import note" onClick={closeReport} />
    </div>
  );
}
