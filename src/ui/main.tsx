import '@fontsource-variable/inter';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { startState } from '../state/start';
import { App } from './App';
import { listenForGraphs } from './shell/intake';
import { enableOffline } from './shell/offline';
import { handleShortcut } from './shell/shortcuts';
import './index.css';

/** The offline copy is fetched once the first screen has had the network to itself. */
const OFFLINE_DELAY_MS = 1000;

async function start(root: HTMLElement): Promise<void> {
  await startState();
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
