import type { ReactElement } from 'react';
import { useRoute } from '../../state/app/route';

const WAYS = { compare: 'On this graph', experiments: 'On many graphs' };

/** Between the two views of Compare. */
export function CompareSwitch(): ReactElement {
  const current = useRoute((route) => route.view);
  return (
    <div className="segmented" role="group" aria-label="Compare the algorithms">
      {Object.entries(WAYS).map(([view, title]) => (
        <a key={view} href={`#/${view}`} aria-current={view === current ? 'page' : undefined}>
          {title}
        </a>
      ))}
    </div>
  );
}
