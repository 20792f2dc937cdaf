import { afterEach, expect, test, vi } from 'vitest';
import { dismiss, useNotices } from '../../state/app/notices';
import { enableOffline } from './offline';

const worker = () => ({ postMessage() {} });
const notices = () => useNotices.getState().notices;

/** Starts the app in a browser that shows `controller`, and gives a way to announce a controller. */
async function startUnder(controller) {
  const registration = Object.assign(new EventTarget(), { active: controller });
  const serviceWorker = Object.assign(new EventTarget(), { controller, register: async () => registration });
  vi.stubGlobal('navigator', { serviceWorker });
  await enableOffline();
  return (announced) => {
    serviceWorker.controller = announced;
    serviceWorker.dispatchEvent(new Event('controllerchange'));
  };
}

afterEach(() => {
  vi.unstubAllGlobals();
  for (const { id } of notices()) dismiss(id);
});

test.each([
  ['as it takes control', false],
  ['after it has taken control', true],
])('the first worker, announced %s, is no update, and the next is one', async (_, isShownEarly) => {
  const first = worker();
  const announce = await startUnder(isShownEarly ? first : null);
  announce(first);
  expect(notices()).toEqual([]);
  announce(worker());
  expect(notices().map(({ text }) => text)).toEqual([expect.stringContaining('A new version')]);
});
