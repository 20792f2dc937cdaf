import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followClaims } from '../state/claims';
import { startLibrary } from '../state/library';
import { startRouting } from '../state/links';
import { notify } from '../state/notices';
import { followOtherTabs } from '../state/preferences';
import { showDialog } from '../state/screen';
import { App } from './App';
import { listenForGraphs } from './shell/intake';
import { enableOffline } from './shell/offline';
import { handleShortcut } from './shell/shortcuts';
import './index.css';

/** The offline copy is fetched once the first screen has had the network to itself. */
const OFFLINE_DELAY_MS = 1000;

async function start(root: HTMLElement): Promise<void> {
  await startLibrary(() => {
    const text =
      'A saved graph is damaged and could not be opened. It is kept in the library, where you can download it.';
    notify(text, 'error', { label: 'Open the library', run: () => showDialog('library') }, 'always');
  });
  followClaims();
  startRouting();
  followOtherTabs();
  listenForGraphs();
  addEventListener('keydown', handleShortcut);
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  if (import.meta.env.PROD) setTimeout(() => void enableOffline(), OFFLINE_DELAY_MS);
}

// index.html takes the root away from a browser that is too old.
const root = document.getElementById('root');
if (root) void start(root);
