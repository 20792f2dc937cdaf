import { useEffect, useLayoutEffect, type ReactElement } from 'react';
import { sectionOf, useRoute } from '../state/app/route';
import { useIsViewing, useScreen } from '../state/app/screen';
import { useWaiting } from '../state/workspace/consent';
import { usePlayer } from '../state/workspace/player';
import { Boundary } from './controls/Boundary';
import { lazyPart } from './controls/lazy-part';
import { useTheme } from './controls/media';
import { Player } from './player/lazy-player';
import { Header, viewTitle } from './shell/Header';
import { Notices, SaveWarning } from './shell/Notices';
import { PresentLayer } from './shell/PresentLayer';
import { Explore } from './views/explore/Explore';

const Dialogs = lazyPart(() => import('./shell/dialogs/Dialogs'));
const DeckBar = lazyPart(() => import('./shell/DeckBar'));
const Consent = lazyPart(() => import('./programs/Consent'));
const PAGES = {
  explore: Explore,
  compare: lazyPart(() => import('./views/compare/Compare')),
  experiments: lazyPart(() => import('./views/experiments/Experiments')),
  robots: lazyPart(() => import('./views/robots/Robots')),
  learn: lazyPart(() => import('./views/learn/Learn')),
};

export function App(): ReactElement {
  const view = useRoute((route) => route.view);
  const title = viewTitle(useRoute(sectionOf));
  const watching = usePlayer(({ playback }) => playback !== null) && view === 'explore';
  const { dialog, presenting, showing, embedded } = useScreen();
  const waiting = useWaiting(({ watch, race }) =>
    view === 'explore' ? watch : view === 'compare' ? race : undefined,
  );
  const viewing = useIsViewing();
  const modes = Object.entries({
    presenting,
    embedded,
    showing,
    viewing,
    editing: view === 'explore' && !watching,
  }).flatMap(([mode, on]) => (on ? mode : []));
  const hasHeader = !presenting && !embedded && !viewing;
  const theme = useTheme();
  const isLoading = embedded && !showing && view !== 'learn';
  const Page = watching ? Player : PAGES[view];

  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  useEffect(() => void (document.title = `${title} · Sightline`), [title]);

  return (
    <div className={['app', ...modes].join(' ')}>
      {hasHeader && <Header />}
      <main>
        {!hasHeader && <h1 className="visually-hidden">Sightline</h1>}
        {!embedded && <SaveWarning />}
        {showing && (
          <Boundary name="The deck">
            <DeckBar />
          </Boundary>
        )}
        {waiting && (
          <Boundary name="The program">
            <Consent onRun={waiting} />
          </Boundary>
        )}
        <Boundary key={`${view} ${watching}`} name={title}>
          {!isLoading && <Page />}
        </Boundary>
      </main>
      {presenting && !embedded && <PresentLayer />}
      <Notices />
      {dialog && (
        <div className="dialog-host">
          <Boundary name="The dialog">
            <Dialogs name={dialog} />
          </Boundary>
        </div>
      )}
    </div>
  );
}
