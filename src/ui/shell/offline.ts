import { notify } from '../../state/app/notices';
import { saveNow } from '../../state/storage/saved';

/** Installs the service worker that keeps the app for use without a network. A new version waits to be asked for. */
export async function enableOffline(): Promise<void> {
  // Plain http, private windows and blocked storage allow none. The app then simply needs its network.
  const registration = await navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
  if (!registration) return;

  let accepted = false;
  const accept = async (): Promise<void> => {
    await saveNow();
    accepted = true;
    if (registration.waiting) registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    else location.reload();
  };
  const offer = (): void =>
    notify(
      'A new version of Sightline is ready. Your graphs are kept.',
      'info',
      {
        label: 'Reload now',
        run: () => void accept(),
      },
      'always',
    );

  // The very first worker also waits for a moment, but behind no other.
  const offerIfWaiting = (): void => {
    const { waiting, active } = registration;
    if (waiting && active && waiting !== active) offer();
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', follow);
  follow();
  offerIfWaiting();

  // Another tab may accept the update; this one is then asked again, never reloaded in the middle of its work.
  // WebKit can show a controller before it announces it, so the event alone does not say that one was replaced.
  let known = navigator.serviceWorker.controller;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    const { controller } = navigator.serviceWorker;
    if (accepted) location.reload();
    else if (known && known !== controller) offer();
    known = controller;
  });

  registration.active?.postMessage({ type: 'RUNNING', script: import.meta.url });
}
