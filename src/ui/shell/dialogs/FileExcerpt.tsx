import { Fragment, useEffect, useRef, useState, type ReactElement } from 'react';
import type { Excerpt, ExcerptLine } from '../../../formats/inspect';

const REMARKS: Partial<Record<ExcerptLine['role'], string>> = {
  header: 'names',
  size: 'size',
  ignored: 'ignored',
};

/** The lines of a file. What makes the graph is filled, and what is ignored is struck through. */
export function FileExcerpt({ excerpt }: { readonly excerpt: Excerpt }): ReactElement {
  const { lines, columns, used, ends, sheet } = excerpt;
  const frame = useRef<HTMLDivElement>(null);
  const [wide, setWide] = useState(false);
  useEffect(() => {
    const box = frame.current;
    if (!box) return;
    const observer = new ResizeObserver(() => setWide(box.scrollWidth > box.clientWidth + 1));
    observer.observe(box);
    return () => observer.disconnect();
  }, [excerpt]);
  const marked = lines.some(({ role }) => role === 'used');
  const span = Math.max(columns.length, 1);
  const fateOf = (j: number): string =>
    !used.includes(j) ? 'ignored' : !ends ? 'used' : j === ends[0] ? 'one end' : 'other end';
  const classOf = (role: ExcerptLine['role'], j: number): string =>
    role === 'used' && !used.includes(j) ? 'ignored' : role === 'header' ? 'names' : role;
  return (
    <>
      <div ref={frame} className="excerpt" role="region" aria-label="The file" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{sheet ? 'Row' : 'Line'}</th>
              {columns.length === 0 && <th scope="col">Text</th>}
              {columns.map(({ mark }, j) => (
                <th key={j} scope="col">
                  {mark} {marked && <small>{fateOf(j)}</small>}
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
      {wide && (
        <p className="hint">
          Scroll sideways for {columns.length > 1 ? `all ${columns.length} columns` : 'the rest'} →
        </p>
      )}
      {marked && (
        <p className="hint excerpt-key">
          <span className="used">Filled</span> cells make the graph; <span className="ignored">struck</span>{' '}
          ones are ignored.
        </p>
      )}
    </>
  );
}
