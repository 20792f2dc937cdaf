import { useMemo, useState, type ReactElement } from 'react';
import { messageOf } from '../../../graph/errors';
import { ORDERS, readNames, renameAll, SCHEMES } from '../../../graph/naming';
import { listed } from '../../../graph/wording';
import { showDialog } from '../../../state/app/screen';
import { useDocument } from '../../../state/workspace/current';
import { editDiagram } from '../../../state/workspace/editing';
import { Button } from '../../controls/Button';
import { Form, Problem, Segmented, Select } from '../../controls/fields';
import { usePointerWords } from '../../controls/media';

const OWN = 'My own';
type Scheme = keyof typeof SCHEMES | typeof OWN;
type Order = keyof typeof ORDERS;

const optionsOf = <Value extends string>(values: readonly Value[]): { value: Value; label: string }[] =>
  values.map((value) => ({ value, label: value }));

const SCHEME_OPTIONS = optionsOf([...Object.keys(SCHEMES), OWN] as Scheme[]);
const ORDER_OPTIONS = optionsOf(Object.keys(ORDERS) as Order[]);

export function RenameDialog(): ReactElement {
  const pointerWords = usePointerWords();
  const document = useDocument();
  const [scheme, setScheme] = useState<Scheme>('a, b, c');
  const [orderName, setOrder] = useState<Order>('The graph’s own order');
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const order = useMemo(() => ORDERS[orderName](document), [orderName, document]);
  const present = order.map((v) => document.labels[v]);
  const text = typed ?? present.join('\n');

  const rename = (): void => {
    try {
      const names = scheme === OWN ? readNames(text, order.length) : order.map((_, i) => SCHEMES[scheme](i));
      editDiagram((diagram) => renameAll(diagram, order, names));
      showDialog(null);
    } catch (error) {
      setProblem(messageOf(error));
    }
  };

  return (
    <Form onSubmit={rename}>
      <Segmented label="New names" value={scheme} options={SCHEME_OPTIONS} onChange={setScheme} />
      <Select label="Order" value={orderName} options={ORDER_OPTIONS} onChange={setOrder} />
      {scheme === OWN ? (
        <label className="field">
          <span>Names, one a line or parted by commas</span>
          <textarea
            rows={8}
            spellCheck={false}
            autoCapitalize="none"
            value={text}
            onChange={(event) => {
              setTyped(event.target.value);
              setProblem(undefined);
            }}
          />
        </label>
      ) : (
        <p>
          {listed(
            present.map((label, i) => `${label} → ${SCHEMES[scheme](i)}`),
            6,
          )}
        </p>
      )}
      {problem && scheme === OWN && <Problem>{problem}</Problem>}
      <Button type="submit" look="primary" data-first>
        Rename
      </Button>
      <p className="hint">{pointerWords('To rename just one, double-click it with Move or Draw.')}</p>
    </Form>
  );
}
