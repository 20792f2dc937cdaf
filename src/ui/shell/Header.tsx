import type { ReactElement } from 'react';
import { useLibrary } from '../../state/library';
import { SHOW_GRAPH, useRoute, VIEWS } from '../../state/route';
import { showDialog } from '../../state/screen';
import { useWorkspace } from '../../state/workspace';
import { ActionButton } from './ActionButton';

export const viewTitle = (view: string): string => view[0].toUpperCase() + view.slice(1);

export function Header(): ReactElement {
  const current = useRoute((route) => route.view);
  const name = useWorkspace((history) => history.present.document.name);
  const { saving, failure } = useLibrary();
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
