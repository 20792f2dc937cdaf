// The service worker, which keeps the app for use without a network. Browsers know it as sw.js, so the name must stay.
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope & { readonly __WB_MANIFEST: PrecacheEntry[] };

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

const { scope } = self.registration;
const PAGE = `${scope}index.html`;

function fileAt(address: string): string {
  const file = address.replace(/[?#].*/s, '');
  return file === scope ? PAGE : file;
}

/** Earlier versions' files stay until `script`, one of this version, runs in the only tab that is open. */
async function tidy(event: ExtendableEvent, script: string): Promise<void> {
  const tabs = (await self.clients.matchAll()).filter(({ url }) => fileAt(url) === PAGE);
  const { installing, waiting } = self.registration;
  if (tabs.length === 1 && precache.getCacheKeyForURL(script) && !installing && !waiting)
    await precache.activate(event);
}

self.addEventListener('install', (event) => void precache.install(event));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const { type, script = '' } = Object(event.data) as { type?: string; script?: string };
  if (type === 'SKIP_WAITING') void self.skipWaiting();
  if (type === 'RUNNING') event.waitUntil(tidy(event, script));
});

// Only the app's own files are answered, since its folder may hold other pages.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const file = fileAt(request.url);
  // An asset's name holds a hash of its content, so an earlier version's is found under its plain address.
  const key = precache.getCacheKeyForURL(file) ?? (file.startsWith(`${scope}assets/`) ? file : undefined);
  if (request.method !== 'GET' || key === undefined) return;
  const kept = caches.match(key, { cacheName: precache.strategy.cacheName, ignoreVary: true });
  event.respondWith(kept.catch(() => undefined).then((response) => response ?? fetch(request)));
});
