import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { grouped } from '../../graph/wording';
import { Button } from './Button';

interface Props {
  /** What is paged, as in "pairs". */
  readonly name: string;
  readonly page: number;
  readonly size: number;
  readonly total: number;
  onChange(page: number): void;
}

/** Goes round from the last page to the first. Absent when everything fits on one. */
export function Pager({ name, page, size, total, onChange }: Props): ReactElement | null {
  const pages = Math.ceil(total / size);
  if (pages < 2) return null;
  const last = size > 1 ? `–${grouped(Math.min(total, (page + 1) * size))}` : '';
  return (
    <div className="pager">
      <Button
        icon={ChevronLeft}
        look="quiet"
        label={`Previous ${name}`}
        onClick={() => onChange((page + pages - 1) % pages)}
      />
      <span>
        {grouped(page * size + 1)}
        {last} of {grouped(total)}
      </span>
      <Button
        icon={ChevronRight}
        look="quiet"
        label={`Next ${name}`}
        onClick={() => onChange((page + 1) % pages)}
      />
    </div>
  );
}
