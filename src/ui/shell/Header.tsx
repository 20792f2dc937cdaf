import type { ReactElement } from 'react';
import { SHOW_GRAPH, useRoute, VIEWS } from '../../state/app/route';
import { showDialog } from '../../state/app/screen';
import { useSaving } from '../../state/storage/saved';
import { useWorkspace } from '../../state/workspace/current';
import { ActionButton } from './ActionButton';

export const viewTitle = (view: string): string => view[0].toUpperCase() + view.slice(1);

export function Header(): ReactElement {
  const current = useRoute((route) => route.view);
  const name = useWorkspace(({ history }) => history.present.name);
  const { saving, failure } = useSaving();
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={24} height={24} />
        <span>Sightline</span>
      </h1>
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <a key={view} href={`#/${view}`} aria-current={view === current ? 'page' : undefined}>
            {viewTitle(view)}
          </a>
        ))}
      </nav>
      <p className="document-name" data-saved={!saving && !failure}>
        {SHOW_GRAPH.includes(current) && (
          <button type="button" title="Rename it in the library" onClick={() => showDialog('library')}>
            {name}
          </button>
        )}
      </p>
      <div className="header-actions">
        {(['open', 'library', 'add-to-deck', 'export', 'share', 'present'] as const).map((id) => (
          <ActionButton key={id} id={id} look="quiet" />
        ))}
        <ActionButton id="theme" look="quiet" iconOnly />
        <ActionButton id="help" look="quiet" iconOnly />
      </div>
    </header>
  );
}
