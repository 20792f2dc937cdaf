import type { ReactElement } from 'react';
import type { GraphDocument } from '../../../documents/graph-document';
import { writeCsv } from '../../../formats/cells/csv-cell';
import { reportOf } from '../../../robots/report';
import type { Planning } from '../../../state/workspace/robots';
import { Button } from '../../controls/Button';
import { download } from '../../controls/files';

interface Props {
  readonly document: GraphDocument;
  readonly planning: Planning;
}

/** The robots' plan as the command line prints it, or as a table with a row for each position. */
export function PlanButtons({ document, planning: { mission, outcome } }: Props): ReactElement | null {
  const { name, labels, solver } = document;
  if (!outcome?.plan) return null;
  const { plan } = outcome;
  const json = (): string => `${JSON.stringify(reportOf(document, mission, outcome, solver.seed))}\n`;
  const csv = (): string =>
    writeCsv([
      ['round', ...plan[0].map((_, robot) => `robot ${robot + 1}`)],
      ...plan.map((position, t) => [t, ...position.map((v) => labels[v])]),
    ]);
  return (
    <>
      <Button onClick={() => download(name, 'plan.json', json())}>Plan as JSON</Button>
      <Button onClick={() => download(name, 'plan.csv', csv())}>Plan as CSV</Button>
    </>
  );
}
