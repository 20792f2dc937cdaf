import { useState, type ReactElement, type ReactNode } from 'react';
import { Pager } from './Pager';

interface Props<Item> {
  readonly label: string;
  readonly header: readonly string[];
  readonly items: readonly Item[];
  /** The first cell heads its row. */
  cells(item: Item): readonly ReactNode[];
  readonly pageSize?: number;
}

export function DataTable<Item>({ label, header, items, cells, pageSize = 20 }: Props<Item>): ReactElement {
  const [wanted, setPage] = useState(0);
  const page = wanted * pageSize < items.length ? wanted : 0;
  return (
    <>
      <div className="table-scroll" tabIndex={0} role="group" aria-label={label}>
        <table aria-label={label}>
          <thead>
            <tr>
              {header.map((name, i) => (
                <th key={i} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.slice(page * pageSize, (page + 1) * pageSize).map((item, row) => (
              <tr key={row}>
                {cells(item).map((cell, i) =>
                  i === 0 ? (
                    <th key={i} scope="row">
                      {cell}
                    </th>
                  ) : (
                    <td key={i}>{cell}</td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager name={`rows of ${label}`} page={page} size={pageSize} total={items.length} onChange={setPage} />
    </>
  );
}
