import { useState, type ReactElement } from 'react';
import type { ProductKind } from '../../../graph/constructions';
import { messageOf } from '../../../graph/errors';
import { findFamily, writeSpec } from '../../../graph/families/registry';
import type { Factor } from '../../../graph/operations';
import type { GivenValues } from '../../../graph/parameters';
import { counted, vertexCount } from '../../../graph/wording';
import { listEntries } from '../../../state/workspace/library';
import { multiply } from '../../../state/workspace/opening';
import { Button } from '../../controls/Button';
import { Form, Problem, Select } from '../../controls/fields';
import { ParameterFields } from '../../controls/ParameterFields';
import { FAMILY_OPTIONS } from '../../controls/options';
import { useStored } from '../../controls/use-stored';

const PRODUCTS = [
  { value: 'cartesian', label: 'Cartesian □' },
  { value: 'strong', label: 'Strong ⊠' },
] as const;

const SAVED = 'saved';
const FACTORS = [{ value: SAVED, label: 'A saved graph' }, ...FAMILY_OPTIONS];

/** Lists the library, which is slow work, only while a saved graph is asked for. */
function SavedFactor({ onSubmit }: { onSubmit(factor: Factor): void }): ReactElement {
  const entries = useStored(listEntries)?.flatMap((entry) => ('document' in entry ? entry : []));
  const [id, setId] = useState<string>();
  const entry = entries?.find((one) => one.id === id) ?? entries?.at(0);
  if (!entries || !entry)
    return <p className="hint">{entries ? 'No graph is saved yet.' : 'Reading the library…'}</p>;
  const options = entries.map(({ id, document: { name, graph } }) => ({
    value: id,
    label: `${name} (${vertexCount(graph.n)}, ${counted(graph.m, 'edge')})`,
  }));
  return (
    <Form onSubmit={() => onSubmit(entry.document)}>
      <Select label="Saved graph" value={entry.id} options={options} onChange={setId} />
      <Button once type="submit">
        Multiply
      </Button>
    </Form>
  );
}

export function ProductForm(): ReactElement {
  const [kind, setKind] = useState<ProductKind>('cartesian');
  const [{ name, values }, setFactor] = useState({ name: 'path', values: { n: 3 } as GivenValues });
  const [problem, setProblem] = useState<string>();
  const submit = (factor: Factor | string): void => {
    setProblem(undefined);
    multiply(kind, factor).catch((error: unknown) => setProblem(messageOf(error)));
  };
  return (
    <>
      <div className="stack">
        <Select label="Product" value={kind} options={PRODUCTS} onChange={setKind} />
        <Select
          label="With"
          value={name}
          options={FACTORS}
          onChange={(other) => setFactor({ name: other, values: {} })}
        />
      </div>
      {name === SAVED ? (
        <SavedFactor onSubmit={submit} />
      ) : (
        <Form key={name} className="fields" onSubmit={() => submit(writeSpec(findFamily(name), values))}>
          <ParameterFields
            table={findFamily(name).parameters}
            values={values}
            onChange={(next) => setFactor({ name, values: next })}
          />
          <Button once type="submit">
            Multiply
          </Button>
        </Form>
      )}
      {problem && <Problem>{problem}</Problem>}
    </>
  );
}
