import type { ReactElement } from 'react';
import { counted } from '../../../graph/wording';

const MOST_LISTED = 100;

/** A folded list of things that went wrong; `title` names one of them. */
export function Remarks({
  title,
  lines,
}: {
  readonly title: string;
  readonly lines: readonly string[];
}): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <details className="remarks" open={lines.length <= 3}>
      <summary className="bad">{counted(lines.length, title)}</summary>
      <ul>
        {lines.slice(0, MOST_LISTED).map((line, i) => (
          <li key={i}>{line}</li>
        ))}
        {lines.length > MOST_LISTED && <li>and {lines.length - MOST_LISTED} more</li>}
      </ul>
    </details>
  );
}
