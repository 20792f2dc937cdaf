import { useEffect, useLayoutEffect, type ReactElement } from 'react';
import { usePlayer } from '../state/player';
import { useRoute } from '../state/route';
import { useScreen } from '../state/screen';
import { Boundary } from './controls/Boundary';
import { lazyPart } from './controls/lazy-part';
import { useTheme } from './controls/media';
import { Header, viewTitle } from './shell/Header';
import { Notices, SaveWarning } from './shell/Notices';
import { PresentLayer } from './shell/PresentLayer';
import { Explore } from './views/explore/Explore';

const Dialogs = lazyPart(() => import('./shell/dialogs/Dialogs'));
const Player = lazyPart(() => import('./player/Player'));
const PAGES = {
  explore: Explore,
  compare: lazyPart(() => import('./views/compare/Compare')),
  experiments: lazyPart(() => import('./views/experiments/Experiments')),
  learn: lazyPart(() => import('./views/learn/Learn')),
};

export function App(): ReactElement {
  const view = useRoute((route) => route.view);
  const watching = usePlayer(({ playback }) => playback !== null) && view === 'explore';
  const { dialog, presenting } = useScreen();
  const theme = useTheme();
  const Page = watching ? Player : PAGES[view];

  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  useEffect(() => void (document.title = `${viewTitle(view)} · Sightline`), [view]);

  return (
    <div className={presenting ? 'app presenting' : 'app'}>
      {!presenting && <Header />}
      <main>
        <SaveWarning />
        <Boundary key={`${view} ${watching}`} name={viewTitle(view)}>
          <Page />
        </Boundary>
      </main>
      {presenting && <PresentLayer />}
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
