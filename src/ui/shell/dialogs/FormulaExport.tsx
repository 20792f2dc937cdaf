import { useState, type ReactElement } from 'react';
import type { GraphDocument } from '../../../documents/graph-document';
import { messageOf } from '../../../graph/errors';
import { askPool } from '../../../workers/pool';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { download } from '../../controls/files';

interface Props {
  readonly document: GraphDocument;
  /** The size of the largest set that is known. */
  readonly best: number;
}

/** The question "is there a larger set?", for someone else's solver. */
export function FormulaExport({ document, best }: Props): ReactElement {
  const [typed, setTyped] = useState<number>();
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const [isInvalid, setInvalid] = useState(false);
  const size = typed ?? best + 1;
  const save = (): void => {
    setProblem(undefined);
    setBusy(true);
    askPool((api) => api.writeFormula(document, size))
      .then((text) => download(`${document.name} ${size}`, 'cnf', text))
      .catch((error: unknown) => setProblem(messageOf(error)))
      .finally(() => setBusy(false));
  };
  return (
    <details>
      <summary>A second opinion, from a SAT solver</summary>
      <div className="stack">
        {/* A larger set may turn up at any time, but the size must not change under the cursor. */}
        <div className="row bottom" onFocus={() => setTyped(size)}>
          <NumberField
            parameter={{
              kind: 'integer',
              label: 'Is there a valid set of',
              default: 1,
              min: 0,
              max: document.graph.n + 1,
            }}
            value={size}
            onChange={setTyped}
            onInvalid={setInvalid}
          />
          <Button disabled={isBusy || isInvalid} onClick={save}>
            {isBusy ? 'Writing…' : 'Formula for a SAT solver'}
          </Button>
        </div>
        <p className="hint">
          A DIMACS file that assumes only the definition. If a solver such as CaDiCaL calls it unsatisfiable,
          there is no valid set of {isInvalid ? 'that size' : size} or more.
        </p>
        {problem && <Problem>{problem}</Problem>}
      </div>
    </details>
  );
}
