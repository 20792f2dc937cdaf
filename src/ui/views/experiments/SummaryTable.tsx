import { Download, Trophy } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { tableToLatex } from '../../../experiments/latex';
import type { Row } from '../../../experiments/rows';
import { NONE, QUOTED, type Table } from '../../../experiments/tables';
import { Button } from '../../controls/Button';
import { DataTable } from '../../controls/DataTable';
import { download } from '../../controls/files';

interface Props {
  readonly rows: readonly Row[];
  readonly quoted: readonly string[];
  tabulate(rows: readonly Row[], quoted: readonly string[]): Table;
}

/** One of the paper's tables. Winners are marked, and a published figure stands under ours. */
export function SummaryTable({ rows, quoted, tabulate }: Props): ReactElement {
  const table = useMemo(() => tabulate(rows, quoted), [tabulate, rows, quoted]);
  const { title, header, body, winners, notes } = table;
  const columns = [...header.keys()].filter((i) => header[i] !== QUOTED);
  const cell = (row: number, i: number): ReactElement => (
    <>
      {winners[row][i] ? (
        <strong className="winner">
          <Trophy role="img" aria-hidden={false} aria-label="best:" />
          {body[row][i]}
        </strong>
      ) : (
        body[row][i]
      )}
      {header[i + 1] === QUOTED && body[row][i + 1] !== NONE && <small> paper {body[row][i + 1]}</small>}
    </>
  );
  return (
    <div className="card stack summary-table">
      <div className="row spread">
        <h3>{title}</h3>
        <Button icon={Download} look="quiet" onClick={() => download(title, 'tex', tableToLatex(table))}>
          LaTeX
        </Button>
      </div>
      <DataTable
        label={title}
        header={columns.map((i) => header[i])}
        items={[...body.keys()]}
        cells={(row) => columns.map((i) => cell(row, i))}
        pageSize={40}
      />
      <p className="hint">A cup marks the best of a line, unless all are level. {notes.join(' ')}</p>
    </div>
  );
}
