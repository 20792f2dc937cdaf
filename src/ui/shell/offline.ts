import { notify } from '../../state/notices';

/** Installs the service worker that keeps the app for use without a network. A new version waits to be asked for. */
export async function enableOffline(): Promise<void> {
  const { registerSW } = await import('virtual:pwa-register');
  const accept = async (): Promise<void> => {
    if (!(await navigator.serviceWorker.ready).waiting) location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    await update();
  };
  const offer = (): void =>
    notify('A new version of Sightline is ready. Your graphs are kept.', 'info', {
      label: 'Reload now',
      run: () => void accept(),
    });
  // Another tab may accept the update; this one is then asked again, never reloaded in the middle of its work.
  const update = registerSW({ onNeedRefresh: offer, onNeedReload: offer });
}
