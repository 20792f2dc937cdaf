import { MenuIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { sectionOf, SECTIONS, SHOW_GRAPH, useRoute } from '../../state/app/route';
import { useSaving } from '../../state/storage/saved';
import { useWorkspace } from '../../state/workspace/current';
import { useMedia } from '../controls/media';
import { Menu } from '../controls/Menu';
import { ActionButton, ActionGroups } from './ActionButton';

export const viewTitle = (view: string): string => view[0].toUpperCase() + view.slice(1);

export function Header(): ReactElement {
  const route = useRoute();
  const name = useWorkspace(({ history }) => history.present.name);
  const { saving, failure } = useSaving();
  const isRoomy = useMedia('(min-width: 740px)');
  const showsName = SHOW_GRAPH.includes(route.view);
  return (
    <header className="header" data-saved={!saving && !failure}>
      <h1>
        <img src="./icon.svg" alt="" width={24} height={24} />
        <span>Sightline</span>
      </h1>
      <nav aria-label="Views">
        {SECTIONS.map((section) => (
          <a
            key={section}
            href={`#/${section}`}
            aria-current={section === sectionOf(route) ? 'page' : undefined}
          >
            {viewTitle(section)}
          </a>
        ))}
      </nav>
      {isRoomy && (
        <p className="document-name" title={showsName ? name : undefined}>
          {showsName && name}
        </p>
      )}
      {isRoomy && <ActionButton id="share" look="quiet" />}
      <Menu title="Menu" icon={MenuIcon}>
        {!isRoomy && showsName && <p className="document-name">{name}</p>}
        <ActionGroups
          groups={[
            ['blank', 'open', 'library', 'export', ...(isRoomy ? [] : (['share'] as const))],
            ['add-to-deck', 'present', 'hide-mu'],
            ['theme', 'help'],
          ]}
        />
      </Menu>
    </header>
  );
}
