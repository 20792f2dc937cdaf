import { notify } from '../../state/notices';

/** Installs the service worker that keeps the app for use without a network. A new version waits to be asked for. */
export async function enableOffline(): Promise<void> {
  const { registerSW } = await import('virtual:pwa-register');
  const update = registerSW({
    onNeedRefresh: () =>
      notify('A new version of Sightline is ready. Your graphs are kept.', 'info', {
        label: 'Reload now',
        run: accept,
      }),
    // Another tab's update must not reload this one in the middle of its work.
    onNeedReload: () => (accepted ? location.reload() : offerReload()),
  });
  let accepted = false;
  const offerReload = (): void =>
    notify('Sightline was updated in another tab.', 'info', {
      label: 'Reload now',
      run: () => location.reload(),
    });
  const accept = (): void => {
    accepted = true;
    void update();
  };
}
