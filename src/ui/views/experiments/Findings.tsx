import { useMemo, type ReactElement } from 'react';
import { findingsOf } from '../../../experiments/findings';
import type { Row } from '../../../experiments/rows';
import { Dot } from '../../controls/algorithms';

export function Findings({ rows }: { readonly rows: readonly Row[] }): ReactElement {
  const findings = useMemo(() => findingsOf(rows), [rows]);
  return (
    <ul className="card findings" aria-label="Findings">
      {findings.map(({ algorithm, lead, detail }, i) => (
        <li key={i}>
          {algorithm && <Dot algorithm={algorithm} />}
          <p>
            <strong>{lead}</strong> {detail}
          </p>
        </li>
      ))}
    </ul>
  );
}
