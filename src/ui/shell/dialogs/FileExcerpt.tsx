import { Fragment, type ReactElement } from 'react';
import type { Excerpt, ExcerptLine } from '../../../formats/inspect';

const REMARKS: Partial<Record<ExcerptLine['role'], string>> = {
  header: 'names',
  size: 'size',
  ignored: 'ignored',
};

/** The lines of a file. What makes the graph is filled, and what is ignored is struck through. */
export function FileExcerpt({
  excerpt: { lines, columns, used, ends },
}: {
  readonly excerpt: Excerpt;
}): ReactElement {
  const marked = lines.some(({ role }) => role === 'used');
  const span = Math.max(columns.length, 1);
  const fateOf = (j: number): string =>
    !used.includes(j) ? 'ignored' : !ends ? 'used' : j === ends[0] ? 'one end' : 'other end';
  const classOf = (role: ExcerptLine['role'], j: number): string =>
    role === 'used' && !used.includes(j) ? 'ignored' : role === 'header' ? 'names' : role;
  return (
    <>
      <div className="excerpt" role="region" aria-label="The file" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Line</th>
              {columns.length === 0 && <th scope="col">Text</th>}
              {columns.map((_, j) => (
                <th key={j} scope="col">
                  {j + 1} {marked && <small>{fateOf(j)}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(({ line, role, content, gap }) => (
              <Fragment key={line}>
                {gap > 0 && (
                  <tr>
                    <td colSpan={span + 1} className="gap">
                      ⋮ {gap} more
                    </td>
                  </tr>
                )}
                <tr>
                  <th scope="row">
                    {line} {REMARKS[role] && <small>{REMARKS[role]}</small>}
                  </th>
                  {typeof content === 'string' ? (
                    <td colSpan={span} className={role}>
                      {content}
                    </td>
                  ) : (
                    columns.map((_, j) => (
                      <td key={j} className={content[j] ? classOf(role, j) : undefined}>
                        {content[j]}
                      </td>
                    ))
                  )}
                </tr>
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {marked && (
        <p className="hint excerpt-key">
          <span className="used">Filled</span> cells make the graph; <span className="ignored">struck</span>{' '}
          ones are ignored.
        </p>
      )}
    </>
  );
}
